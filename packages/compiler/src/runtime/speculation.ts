// Calling the plain path from generated code, which knows no path and keeps no issue.
import { Run, type EncodeOptions } from "@twoway/core/internal";

/** The run for one call of fast code. Set its `depth` before each use. */
export function speculativeRun(options: EncodeOptions | undefined): Run {
  const run = new Run(options);
  run.speculative = true;
  return run;
}

/** Whether anything has happened in a run that only the plain path can answer for. */
export function isSpoiled(run: Run): boolean {
  return run.abandoned || run.issues.length > 0 || run.warnings.length > 0 || !!run.pending;
}
