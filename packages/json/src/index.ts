export type { BoundOptions } from "./bind-options.js";
export { formatIssues, type FormatOptions } from "./format/format-issues.js";
export { jsonString } from "./json-string.js";
export type { ParseOptions, StringifyOptions } from "./options.js";
export { parse, parseAsync, parseOrThrow } from "./read/parse.js";
export { withOptions, type Operations } from "./with-options.js";
export { stringify, stringifyBytes } from "./write/stringify.js";
