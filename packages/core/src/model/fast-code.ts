// How an operation reaches the faster tiers, which live in the `compiler` package.
import type { FAILED, Node } from "./node.js";
import type { EncodeOptions, Options } from "./options.js";
import type { Location, PathKey, Result } from "../issues/issue.js";

/** Where a text stands in a larger input. */
export interface Embedding {
  /** The path of its root. It counts toward `maxDepth`. */
  readonly path?: readonly PathKey[] | undefined;
  /** Maps a location in the text to its location in the whole input. */
  readonly shift?: ((location: Location) => Location) | undefined;
}

/** How an operation runs: on the plain path, on the shared tables, or as code generated for its codec. */
export type Tier = "plain" | "tables" | "generated";

/** What fast code does. `write` serves `stringify` and `stringifyBytes`, and `validate` serves `is` too. */
export type JobName = "read" | "write" | "decode" | "encode" | "validate";

type Attempt<O, T> = (input: unknown, options: O | undefined, node: Node) => T | typeof FAILED;

/**
 * Faster ways to run a codec: tables or generated code. Each function gives exactly what the plain
 * path would, or `FAILED`, and then the plain path runs the whole call.
 */
export interface FastCode {
  readonly decode: Attempt<Options, unknown>;
  readonly encode: Attempt<EncodeOptions, unknown>;
  readonly is: Attempt<Options, boolean>;
  /** Takes whatever the caller handed to `parse`. It calls `embeddingOf` only to report something. */
  readonly parse: (
    text: unknown,
    options: Options | undefined,
    node: Node,
    embeddingOf?: () => Embedding,
  ) => Result<unknown> | typeof FAILED;
  readonly stringify: Attempt<EncodeOptions, string>;
  readonly stringifyBytes: Attempt<EncodeOptions, Uint8Array>;
  /**
   * Is told the length of a text from the plain path, since a value's size is not known beforehand.
   */
  readonly countWritten?: (length: number) => void;
  /** The tier on which a job now runs for the codec, or for a part of it. */
  readonly tierOf: (job: JobName, node: Node) => Tier;
}

let forAllCodecs: FastCode | undefined;

/** Sets the fast code of every codec that carries none. The package's entries do this on import. */
export function setDefaultFastCode(code: FastCode | undefined): void {
  forAllCodecs = code;
}

/** The code to try before the plain path: a codec's own from `compile`, or else the default. */
export function fastCodeOf(node: Node): FastCode | undefined {
  return node.fastCode ?? forAllCodecs;
}
