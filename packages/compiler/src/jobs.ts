import type { JobName } from "@twoway/core/internal";
import type { Job } from "./program/job.js";
import { readJob } from "./read/job.js";
import { transformJob } from "./transform/job.js";
import { writeJob } from "./write/job.js";

/** Every job, by name. */
export const jobs: Readonly<Record<JobName, Job>> = {
  read: readJob,
  write: writeJob,
  decode: /*#__PURE__*/ transformJob("decode"),
  encode: /*#__PURE__*/ transformJob("encode"),
  validate: /*#__PURE__*/ transformJob("validate"),
};
