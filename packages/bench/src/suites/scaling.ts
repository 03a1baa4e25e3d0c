import { GCProfiler, getHeapStatistics } from "node:v8";
import { collectGarbage } from "../harness/collect.js";
import { atMost, find } from "../harness/figures.js";
import { builtEntry } from "../harness/places.js";
import { messageOf, takesPart, type Job, type Measurement, type Suite } from "../harness/suite.js";
import { GROWING, type Growing, type Library } from "../workloads/growing.js";

const FACTOR = 10;
/** Larger inputs fall out of caches and outlive collections. A cost that is squared gives 100. */
const MOST = 25;
/** Below this the figure is the measuring's own. */
const LEAST_BYTES = 50_000;
const ENTRIES = { twoway: ".", "twoway-no-eval": "./no-eval" };

interface CostJob extends Job {
  /** The cost of one call, out of this many in a row. */
  cost(call: () => unknown, calls: number): Promise<number>;
  readonly rounds: number;
}

const time: CostJob = {
  name: "scaling-time",
  title: `time for ${FACTOR} times the input, in the variant that grows most`,
  unit: "ms",
  baseline: "smaller",
  rounds: 4,
  async cost(call, calls) {
    const start = performance.now();
    for (let turn = 0; turn < calls; turn++) await call();
    return (performance.now() - start) / calls;
  },
};

function inUse(): number {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory;
}

const memory: CostJob = {
  name: "scaling-memory",
  title: `memory allocated for ${FACTOR} times the input, in the variant that grows most`,
  unit: "bytes",
  baseline: "smaller",
  rounds: 1,
  async cost(call) {
    collectGarbage();
    const profiler = new GCProfiler();
    profiler.start();
    const before = inUse();
    await call();
    let allocated = inUse() - before;
    for (const { beforeGC, afterGC } of profiler.stop().statistics) {
      const [was, is] = [beforeGC.heapStatistics, afterGC.heapStatistics];
      allocated += was.usedHeapSize + was.externalMemory - is.usedHeapSize - is.externalMemory;
    }
    return Math.max(allocated, LEAST_BYTES);
  },
};

const JOBS = [time, memory];

/** The least cost of each size over the rounds, which leaves out warming up. */
async function growth(job: CostJob, growing: Growing): Promise<{ value: number; ratio: number }> {
  const [small, large] = [growing(1), growing(FACTOR)];
  await large();
  let [smaller, value] = [Infinity, Infinity];
  for (let round = 0; round < job.rounds; round++) {
    smaller = Math.min(smaller, await job.cost(small, FACTOR));
    value = Math.min(value, await job.cost(large, 1));
  }
  return { value, ratio: value / smaller };
}

async function steepest(
  job: CostJob,
  variants: Record<string, Growing>,
): Promise<Partial<Measurement>> {
  let worst = { value: 0, ratio: 0, variant: "" };
  for (const [variant, growing] of Object.entries(variants)) {
    try {
      const figures = await growth(job, growing);
      if (figures.ratio > worst.ratio) worst = { ...figures, variant };
    } catch (error) {
      return { failure: `${variant}: ${messageOf(error)}` };
    }
  }
  return worst;
}

export const scaling: Suite<CostJob> = {
  name: "scaling",
  jobs: JOBS,
  workloads: Object.keys(GROWING).map((name) => ({ name })),
  // With room for the larger input in the young generation too, both sizes are collected alike.
  nodeFlags: ["--min-semi-space-size=64", "--max-semi-space-size=64"],
  async measure(workload, jobs, settings) {
    const measurements: Measurement[] = [];
    const parser = await import(builtEntry(settings.twoway, "./parser"));
    const schema = await import(builtEntry(settings.twoway, "./schema"));
    const http = await import(builtEntry(settings.twoway, "./http"));
    for (const [contender, entry] of Object.entries(ENTRIES)) {
      const library: Library = {
        http,
        ...parser,
        ...schema,
        ...(await import(builtEntry(settings.twoway, entry))),
      };
      const variants = GROWING[workload]!(library);
      for (const job of jobs.filter((job) => takesPart(settings, job, contender))) {
        measurements.push({
          job: job.name,
          workload,
          contender,
          ...(await steepest(job, variants)),
        });
      }
    }
    return measurements;
  },
  targets: (all) =>
    JOBS.flatMap((job) =>
      Object.keys(GROWING).map((workload) => {
        const [worst] = Object.keys(ENTRIES)
          .flatMap((contender) => find(all, job.name, workload, contender) ?? [])
          .sort((a, b) => (b.ratio ?? 0) - (a.ratio ?? 0));
        return atMost(`${job.name}, ${workload} (${worst?.variant})`, worst?.ratio, MOST);
      }),
    ),
};
