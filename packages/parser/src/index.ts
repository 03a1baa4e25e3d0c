export { JsonSyntaxError } from "./error.js";
export type { JsonLocation } from "./location.js";
export type { DuplicateKeys, JsonInput, JsonPath, Syntax, WriteOptions } from "./options.js";
export type { ReadOptions } from "./options.js";
export { RawNumber, type Numbers } from "./values/numbers.js";
export { parseJson, type ParseJsonOptions } from "./values/parse-json.js";
export { stringifyJson } from "./write/stringify-json.js";
