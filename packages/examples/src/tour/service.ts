import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface ServiceSpeed {
  readonly codecs: number;
  /** The mean size of a request. */
  readonly bytes: number;
  /** The CPU time of each stage alone, in milliseconds. `end` counts requests from the start. */
  readonly stages: readonly { end: number; twoway: number; native: number }[];
}

const program = fileURLToPath(new URL("service-process.js", import.meta.url));

/** Runs a small service twice, in fresh processes: with `t.parse`, and with `JSON.parse`. */
export function measureService(
  stageEnds: readonly number[] = [2000, 20_000, 200_000],
): ServiceSpeed {
  function run(reader: string): { codecs: number; bytes: number; milliseconds: number[] } {
    const command = [program, reader, ...stageEnds.map(String)];
    return JSON.parse(execFileSync(process.execPath, command, { encoding: "utf8" }));
  }
  const [native, twoway] = [run("native"), run("twoway")];
  const stages = stageEnds.map((end, stage) => ({
    end,
    twoway: twoway.milliseconds[stage] ?? NaN,
    native: native.milliseconds[stage] ?? NaN,
  }));
  return { codecs: twoway.codecs, bytes: twoway.bytes, stages };
}
