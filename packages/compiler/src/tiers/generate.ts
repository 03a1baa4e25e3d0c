import { isStackOverflow, signalOf, type JobName } from "@twoway/core/internal";
import { loadGenerator } from "./load-generator.js";
import { readRuntime } from "../helpers/read.js";
import { transformRuntime } from "../helpers/transform.js";
import { writeRuntime } from "../helpers/write.js";
import type { Generate } from "../runtime/link.js";

let generator: ReturnType<typeof loadGenerator> | undefined;

/** Each attempt sends a report where a content security policy forbids it, so there is only one. */
let refused = false;

export function runtimeOf(job: JobName): object {
  return job === "read" ? readRuntime() : job === "write" ? writeRuntime() : transformRuntime();
}

/** Generates code, unless the runtime refuses or the codec has a fault that the plain path reports. */
export const generate: Generate = (job, node) => {
  if (refused) return undefined;
  try {
    return (generator ??= loadGenerator())(job, runtimeOf(job), node);
  } catch (error) {
    // These are about the codec, the source or the stack. Runtimes refuse with errors of many kinds.
    refused = !(
      signalOf(error) === "twoway.definition" ||
      error instanceof SyntaxError ||
      error instanceof RangeError ||
      isStackOverflow(error)
    );
    return undefined;
  }
};
