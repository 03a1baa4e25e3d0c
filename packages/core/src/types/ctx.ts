import type { AnyField, Encodable, Encoded, Infer, Input } from "./codec.js";
import type { PathKey } from "../issues/issue.js";

/** What `ctx.fail` adds to its issue. */
export interface FailOptions {
  /** Default: `"custom"`. */
  readonly code?: string;
  readonly cause?: unknown;
}

/** The second argument of every callback. It is good only until the callback returns. */
export interface Ctx {
  /** The `context` option of the call. */
  readonly context: unknown;
  /** The path of the value. */
  readonly path: readonly PathKey[];
  /** The nearest enclosing wire object when decoding, and the typed owner when encoding. */
  readonly parent: unknown;
  /** Ends the callback with an issue. */
  readonly fail: (message: string, options?: FailOptions) => never;
  /** Decodes with another codec, at this path. A misfit ends the callback with its issues. */
  readonly decode: <C extends AnyField>(codec: C, value: unknown) => Infer<C>;
  /** Encodes with another codec, at this path. A misfit ends the callback with its issues. */
  readonly encode: <C extends Encodable>(codec: C, value: Input<C>) => Encoded<C>;
}
