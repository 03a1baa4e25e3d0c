import { PassThrough, Readable } from "node:stream";
import * as t from "twoway/browser";
import { expect, it, vi } from "vitest";
import { chunksOf, outcomes, utf8 } from "../testing/streams.js";

function endless(first = "[") {
  const seen = { pulls: 0, cancelled: false };
  const stream = new ReadableStream<string>(
    {
      pull: (controller) => controller.enqueue(seen.pulls++ ? "1," : first),
      cancel: () => void (seen.cancelled = true),
    },
    { highWaterMark: 0 },
  );
  return { seen, stream };
}

it("reads only as far as results are taken, and cancels the source when the loop is left", async () => {
  const { seen, stream } = endless();
  let taken = 0;
  for await (const result of t.parseStream(t.int, stream)) if (result.ok && ++taken === 3) break;
  expect(seen).toEqual({ pulls: 4, cancelled: true });
  expect(stream.locked).toBe(false);
});

it("cancels the source at a mistake that ends the array", async () => {
  const { seen, stream } = endless("[,");
  expect((await t.parseStream(t.int, stream).next()).value).toMatchObject({ ok: false });
  expect(seen.cancelled).toBe(true);
});

it("cancels a source that was never read, or that has stalled", async () => {
  const cancel = vi.fn();
  for (const started of [false, true]) {
    const node = new PassThrough();
    for (const source of [new ReadableStream({ cancel }), node]) {
      const results = t.parseStream(t.int, source);
      const pending = started ? results.next() : { done: true };
      await results.return!();
      expect(await pending).toMatchObject({ done: true });
    }
    expect(node.destroyed).toBe(true);
  }
  expect(cancel).toHaveBeenCalledTimes(2);
});

it("reads a Node stream, and destroys it when the loop is left", async () => {
  const open = () => Readable.from(chunksOf(Buffer.from("[1,2,3]"), 2));
  expect(await outcomes(t.parseStream(t.int, open()))).toEqual([1, 2, 3]);
  const stream = open();
  for await (const result of t.parseStream(t.int, stream)) if (result.ok) break;
  expect(stream.destroyed).toBe(true);
});

it("gives an item as soon as its last byte has come", async () => {
  for (const [format, text] of [
    ["array", '[{"a":1}'],
    ["ndjson", "1\n"],
  ] as const) {
    const source = new PassThrough();
    source.write(text);
    const { value } = await t.parseStream(t.unknown, source, { format }).next();
    expect(value).toMatchObject({ ok: true });
  }
});

it("lets a source fill the same buffer again", async () => {
  function* reusing(bytes: Uint8Array) {
    const buffer = Buffer.alloc(1);
    for (const byte of bytes) yield buffer.fill(byte);
  }
  const text = '\ufeff["é😀","abc"]';
  for (const bytes of [utf8(text), Buffer.from(text, "utf16le")]) {
    expect(await outcomes(t.parseStream(t.string, reusing(bytes)))).toEqual(["é😀", "abc"]);
  }
});

it("throws what the source throws, after the items that came", async () => {
  async function* failing() {
    yield "[1,2";
    throw new Error("connection reset");
  }
  const results = t.parseStream(t.int, failing());
  expect((await results.next()).value).toEqual({ ok: true, value: 1 });
  await expect(results.next()).rejects.toThrow("connection reset");
});
