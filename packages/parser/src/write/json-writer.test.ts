import fc from "fast-check";
import { expect, it } from "vitest";
import { JsonWriter, stringifyJson } from "../index.js";

it.each([{}, { indent: 2, escape: "html" as const }])(
  "writes as stringifyJson with %j",
  (options) => {
    const writer = new JsonWriter(options).beginObject().key("<id>").value(1n).key("list");
    writer
      .beginArray()
      .value({ a: [1] })
      .beginObject()
      .endObject()
      .endArray()
      .endObject();
    expect(writer.toString()).toBe(stringifyJson({ "<id>": 1n, list: [{ a: [1] }, {}] }, options));
  },
);

it.each<[string, (writer: JsonWriter) => unknown]>([
  ["$: expected a key before the value", (w) => w.beginObject().value(1)],
  ["$.a: expected a value, got another key", (w) => w.beginObject().key("a").key("b")],
  ["$.a: expected a value for this key", (w) => w.beginObject().key("a").endObject()],
  ['$: the key "a" is written already', (w) => w.beginObject().key("a").value(1).key("a")],
  ["$[0]: a key can stand only in an object", (w) => w.beginArray().key("a")],
  ["$: expected endArray", (w) => w.beginArray().endObject()],
  ["$: nothing is open", (w) => w.endArray()],
  ["$: a text holds one value", (w) => w.value(1).value(2)],
  ["$[1].a: JSON cannot hold NaN", (w) => w.beginArray().value(0).value({ a: NaN })],
  ["$[0]: the object is not closed", (w) => w.beginArray().beginObject().toString()],
  ["$: no value is written yet", (w) => w.toString()],
])("refuses: %s", (message, write) => {
  expect(() => write(new JsonWriter())).toThrow(message);
});

it("gives well-formed text or none, whatever is called and however often it refuses", () => {
  const call = fc.constantFrom<(writer: JsonWriter) => unknown>(
    (w) => w.beginObject(),
    (w) => w.endObject(),
    (w) => w.beginArray(),
    (w) => w.endArray(),
    (w) => w.key("a"),
    (w) => w.key("b"),
    (w) => w.value([1]),
    (w) => w.value([NaN]),
  );
  fc.assert(
    fc.property(fc.array(call, { maxLength: 20 }), (calls) => {
      const writer = new JsonWriter({ indent: 1 });
      const closing = calls.flatMap(() => [
        () => writer.value(0),
        () => writer.endArray(),
        () => writer.endObject(),
      ]);
      for (const step of [...calls, () => writer.value(0), ...closing]) {
        try {
          step(writer);
        } catch (error) {
          if (!(error instanceof TypeError)) throw error;
        }
      }
      expect(JSON.stringify(JSON.parse(writer.toString()), null, 1)).toBe(writer.toString());
    }),
    { seed: 6, numRuns: 200 },
  );
});
