// The run with which fast code calls a plain function. Fast code keeps no path, so this run has none.
import type { EncodeOptions } from "./options.js";
import { Abort, Run } from "./run.js";

/** The run for one call of fast code. Place it with `moveRun` before each use. */
export function speculativeRun(
  options: EncodeOptions | undefined,
  writeNumber?: Run["writeNumber"],
): Run {
  const run = new Run(options);
  run.speculative = true;
  run.writeNumber = writeNumber;
  return run;
}

/** Places a speculative run inside `depth` containers. `validating` makes `encode` only check. */
export function moveRun(run: Run, depth: number, validating: boolean): Run {
  // `jsonString` takes its depth from the length of the path.
  while (run.keys.length < depth) run.keys.push(0);
  run.depth = depth;
  run.validating = run.files = validating;
  return run;
}

/** Ends a speculative run that was asked for what only the plain path knows. */
export function abandonRun(run: Run): never {
  run.abandoned = true;
  throw new Abort();
}

/** Whether anything has happened in a speculative run that only the plain path can answer for. */
export function isSpoiled(run: Run): boolean {
  return run.abandoned || run.issues.length > 0 || run.warnings.length > 0 || !!run.pending;
}
