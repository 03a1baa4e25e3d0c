// The options of `form` that concern multipart bodies: their limits, and a field that streams.
import { DefinitionError, describeValue, quote, unwrap, type Node } from "@twoway/core/internal";
import { keysOf } from "./parameters.js";

/** Limits on a multipart body, beside the route's `maxBytes`. A request past one gets a 413. */
export interface PartLimits {
  /** The most parts, counting both fields and files. Default: no limit. */
  readonly maxParts?: number | undefined;
  /** The most bytes in one field or file. Default: no limit. */
  readonly maxPartBytes?: number | undefined;
  /** With `stream`, the most bytes in all the parts that do not stream. Default: 1 MiB. */
  readonly maxBufferedBytes?: number | undefined;
}

/** A file that is still arriving. */
export interface Upload {
  /** As the sender gave it, so do not use it as a path. */
  readonly name: string;
  /** The content type that the sender claims. */
  readonly type: string;
  /**
   * The content. It fails if the request is cut off, is malformed or passes a limit. Let that error
   * leave your function, and the handler answers with 400 or 413.
   */
  readonly stream: ReadableStream<Uint8Array>;
}

/** The field of a form whose files are handed to the route as they arrive. */
export interface StreamedField {
  /** The property in the decoded body. */
  readonly name: string;
  /** The wire name, and then any aliases. */
  readonly keys: readonly string[];
  readonly isList: boolean;
}

export const PART_LIMITS = ["maxParts", "maxPartBytes", "maxBufferedBytes"] as const;

const DEFAULT_MAX_BUFFERED_BYTES = 1_048_576;

/** The limits that are in force, with `Infinity` for none. */
export function limitsOf(
  form: PartLimits & { readonly streamed?: StreamedField },
): Record<keyof PartLimits, number> {
  return {
    maxParts: form.maxParts ?? Infinity,
    maxPartBytes: form.maxPartBytes ?? Infinity,
    maxBufferedBytes:
      form.maxBufferedBytes ?? (form.streamed ? DEFAULT_MAX_BUFFERED_BYTES : Infinity),
  };
}

/** Refuses a limit such as `NaN` or `"1mb"`, which would have no effect. */
export function checkPartLimits(limits: PartLimits): void {
  for (const name of PART_LIMITS) {
    const limit: unknown = limits[name];
    if (limit === undefined || (typeof limit === "number" && limit >= 0)) continue;
    throw new DefinitionError(`form: expected ${name} to be a number, got ${describeValue(limit)}`);
  }
}

/** Finds the field that `stream` names. No rule may stand around it, since none could see the bytes. */
export function streamedField(codec: Node, name: string): StreamedField {
  const bare = (node: Node): Node => unwrap(node, ({ kind }) => kind === "annotated");
  const object = bare(codec);
  if (object.kind !== "object") {
    throw new DefinitionError(
      "form: stream needs an object codec with no rules or conversion around it",
    );
  }
  const field = object.layout().fields.find((one) => one.name === name);
  if (!field) throw new DefinitionError(`form: there is no field ${quote(String(name))} to stream`);
  const held = bare(field.codec);
  const isList = held.kind === "array";
  if ((isList ? bare(held.item) : held).kind !== "file" || field.default) {
    throw new DefinitionError(
      `form: to stream, ${quote(name)} must be a file or an array of files, with no rules and no default; limit it with maxPartBytes and maxParts`,
    );
  }
  return { name, keys: keysOf({ field, required: false }), isList };
}
