// Suites that measure what a feature costs, against Twoway without it, on each tier.
import type { Contender } from "../contenders/contender.js";
import { builtCopies } from "../contenders/twoway.js";
import { atMost, find } from "../harness/figures.js";
import { race, type Entrant } from "../harness/race.js";
import type { Job, Measurement, Suite } from "../harness/suite.js";

export interface TierJob extends Job {
  readonly entry: string;
  readonly codecs: "plain" | "compiled";
}

/** A job for each way to use a codec. `title` gets a phrase such as "after compile". */
export function tierJobs(
  name: string,
  baseline: string,
  title: (how: string) => string,
): [plain: TierJob, compiled: TierJob, noEval: TierJob] {
  const job = (suffix: string, how: string, entry: string, codecs: TierJob["codecs"]): TierJob => ({
    name: name + suffix,
    title: title(how),
    unit: "ms",
    baseline,
    entry,
    codecs,
  });
  return [
    job("", "with no compile", ".", "plain"),
    job("-compiled", "after compile", ".", "compiled"),
    job("-no-eval", "with no eval", "./no-eval", "plain"),
  ];
}

interface Comparison<J extends TierJob> {
  readonly name: string;
  readonly workload: string;
  readonly jobs: readonly J[];
  /** The highest ratio that meets the target. */
  readonly limit: number;
  readonly baseline: (contender: Contender, job: J) => Entrant;
  readonly withFeature: (contender: Contender, job: J) => Entrant;
}

export function againstItself<J extends TierJob>(comparison: Comparison<J>): Suite<J> {
  const { name, workload, jobs, limit, baseline, withFeature } = comparison;
  return {
    name,
    jobs,
    workloads: [{ name: workload }],
    async measure(_, chosen, settings) {
      const measurements: Measurement[] = [];
      for (const job of chosen) {
        const copies = builtCopies(settings, job.entry, job.codecs);
        const entrants = [
          baseline({ ...copies[0]!, name: job.baseline }, job),
          ...copies.map((copy) => withFeature(copy, job)),
        ];
        measurements.push(...(await race(job, workload, entrants, settings)));
      }
      return measurements;
    },
    targets: (measurements) =>
      jobs.map((job) =>
        atMost(job.title, find(measurements, job.name, workload, "twoway")?.ratio, limit),
      ),
  };
}
