// Calling the plain path from fast code, which knows no path.
import { Run, type EncodeOptions } from "@twoway/core/internal";

/** How fast code calls a plain function. The reader has one, and each call on a value is one. */
export interface PlainCalls {
  runAt(depth: number, validating: boolean): Run;
  /** Gives what the plain function gave, or gives up if it has reported anything. */
  accept(result: unknown): unknown;
}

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
