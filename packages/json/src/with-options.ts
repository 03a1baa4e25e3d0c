import * as core from "@twoway/core/internal";
import { bindOptions, type BoundOptions } from "./bind-options.js";
import { updateText } from "./edit/update-text.js";
import { parsePartial } from "./partial/parse-partial.js";
import { parse, parseAsync, parseOrThrow } from "./read/parse.js";
import { parseStream } from "./stream/parse-stream.js";
import { stringifyStream } from "./stream/stringify-stream.js";
import { stringify, stringifyBytes } from "./write/stringify.js";

/** Every operation that takes options. A function, so that bundlers can drop it. */
function plainOperations() {
  return {
    decode: core.decode,
    decodeOrThrow: core.decodeOrThrow,
    decodeAsync: core.decodeAsync,
    encode: core.encode,
    validate: core.validate,
    is: core.is,
    assert: core.assert,
    clean: core.clean,
    cleanOrThrow: core.cleanOrThrow,
    cleanAsync: core.cleanAsync,
    decoder: core.decoder,
    encoder: core.encoder,
    validator: core.validator,
    applyPatch: core.applyPatch,
    decodeInto: core.decodeInto,
    decodeQuery: core.decodeQuery,
    decodeForm: core.decodeForm,
    decodeFormAsync: core.decodeFormAsync,
    decodeEnv: core.decodeEnv,
    encodeQuery: core.encodeQuery,
    encodeForm: core.encodeForm,
    parse,
    parseOrThrow,
    parseAsync,
    stringify,
    stringifyBytes,
    parsePartial,
    parseStream,
    stringifyStream,
    updateText,
  };
}

// An interface, since only that keeps its name in users' declaration files.
/** All operations, bound to some options. */
export interface Operations extends Readonly<ReturnType<typeof plainOperations>> {}

/**
 * All operations, bound to a frozen copy of `options`. Options given to one call go on top.
 *
 * @example
 * const config = t.withOptions({ syntax: "jsonc" });
 * config.parseOrThrow(t.array(t.int), "[1, 2,]"); // => [1, 2]
 */
export function withOptions(options: BoundOptions): Operations {
  return bindOptions(plainOperations(), options);
}
