import { valueOrThrow } from "@twoway/core/internal";
import type { AnyField, FastCode, Infer, Node, Result } from "@twoway/core/internal";
import { parseAsyncWith, parseStreamWith, parseWith } from "@twoway/json/internal";
import type { ParseOptions, ParseStreamOptions, StreamSource } from "@twoway/json/internal";
import type { JsonInput } from "@twoway/parser/internal";
import { readJob } from "../read/job.js";
import { earnCode, type Usage } from "./usage.js";

let usage: Usage | undefined;

function sizeOf(text: unknown): number {
  if (typeof text === "string") return text.length;
  return ArrayBuffer.isView(text) || text instanceof ArrayBuffer ? text.byteLength : 0;
}

function readerOf(node: Node, text?: unknown): FastCode | undefined {
  return node.fast ?? earnCode((usage ??= new WeakMap()), readJob, node, sizeOf(text));
}

/**
 * Reads text, or its bytes, into a typed value, or gives all that is wrong with it and where. A
 * codec in repeated use is compiled.
 */
export function parse<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Result<Infer<C>> {
  return parseWith(readerOf, codec, text, options);
}

/** As `parse`, but gives the value itself, and throws a `CodecError` on a misfit. */
export function parseOrThrow<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Infer<C> {
  return valueOrThrow(parse(codec, text, options));
}

/** As `parse`, and then waits for the codec's `refineAsync` rules. */
export function parseAsync<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Promise<Result<Infer<C>>> {
  return parseAsyncWith(readerOf, codec, text, options);
}

/**
 * Reads text of any size in steady memory, and gives a result for each item of the array at `at`,
 * or for each line of NDJSON. The source is read only as fast as results are taken, and is
 * cancelled when the loop is left. What the source itself throws is thrown on.
 */
export function parseStream<C extends AnyField>(
  codec: C,
  source: StreamSource<JsonInput> | JsonInput,
  options?: ParseStreamOptions,
): AsyncIterableIterator<Result<Infer<C>>> {
  return parseStreamWith(readerOf, codec, source, options);
}
