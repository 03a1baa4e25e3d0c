import {
  ASYNC,
  FAILED,
  nodeOf,
  requireSync,
  traitsOf,
  valueOrThrow,
  type AnyField,
  type Infer,
  type Node,
  type Result,
} from "@twoway/core/internal";
import {
  parsePlain,
  parsePlainAsync,
  parseStreamWith,
  type ParseOptions,
  type ParseStreamOptions,
  type StreamSource,
} from "@twoway/json/internal";
import { isJsonInput, type JsonInput } from "@twoway/parser/internal";
import { readJob } from "../read/job.js";
import { Usage } from "./usage.js";

const reading = /*#__PURE__*/ new Usage(readJob);

function tryFastCode(node: Node, text: JsonInput, options: ParseOptions | undefined): unknown {
  const code = reading.codeFor(node);
  if (code) return code.parse(text, options);
  if (isJsonInput(text))
    reading.count(node, typeof text === "string" ? text.length : text.byteLength);
  return FAILED;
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
  const node = nodeOf(codec, "parse");
  requireSync(node);
  const value = tryFastCode(node, text, options);
  return value === FAILED ? parsePlain(codec, text, options) : { ok: true, value };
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
export async function parseAsync<C extends AnyField>(
  codec: C,
  text: JsonInput,
  options?: ParseOptions,
): Promise<Result<Infer<C>>> {
  const node = nodeOf(codec, "parseAsync");
  // Fast code cannot wait, so it gives up on an async rule that a callback brings.
  const value = traitsOf(node) & ASYNC ? FAILED : tryFastCode(node, text, options);
  return value === FAILED ? parsePlainAsync(codec, text, options) : { ok: true, value };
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
  return parseStreamWith(reading.perItem, codec, source, options);
}
