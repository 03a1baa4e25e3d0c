export { reply } from "./reply.js";
export { validate } from "./validate.js";
export type { RequestCodecs, ValidatedInput, ValidateOptions } from "./validate.js";
