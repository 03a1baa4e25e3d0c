export type { BoundOptions } from "./bind-options.js";
export { formatIssues, type FormatOptions } from "./format/format-issues.js";
export { jsonString } from "./json-string.js";
export type { ParseOptions, StringifyOptions } from "./options.js";
export { parsePartial } from "./partial/parse-partial.js";
export type { PartialStep, PartialValue } from "./partial/types.js";
export { parse, parseAsync, parseOrThrow } from "./read/parse.js";
export { withOptions, type Operations } from "./with-options.js";
export { stringify, stringifyBytes } from "./write/stringify.js";
export type {
  ParseStreamOptions,
  StreamFormat,
  StringifyStreamOptions,
  WithEntries,
} from "./stream/options.js";
export { parseStream } from "./stream/parse-stream.js";
export type { StreamSource } from "./stream/source.js";
export { stringifyStream } from "./stream/stringify-stream.js";
export { updateText, type UpdateOptions } from "./edit/update-text.js";
