export * from "./index.js";
export { parseNodeAsync } from "./read/parse.js";
export { parsePlain } from "./read/plain.js";
export { ParsedText } from "./read/parsed-text.js";
export { mayHaveRounded } from "./read/rounding.js";
export { stringifyPlain } from "./write/stringify.js";
export { configUpdater } from "./edit/update-text.js";
export { formatWithFrames } from "./format/format-issues.js";
export { frameAt, REACH, type Frame } from "./format/frame.js";
