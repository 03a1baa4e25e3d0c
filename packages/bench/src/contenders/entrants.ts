// Turns a contender and a workload into a checked call, ready for timing.
import { importGenerated } from "../harness/generated.js";
import { overAll, race, type Entrant } from "../harness/race.js";
import { takesPart, type Job, type Measurement, type Settings } from "../harness/suite.js";
import type { Workload } from "../workloads/workload.js";
import { answersFor, checkedInput } from "./checks.js";
import {
  moduleSource,
  sourceOf,
  writes,
  type Contender,
  type Operation,
  type Operations,
} from "./contender.js";

export interface CodecJob extends Job {
  readonly operation: Operation;
  covers(workload: Workload): boolean;
}

function canDo(contender: Contender, operation: Operation, workload: Workload): boolean {
  if (!contender.dialect) return true;
  if (sourceOf(contender, operation) === undefined) return false;
  if (workload.converts) return contender.dialect.scalars.date !== undefined;
  return !(writes(operation) && contender.writesOnlyToConvert);
}

function noteFor(operation: Operation, contender: Contender): string | undefined {
  if (!contender.dialect || contender.exact) return undefined;
  if (writes(operation)) return contender.writesUnchecked ? "writes without validating" : undefined;
  if (operation === "refuse") return "gives no line and column";
  return contender.inPlace ? "only checks: builds no value and drops no keys" : undefined;
}

/** Races the contenders on each of the jobs that covers the workload. */
export async function raceOn(
  workload: Workload,
  jobs: readonly CodecJob[],
  contenders: readonly Contender[],
  settings: Settings,
): Promise<Measurement[]> {
  const samples = workload.samples();
  const shapes = [...new Set(samples.map(({ shape }) => shape))];
  const cases = samples.map((sample) => ({
    at: shapes.indexOf(sample.shape),
    answers: answersFor(sample),
  }));
  const covering = jobs.filter((job) => job.covers(workload));
  const enters = (contender: Contender, job: CodecJob) =>
    takesPart(settings, job, contender.name) &&
    canDo(contender, job.operation, workload) &&
    (contender.only?.includes(job.operation) ?? true);

  function load(contender: Contender): Promise<Operations[]> {
    const wanted = covering.filter((job) => enters(contender, job)).map((job) => job.operation);
    const source = moduleSource(contender, shapes, wanted);
    return importGenerated(contender.name, contender.transform?.(source) ?? source);
  }

  const entrant = (contender: Contender, { operation }: CodecJob): Entrant => ({
    contender: contender.name,
    note: noteFor(operation, contender),
    async prepare() {
      const operations = await load(contender);
      return overAll(
        cases.map(({ at, answers }) => {
          const call = (operations[at] as Operations)[operation];
          return { call, input: checkedInput(operation, contender, call, answers) };
        }),
      );
    },
  });

  const measurements: Measurement[] = [];
  for (const job of covering) {
    const entrants = contenders.filter((one) => enters(one, job)).map((one) => entrant(one, job));
    measurements.push(...(await race(job, workload.name, entrants, settings)));
  }
  return measurements;
}
