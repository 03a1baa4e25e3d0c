import { isStackOverflow, signalOf, type JobName, type Node } from "@twoway/core/internal";
import { generateBuilder } from "./builder.js";
import { loadGenerator } from "./load-generator.js";
import { readRuntime } from "../helpers/read.js";
import { transformRuntime } from "../helpers/transform.js";
import { writeRuntime } from "../helpers/write.js";
import type { Generate, StandIns } from "../runtime/link.js";
import type { ObjectTable } from "../tables/object-table.js";

let generator: ReturnType<typeof loadGenerator> | undefined;

/** Each attempt sends a report where a content security policy forbids it, so there is only one. */
let refused = false;

export function runtimeOf(job: JobName): object {
  return job === "read" ? readRuntime() : job === "write" ? writeRuntime() : transformRuntime();
}

/** Gives nothing where the runtime refuses, or the codec has a fault that the plain path reports. */
function attempt<T>(evaluate: () => T): T | undefined {
  if (refused) return undefined;
  try {
    return evaluate();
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
}

/** Generates code at run time, where that is allowed. */
export const generate: Generate = /*#__PURE__*/ Object.assign(
  (job: JobName, node: Node, standIns?: StandIns) =>
    attempt(() => (generator ??= loadGenerator())(job, runtimeOf(job), node, standIns)),
  { builder: (object: ObjectTable) => attempt(() => generateBuilder(object)) },
);
