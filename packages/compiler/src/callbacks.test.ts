import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { collect } from "../../json/src/testing/streams.js";
import { on } from "./testing/tiers.js";

type Act = (text: string) => string;

const HOSTS: Record<string, (act: Act) => t.Codec<string>> = {
  custom: (act) => t.custom(t.string, { decode: act, encode: act }),
  refine: (act) => t.string.with(t.refine((text) => act(text) === text)),
  normalize: (act) => t.string.with(t.normalize(act)),
  jsonString: (act) => t.jsonString(t.custom(t.string, { decode: act, encode: act })),
  union: (act) =>
    t.union([
      t.custom(t.string, { decode: act, encode: act }),
      t.string.with(t.refine(() => false)),
    ]),
};

const valueWith = (word: string) => ({
  before: ["é\n", word],
  word,
  after: { id: 2n ** 62n, word },
});

/** Every operation on a value, each of which reaches the callback. */
function operations(codec: t.Codec, word: string, text: string): (() => unknown)[] {
  const value = valueWith(word);
  return [
    () => t.parseOrThrow(codec, text),
    () => t.parseOrThrow(codec, new TextEncoder().encode(text)),
    () => t.decodeOrThrow(codec, t.encode(codec, value)),
    () => t.stringify(codec, value),
    () => t.stringifyBytes(codec, value),
  ];
}

describe.each([
  ["plain", (codec: t.Codec) => codec],
  ["table", (codec: t.Codec) => on("tables", codec)],
  ["compiled", t.compile],
])("on the %s path", (_, use) => {
  describe.each(Object.entries(HOSTS))("a callback in %s", (_, host) => {
    const around = (act: Act) =>
      t.object({
        before: t.array(t.string),
        word: host(act),
        after: t.object({ id: t.int64, word: t.string }),
      }) as t.Codec;
    const Calm = around((text) => text);
    const textOf = (word: string) => t.stringify(Calm, valueWith(word));
    const runAll = (codec: t.Codec, word: string) =>
      operations(codec, word, textOf(word)).map((run) => run());
    const overflow = (): string => overflow() + "";

    it.each([
      ["throws", () => JSON.parse("{")],
      ["overflows the stack", overflow],
    ])("that %s leaves later calls right", (_, fail) => {
      const Moody = use(around((text) => (text === "bad" ? fail() : text)));
      for (const run of operations(Moody, "bad", textOf("bad")).slice(0, 3)) {
        expect(run).toThrow(t.CodecError);
        expect(runAll(Moody, "good")).toEqual(runAll(Calm, "good"));
      }
    });

    it("may use its own codec again, with good input and bad", async () => {
      const inner: unknown[] = [];
      const Again: t.Codec = use(
        around((text) => {
          if (text !== "outer") return text;
          t.parse(Again, '{"before":["é", 1');
          t.validate(Again, { before: [1] });
          inner.push(runAll(Again, "a longer inner word, 名"));
          return text;
        }),
      );
      expect(runAll(Again, "outer")).toEqual(runAll(Calm, "outer"));
      const streamed = await collect(
        t.parseStream(Again, `[${textOf("outer")},${textOf("last")}]`),
      );
      expect(streamed).toEqual(
        ["outer", "last"].map((word) => ({ ok: true, value: valueWith(word) })),
      );
      expect(inner.length).toBeGreaterThan(3);
      for (const results of inner) expect(results).toEqual(runAll(Calm, "a longer inner word, 名"));
    });
  });
});
