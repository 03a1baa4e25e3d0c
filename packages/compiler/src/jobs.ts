import type { Job } from "./program/job.js";
import type { JobName } from "./runtime/fast-code.js";

/** Every job, by name. */
export const jobs: { readonly [Name in JobName]?: Job } = {};
