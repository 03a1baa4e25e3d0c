export { reply } from "./reply.js";
export { validate } from "./validate.js";
export type { RequestCodecs, ValidatedHandler, ValidateOptions } from "./validate.js";
