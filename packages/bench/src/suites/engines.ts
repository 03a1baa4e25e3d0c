import { basename } from "node:path";
import { moduleSource } from "../contenders/contender.js";
import type { CodecJob } from "../contenders/entrants.js";
import { builtCopies } from "../contenders/twoway.js";
import { otherEngines, type Engine } from "../engines/engines.js";
import type { Direction, Plan } from "../engines/guest.js";
import { atMost, meanRatio } from "../harness/figures.js";
import { writeAsJavaScript, writeGenerated } from "../harness/generated.js";
import { messageOf, type Measurement, type Settings, type Suite } from "../harness/suite.js";
import { braces, quote } from "../shapes/dialect.js";
import { workloadNamed, workloads } from "../workloads/index.js";
import type { Workload } from "../workloads/workload.js";
import { parseBytes, stringifyBytes } from "./throughput.js";

interface EngineJob extends CodecJob {
  readonly engine: Engine;
  readonly operation: Direction;
}

const jobs = otherEngines.flatMap((engine): EngineJob[] => [
  {
    ...parseBytes,
    name: `${engine.name}-parse`,
    title: "parse from bytes, against TextDecoder and JSON.parse",
    operation: "parseBytes",
    engine,
    lacks: engine.lacks,
  },
  {
    ...stringifyBytes,
    name: `${engine.name}-stringify`,
    title: "stringifyBytes, against JSON.stringify and TextEncoder",
    operation: "stringifyBytes",
    engine,
    lacks: engine.lacks,
  },
]);

/** Writes a program that holds the workload's data, since a page can read no file. */
function writeProgram(
  workload: Workload,
  chosen: readonly EngineJob[],
  settings: Settings,
): string {
  const samples = workload.samples();
  const shapes = [...new Set(samples.map(({ shape }) => shape))];
  const plan: Plan = {
    workload: workload.name,
    jobs: chosen,
    settings,
    shapes,
    samples: samples.map(({ shape, text }) => ({ shapeIndex: shapes.indexOf(shape), text })),
  };
  const sibling = (path: string) => quote(`./${basename(path)}`);
  const guest = writeAsJavaScript("guest", new URL("../engines/guest.ts", import.meta.url));
  const copies = builtCopies(settings, ".", "compiled").map((copy, index) => ({
    name: copy.name,
    local: `copy${index}`,
    path: writeGenerated(copy.name, moduleSource(copy, shapes, ["parseBytes", "stringifyBytes"])),
  }));
  return writeGenerated(
    "engine",
    `import { run } from ${sibling(guest)};
${copies.map(({ local, path }) => `import ${local} from ${sibling(path)};`).join("\n")}
const plan = JSON.parse(${quote(JSON.stringify(plan))});
await run(plan, ${braces(copies, ({ name, local }) => [name, local])});
`,
  );
}

export const engines: Suite<EngineJob> = {
  name: "engines",
  jobs,
  workloads,
  async measure(name, chosen, settings) {
    const workload = workloadNamed(name);
    const measurements: Measurement[] = [];
    for (const engine of otherEngines) {
      const own = chosen.filter((job) => job.engine === engine && job.covers(workload));
      if (own.length === 0) continue;
      try {
        measurements.push(...JSON.parse(await engine.run(writeProgram(workload, own, settings))));
      } catch (error) {
        const row = { workload: name, contender: "twoway", failure: messageOf(error) };
        measurements.push(...own.map((job) => ({ ...row, job: job.name })));
      }
    }
    return measurements;
  },
  targets: (measurements) =>
    jobs
      .filter(({ engine }) => engine.name === "bun")
      .map(({ name, covers }) => {
        const mean = meanRatio(measurements, name, workloads.filter(covers), "twoway");
        return atMost(`${name}, geometric mean`, mean, 0.8);
      }),
};
