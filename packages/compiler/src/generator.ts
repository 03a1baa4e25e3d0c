// The code generator. The published package holds it as a string: see `tiers/load-generator.ts`.
import type { JobName, Node } from "@twoway/core/internal";
import { jobs } from "./jobs.js";
import { build } from "./program/build.js";
import type { GeneratedFunction, StandIns } from "./runtime/link.js";

/** Generates and evaluates a job's function for a codec. `runtime` holds the helpers of that job. */
export function generateFunction(
  job: JobName,
  runtime: object,
  node: Node,
  standIns?: StandIns,
): GeneratedFunction {
  return build(jobs[job], runtime, node, standIns);
}
