import { fork } from "node:child_process";
import { existsSync } from "node:fs";
import { dataPath } from "@twoway/tools/data-path";
import { chosen, type Measurement, type Settings, type Suite, type Target } from "./suite.js";

export interface SuiteResults {
  readonly suite: string;
  readonly measurements: Measurement[];
  readonly targets: Target[];
  /** The workloads and jobs that could not run, each with the reason. */
  readonly skipped: string[];
}

function inOwnProcess(suite: Suite, workload: string, settings: Settings): Promise<Measurement[]> {
  const child = fork(
    new URL("worker.ts", import.meta.url),
    [suite.name, workload, JSON.stringify(settings)],
    { execArgv: [...process.execArgv, "--expose-gc", ...(suite.nodeFlags ?? [])] },
  );
  return new Promise((resolve, reject) => {
    let measurements: Measurement[] | undefined;
    child.on("message", (message) => (measurements = message as Measurement[]));
    child.on("error", reject);
    child.on("close", (code, signal) => {
      const failure = `its process ended with ${signal ?? `code ${code}`}`;
      resolve(measurements ?? [{ job: suite.name, workload, contender: "all", failure }]);
    });
  });
}

/** Measures the chosen part of a suite, or gives `undefined` if none of it is chosen. */
export async function runSuite(
  suite: Suite,
  settings: Settings,
  onStart: (workload: string) => void,
): Promise<SuiteResults | undefined> {
  const workloads = suite.workloads.filter(({ name }) => chosen(settings.workloads, name));
  const jobs = suite.jobs.filter(({ name }) => chosen(settings.jobs, name));
  if (!chosen(settings.suites, suite.name)) return undefined;
  if (jobs.length === 0 || workloads.length === 0) return undefined;

  const measurements: Measurement[] = [];
  const skipped = jobs.flatMap((job) => (job.lacks?.() ? [`${job.name}: ${job.lacks()}`] : []));
  for (const { name, data } of skipped.length < jobs.length ? workloads : []) {
    if (data !== undefined && !existsSync(dataPath(data))) {
      skipped.push(`${name}: its public data is not there`);
      continue;
    }
    onStart(name);
    measurements.push(...(await inOwnProcess(suite, name, settings)));
  }
  const targets = suite.targets(measurements).filter((target) => target !== undefined);
  return { suite: suite.name, measurements, targets, skipped };
}
