import { Readable } from "node:stream";
import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { outcomes } from "../testing/streams.js";

const Row = t.object({ id: t.int64, tags: t.array(t.string) });
const rows = [1n, 2n ** 62n].map((id) => ({ id, tags: ["é\n<"] }));
const textOf = (stream: ReadableStream) => new Response(stream).text();

it.each([{}, { indent: 2 }, { indent: "\t", escape: "html" }] as const)(
  "writes what stringify would (%j)",
  async (options) => {
    const Wrapped = t.object({ a0: t.object({ b: t.array(Row) }) });
    for (const b of [rows, []]) {
      expect(await textOf(t.stringifyStream(Row, b, options))).toBe(
        t.stringify(t.array(Row), b, options),
      );
      const stream = t.stringifyStream(Row, Readable.from(b), { ...options, at: ["a0", "b"] });
      expect(await textOf(stream)).toBe(t.stringify(Wrapped, { a0: { b } }, options));
    }
  },
);

it("writes NDJSON with one whole line for each item, whatever the indent", async () => {
  const options = { format: "ndjson", indent: 2 } as const;
  expect(await textOf(t.stringifyStream(t.array(t.int), [[1], []], options))).toBe("[1]\n[]\n");
  expect(await textOf(t.stringifyStream(t.int, [], options))).toBe("");
  const stream = t.stringifyStream(Row, rows, options);
  expect(await outcomes(t.parseStream(Row, stream, options))).toEqual(rows);
});

it("takes items only as it is read, and closes their source when it is cancelled", async () => {
  const seen = { made: 0, closed: false };
  async function* endless() {
    try {
      for (;;) yield ++seen.made;
    } finally {
      seen.closed = true;
    }
  }
  const reader = t.stringifyStream(t.int, endless()).getReader();
  await reader.read();
  await reader.read();
  await new Promise((resolve) => setTimeout(resolve));
  await reader.cancel();
  expect(seen).toEqual({ made: 2, closed: true });
});

it("gives the good items, then fails with the path of the bad one, and closes the source", async () => {
  const items = (function* () {
    yield* [1, 2, 2.5, 4];
  })();
  const reader = t.stringifyStream(t.int, items).getReader();
  expect(new TextDecoder().decode((await reader.read()).value)).toBe("[1,2");
  await expect(reader.read()).rejects.toMatchObject({
    name: "CodecError",
    issues: [{ path: [2] }],
  });
  expect(items.next().done).toBe(true);
});

it("does not close the array when the source fails", async () => {
  function* failing() {
    yield 1;
    throw new Error("cursor lost");
  }
  await expect(textOf(t.stringifyStream(t.int, failing()))).rejects.toThrow("cursor lost");
});
