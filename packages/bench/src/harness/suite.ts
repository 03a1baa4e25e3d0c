/** What the command line chose. An empty list chooses everything. */
export interface Settings {
  readonly suites: readonly string[];
  readonly workloads: readonly string[];
  readonly jobs: readonly string[];
  readonly contenders: readonly string[];
  readonly quick: boolean;
  readonly rounds: number;
  /** The folder of the built copy of Twoway to measure. */
  readonly twoway: string;
  /** The folder of a second copy, which runs beside it as "twoway-other". */
  readonly compare?: string;
}

export interface Job {
  readonly name: string;
  readonly title: string;
  /** Less is better in every unit. */
  readonly unit: "ms" | "bytes" | "count";
  /** The contender that ratios are taken to. A filter never drops it. */
  readonly baseline: string;
  /** Says what the job needs and this machine lacks, if anything. The job is then skipped. */
  lacks?(): string | undefined;
}

export interface Measurement {
  readonly job: string;
  readonly workload: string;
  readonly contender: string;
  /** Where a job measures several parts of a process's life, the one that the figure is of. */
  readonly stage?: string;
  /** In the job's unit. Absent when the contender failed. */
  readonly value?: number;
  /** To the baseline, in the same run. */
  readonly ratio?: number;
  /** What this contender leaves undone that Twoway does. */
  readonly note?: string;
  /** Where a workload has several, the one that the figure is of. */
  readonly variant?: string;
  readonly failure?: string;
}

export interface Target {
  readonly name: string;
  readonly measured: string;
  readonly met: boolean;
}

export interface SuiteWorkload {
  readonly name: string;
  /** The folder of public data that it needs. Without it the workload is skipped. */
  readonly data?: string;
  /** Left out of the geometric mean. */
  readonly apart?: boolean;
}

export interface Suite<OwnJob extends Job = Job> {
  readonly name: string;
  readonly jobs: readonly OwnJob[];
  readonly workloads: readonly SuiteWorkload[];
  readonly nodeFlags?: readonly string[];
  /** Runs in a process of its own, with `gc` exposed. `jobs` are the ones chosen. */
  measure(workload: string, jobs: readonly OwnJob[], settings: Settings): Promise<Measurement[]>;
  /** Gives `undefined` for a target whose figures a filter left out. */
  targets(measurements: readonly Measurement[]): (Target | undefined)[];
}

export const chosen = (filter: readonly string[], name: string): boolean =>
  filter.length === 0 || filter.includes(name);

export const takesPart = (settings: Settings, job: Job, contender: string): boolean =>
  contender === job.baseline ||
  contender === "twoway-other" ||
  chosen(settings.contenders, contender);

export const isOurs = (contender: string): boolean => contender.startsWith("twoway");

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);
