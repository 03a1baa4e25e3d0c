import { basename, dirname } from "node:path";
import { runOrThrow } from "@twoway/tools/process";
import { chromiumPath, QUIET_RUNTIMES, runtimeCommand } from "@twoway/tools/runtimes";

export interface Engine {
  readonly name: string;
  /** Why it cannot run here, if so. */
  lacks(): string | undefined;
  /** Runs a JavaScript module, and gives what it logged. */
  run(program: string): Promise<string>;
}

const runtime = (name: "bun" | "deno"): Engine => ({
  name,
  lacks: () => (runtimeCommand(name) ? undefined : "TWOWAY_RUNTIMES is not set"),
  run(program) {
    const [command, ...args] = runtimeCommand(name)!;
    return runOrThrow(command, [...args, program], { cwd: dirname(program), env: QUIET_RUNTIMES });
  },
});

const chromium: Engine = {
  name: "chromium",
  lacks: () => (chromiumPath() ? undefined : "chromium is not on the PATH"),
  async run(program) {
    const { browserBundle } = await import("@twoway/tools/bundle-size");
    const { runInChromium } = await import("@twoway/tools/chromium");
    const script = await browserBundle(`import "./${basename(program)}";`, dirname(program));
    return runInChromium(chromiumPath()!, script);
  },
};

export const otherEngines: readonly Engine[] = [runtime("bun"), runtime("deno"), chromium];
