import {
  A_CHUNK,
  checkCallOptions,
  nodeOf,
  wrongType,
  type AnyField,
  type Infer,
  type Result,
} from "@twoway/core/internal";
import {
  choose,
  ContainerSplitter,
  isJsonInput,
  LineSplitter,
  SYNTAXES,
  TextSplitter,
  type JsonInput,
} from "@twoway/parser/internal";
import { ItemReader } from "./item-reader.js";
import { formatOf, type ParseStreamOptions, type WithEntries } from "./options.js";
import { cancelOnReturn, SourceReader, type StreamSource } from "./source.js";

/**
 * Gives each member of the object at `at` as `[key, value]`. The codec is that of one value.
 *
 * @example
 * for await (const entry of t.parseStream(t.int, '{"Lisbon":545000}', { format: "entries" })) {
 *   if (entry.ok) entry.value; // => ["Lisbon", 545000]
 * }
 */
export function parseStream<C extends AnyField>(
  codec: C,
  source: StreamSource<JsonInput> | JsonInput,
  options: WithEntries<ParseStreamOptions>,
): AsyncIterableIterator<Result<[key: string, value: Infer<C>]>>;
/**
 * Reads text of any size in steady memory, and gives a result for each item of the array at `at`,
 * each line of NDJSON, or each of several texts. The source is read only as fast as results are
 * taken, and is cancelled when the loop is left. An error of the source is thrown from the loop.
 *
 * @example
 * const body = new Blob(['[{"id":1},{"id":2}]']).stream();
 * const ids = [];
 * for await (const item of t.parseStream(t.object({ id: t.int }), body)) {
 *   if (item.ok) ids.push(item.value.id);
 * }
 * ids; // => [1, 2]
 */
export function parseStream<C extends AnyField>(
  codec: C,
  source: StreamSource<JsonInput> | JsonInput,
  options?: ParseStreamOptions,
): AsyncIterableIterator<Result<Infer<C>>>;
export function parseStream(
  codec: AnyField,
  source: StreamSource<JsonInput> | JsonInput,
  options: ParseStreamOptions | WithEntries<ParseStreamOptions> = {},
): AsyncIterableIterator<Result<unknown>> {
  checkCallOptions(options);
  const format = formatOf(options);
  choose("syntax", options.syntax, SYNTAXES);
  const at = [...(options.at ?? [])];
  const splitter =
    format === "ndjson"
      ? new LineSplitter(options)
      : format === "concatenated"
        ? new TextSplitter(options)
        : new ContainerSplitter(at, format === "entries" ? "object" : "array", options);
  const reader = new ItemReader(nodeOf(codec, "parseStream"), splitter, options, at);
  const chunks = new SourceReader<unknown>(isJsonInput(source) ? [source] : source, "parseStream");
  let stopped = false;

  async function* read(): AsyncGenerator<Result<unknown>, undefined> {
    const { window } = splitter;
    try {
      while (!window.ended) {
        const { done, value } = chunks.sync ? chunks.nextNow() : await chunks.next();
        if (stopped) return;
        if (!done && !isJsonInput(value)) {
          await chunks.cancel();
          yield reader.failure({ ...wrongType(A_CHUNK, value), path: [], hidden: true });
          return;
        }
        const pieces = done ? window.finish() : window.push(value as JsonInput);
        while (!pieces.next().done) {
          for (let result; (result = reader.next());) {
            if (result instanceof Promise) result = await result;
            const last = !result.ok && reader.cannotContinue && format !== "ndjson";
            if (format === "entries" && result.ok)
              result = { ...result, value: [splitter.path().at(-1), result.value] };
            if (last) await chunks.cancel();
            yield result;
            if (last) return;
          }
        }
      }
    } finally {
      await chunks.cancel();
    }
  }

  return cancelOnReturn(read(), () => {
    stopped = true;
    return chunks.cancel();
  });
}
