import { checkCallOptions, nodeOf, traitsOf, type AnyField } from "@twoway/core/internal";
import { choose, isJsonInput, SYNTAXES, type JsonInput } from "@twoway/parser/internal";
import type { ParseOptions } from "../options.js";
import { cancelOnReturn, SourceReader, type StreamSource } from "../stream/source.js";
import { NOTHING } from "./contents.js";
import { PartialReader } from "./partial-reader.js";
import type { PartialStep } from "./types.js";

/** Tells a source that has its next chunk ready from one that keeps the reader waiting. */
class Pause {
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;
  private elapsed: Promise<true> | undefined = undefined;

  /** Whether the event loop gets to its timers before `chunk` comes. One timer serves until `reset`. */
  comesBefore(chunk: Promise<unknown>): Promise<boolean> {
    this.elapsed ??= new Promise((resolve) => (this.timer = setTimeout(() => resolve(true))));
    return Promise.race([chunk.then(() => false), this.elapsed]);
  }

  reset(): void {
    if (this.elapsed) clearTimeout(this.timer);
    this.elapsed = undefined;
  }
}

/**
 * Reads one JSON text as it streams in, such as a language model's reply. After each chunk that changes
 * the value, a step holds all that is known of it. The last step has `done` set, and is the result of
 * `parse`. It comes early, and the source is cancelled, once a part can no longer fit.
 *
 * @example
 * const reply = new Blob(['{"title":"Tomato soup"}']).stream();
 * for await (const step of t.parsePartial(t.object({ title: t.string }), reply)) {
 *   if (!step.done) console.log("so far:", step.value.title);
 *   else if (step.ok) step.value; // => { title: "Tomato soup" }
 * }
 */
export function parsePartial<C extends AnyField>(
  codec: C,
  source: StreamSource<JsonInput> | JsonInput,
  options?: ParseOptions,
): AsyncIterableIterator<PartialStep<C>>;
export function parsePartial(
  codec: AnyField,
  source: StreamSource<JsonInput> | JsonInput,
  options: ParseOptions = {},
): AsyncIterableIterator<unknown> {
  checkCallOptions(options);
  choose("syntax", options.syntax, SYNTAXES);
  choose("duplicateKeys", options.duplicateKeys, ["reject", "first", "last"]);
  const node = nodeOf(codec, "parsePartial");
  // This resolves getters and `lazy`, so that a bad definition throws before anything is read.
  traitsOf(node);
  const reader = new PartialReader(node, options);
  const chunks = new SourceReader<unknown>(isJsonInput(source) ? [source] : source, "parsePartial");
  const pause = new Pause();
  let stopped = false;

  async function* read(): AsyncGenerator<unknown, undefined> {
    let value: unknown;
    const takeSnapshot = (): boolean => {
      pause.reset();
      return (value = reader.snapshot()) !== NOTHING;
    };
    try {
      for (;;) {
        const coming = chunks.sync ? undefined : chunks.next();
        // A snapshot that was put off must not wait for a slow source.
        if (coming && reader.hasChanged && (await pause.comesBefore(coming)) && takeSnapshot())
          yield { done: false, value };
        const chunk = coming ? await coming : chunks.nextNow();
        if (stopped) return;
        if (chunk.done) break;
        let failure = reader.push(chunk.value);
        if (failure instanceof Promise) failure = await failure;
        if (failure) {
          await chunks.cancel();
          yield { done: true, ...failure };
          return;
        }
        if (reader.hasChanged && !reader.isSnapshotCostly && takeSnapshot())
          yield { done: false, value };
      }
      if (takeSnapshot()) yield { done: false, value };
      yield { done: true, ...(await reader.end()) };
    } finally {
      pause.reset();
      await chunks.cancel();
    }
  }

  return cancelOnReturn(read(), () => {
    stopped = true;
    return chunks.cancel();
  });
}
