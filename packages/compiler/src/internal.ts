export * from "./index.js";
export { jobs } from "./jobs.js";
export { generate } from "./program/job.js";
export { routesOf } from "./program/routes.js";
export { fastCode, type JobName } from "./runtime/fast-code.js";
export { follow, type Factory, type Route } from "./runtime/link.js";
export { withFastCode } from "./runtime/with-fast-code.js";
