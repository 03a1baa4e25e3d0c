import { find, formatRatio, formatValue, meanRatio } from "../harness/figures.js";
import type { SuiteResults } from "../harness/run.js";
import type { Job, Measurement, Suite, Target } from "../harness/suite.js";

const unique = <T>(items: readonly T[]): T[] => [...new Set(items)];

function align(rows: readonly string[][]): string[] {
  const width = (column: number) => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows.map((row) =>
    row
      .map((cell, column) => (column === 0 ? cell.padEnd(width(0)) : cell.padStart(width(column))))
      .join("  ")
      .trimEnd(),
  );
}

/** Times are shown as ratios, since only those carry over to another machine. */
function cell(job: Job, measurement: Measurement | undefined): string {
  if (!measurement) return "";
  const { contender, value, ratio } = measurement;
  if (value === undefined) return "FAILED";
  return job.unit === "ms" && contender !== job.baseline && ratio !== undefined
    ? formatRatio(ratio)
    : formatValue(value, job.unit);
}

function jobTable(suite: Suite, job: Job, all: readonly Measurement[]): string[] {
  const own = all.filter((one) => one.job === job.name);
  if (own.length === 0) return [];
  const contenders = unique(own.map((one) => one.contender));
  const workloads = suite.workloads.filter(({ name }) => own.some((one) => one.workload === name));
  const notes = unique(own.flatMap((one) => one.note ?? []));
  const mark = (note: string | undefined) => "*".repeat(note ? notes.indexOf(note) + 1 : 0);
  const heading = (name: string) =>
    name + mark(own.find((one) => one.contender === name && one.note)?.note);
  const stagesOf = (workload: string) =>
    unique(own.filter((one) => one.workload === workload).map((one) => one.stage));

  const rows = [
    ["", ...contenders.map(heading)],
    ...workloads.flatMap(({ name, apart }) =>
      stagesOf(name).map((stage) => [
        (apart && job.unit === "ms" ? `(${name})` : name) + (stage ? `, ${stage}` : ""),
        ...contenders.map((contender) => cell(job, find(own, job.name, name, contender, stage))),
      ]),
    ),
  ];
  const hasStages = own.some((one) => one.stage !== undefined);
  if (job.unit === "ms" && !hasStages && workloads.filter(({ apart }) => !apart).length > 1) {
    const means = contenders.map((contender) => meanRatio(own, job.name, workloads, contender));
    rows.push(["geometric mean", ...means.map((mean) => (mean ? formatRatio(mean) : ""))]);
  }
  const footnotes = notes.map((note) => `${mark(note)} ${note}`);
  return ["", `${job.name}: ${job.title}`, ...align(rows), ...footnotes];
}

export function formatSuite(suite: Suite, { measurements, skipped }: SuiteResults): string {
  const failures = measurements
    .filter((one) => one.failure !== undefined)
    .map((one) => `FAILED ${one.job}, ${one.workload}, ${one.contender}: ${one.failure}`);
  return [
    ...suite.jobs.flatMap((job) => jobTable(suite, job, measurements)),
    ...skipped.map((what) => `Skipped ${what}.`),
    ...failures.map((line) => line.slice(0, 300)),
  ].join("\n");
}

export function formatTargets(targets: readonly Target[]): string {
  const lines = targets.map(
    ({ name, measured, met }) => `${met ? "met   " : "MISSED"}  ${name} (${measured})`,
  );
  const met = targets.filter((target) => target.met).length;
  return ["", `Targets: ${met} of ${targets.length} met`, ...lines].join("\n");
}
