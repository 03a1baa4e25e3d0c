// Reading figures out of measurements, and judging them.
import { geometricMean } from "./statistics.js";
import { isOurs, type Job, type Measurement, type SuiteWorkload, type Target } from "./suite.js";

type Measurements = readonly Measurement[];

export const find = (
  all: Measurements,
  job: string,
  workload: string,
  contender: string,
  stage?: string,
): Measurement | undefined =>
  all.find(
    (one) =>
      one.job === job &&
      one.workload === workload &&
      one.contender === contender &&
      one.stage === stage,
  );

/** The geometric mean of a contender's ratios, or `undefined` unless it has one for each workload. */
export function meanRatio(
  all: Measurements,
  job: string,
  workloads: readonly SuiteWorkload[],
  contender: string,
): number | undefined {
  const ratios = workloads
    .filter((workload) => !workload.apart)
    .map((workload) => find(all, job, workload.name, contender)?.ratio);
  return ratios.length > 0 && ratios.every((ratio) => ratio !== undefined)
    ? geometricMean(ratios)
    : undefined;
}

export function bestPeer(all: Measurements, job: Job, workload: string): Measurement | undefined {
  return all
    .filter((one) => one.job === job.name && one.workload === workload && one.ratio !== undefined)
    .filter((one) => !isOurs(one.contender) && one.contender !== job.baseline)
    .sort((a, b) => (a.ratio ?? 0) - (b.ratio ?? 0))[0];
}

export const quotient = (a: number | undefined, b: number | undefined): number | undefined =>
  a === undefined || b === undefined ? undefined : a / b;

export const formatRatio = (ratio: number): string =>
  `${ratio.toFixed(ratio < 0.1 ? 3 : ratio < 10 ? 2 : 0)}×`;

export function formatValue(value: number, unit: Job["unit"]): string {
  if (unit === "count") return Math.round(value).toLocaleString("en-US");
  const scaled = (divisor: number, name: string) =>
    `${Number((value / divisor).toPrecision(3))} ${name}`;
  if (unit === "bytes") return Math.abs(value) >= 1e6 ? scaled(1e6, "MB") : scaled(1e3, "kB");
  return value >= 1000 ? scaled(1000, "s") : value >= 1 ? scaled(1, "ms") : scaled(1e-3, "µs");
}

export const formatBytes = (bytes: number): string => formatValue(bytes, "bytes");

/** A target on one figure, by default a ratio. With no figure there is no verdict. */
export function atMost(
  name: string,
  figure: number | undefined,
  limit: number,
  format = formatRatio,
): Target | undefined {
  if (figure === undefined) return undefined;
  return {
    name: `${name}: at most ${format(limit)}`,
    measured: format(figure),
    met: figure <= limit,
  };
}

/** "Level" allows for the noise of a run. */
export const LEVEL = 1.05;
