export * from "./index.js";
export { bindOptions } from "./bind-options.js";
export { parsePlain, parsePlainAsync } from "./read/parse.js";
export { syntaxDraft, type Place } from "./read/parsed-text.js";
export { plainOperations } from "./with-options.js";
export { stringifyPlain } from "./write/stringify.js";
