// The run with which fast code calls a plain function. Fast code keeps no path, so this run has none.
import type { EncodeOptions } from "./options.js";
import { Abort, Run } from "./run.js";

/** The run for one call of fast code. Set its depth with `moveRun` before each use. */
export function speculativeRun(
  options: EncodeOptions | undefined,
  writeNumber?: Run["writeNumber"],
): Run {
  const run = new Run(options);
  run.speculative = true;
  run.writeNumber = writeNumber;
  return run;
}

/** Moves a speculative run inside `depth` containers. `validating` makes `encode` only check. */
export function moveRun(run: Run, depth: number, validating: boolean): Run {
  // `jsonString` takes its depth from the length of the path.
  while (run.keys.length < depth) run.keys.push(0);
  run.depth = depth;
  run.validating = run.files = validating;
  return run;
}

/** Aborts a speculative run that was asked for something only the plain path knows. */
export function abandonRun(run: Run): never {
  run.abandoned = true;
  throw new Abort();
}

/** Whether a speculative run has met anything that only the plain path can handle. */
export function isSpoiled(run: Run): boolean {
  return run.abandoned || run.issues.length > 0 || run.warnings.length > 0 || !!run.pending;
}
