export { compile } from "./compile.js";
export { parse, parseAsync, parseOrThrow, parseStream } from "./self-compiling/parse.js";
export { stringify, stringifyBytes, stringifyStream } from "./self-compiling/stringify.js";
export { withOptions } from "./self-compiling/with-options.js";
