import { deepStrictEqual } from "node:assert";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { FAILED, nodeOf } from "@twoway/core/internal";
import { randomCodec } from "../../core/src/testing/random-codec.js";
import { Random } from "../../core/src/testing/random.js";
import { FAST_TIERS, fastCodeOn, on, throwGeneratorFaults } from "./testing/tiers.js";

const blank = (value: unknown): unknown => (value === "" ? undefined : value);
const port = t.pipe(t.transform(t.string, Number), t.int.with(t.min(1)));
const Row = t.object({
  size: t.transform(t.string, (text, ctx) => text.length || ctx.fail("empty")),
  tags: t.transform(t.optional(t.string), (text) => text?.split(",") ?? []).with(t.maxLength(2)),
  none: t.transform(t.optional(t.int), (count) => count),
  scale: t.transform(t.withDefault(t.int, 2, { onNull: true }), (scale) => scale * 10),
  port: t.withDefault(port, 80),
  note: t.preprocess(blank, t.optional(t.string)),
  id: t.optional(t.transform(t.int64, String)),
  area: t.transform(t.optional(t.inline(t.object({ w: t.int }))), (box) => (box?.w ?? 0) ** 2),
});
const GOOD = [
  '{"size":"a"}',
  '{"note":"","scale":null,"size":"ab","none":1}',
  '{"size":"a","tags":"x,y","scale":3,"port":"8","note":"n","id":"9007199254740993","w":3}',
];
const BAD = ['{"size":""}', '{"size":"a","tags":"1,2,3","port":"0","note":1,"none":null}'];

describe.each(FAST_TIERS)("one-way steps on %s", (tier) => {
  it("give what the plain path gives", () => {
    for (const text of [...GOOD, ...BAD]) {
      expect(t.parse(on(tier, Row), text)).toStrictEqual(t.parse(Row, text));
      const wire: unknown = JSON.parse(text);
      expect(t.decode(on(tier, Row), wire)).toStrictEqual(t.decode(Row, wire));
    }
    throwGeneratorFaults();
  });

  it("do not send the call back to the plain path", () => {
    const [code, node] = [fastCodeOn(tier, Row), nodeOf(Row, "Row")];
    for (const text of GOOD) {
      expect(code.decode(JSON.parse(text), undefined, node)).not.toBe(FAILED);
      expect(code.parse(text, undefined, node)).not.toBe(FAILED);
    }
  });

  it("still refuse to write, and check a pipe by its second codec", () => {
    const Ports = on(tier, t.array(port)) as t.AnyCodec;
    expect(() => t.stringify(Ports, [])).toThrow("stringify: the one-way step at $[*]");
    expect(() => t.stringifyBytes(Ports, [])).toThrow("stringifyBytes: the one-way step");
    expect(() => t.stringifyStream(Ports, [])).toThrow("stringifyStream: the one-way step");
    expect(() => t.updateText(Ports, "[]", [])).toThrow("updateText: the one-way step");
    expect([[1], [0], ["1"]].map((value) => t.is(Ports, value))).toEqual([true, false, false]);
    throwGeneratorFaults();
  });

  it("hand on exactly what a random codec reads", () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = new Random(~seed);
      const { codec, make, source } = randomCodec(seed);
      const text = `{"a":${t.stringify(codec, make(random))}}`;
      const value = t.parseOrThrow(t.object({ a: codec }), text).a;
      const boxed = t.transform(t.optional(codec), (read) => [read]);
      const Boxes = on(tier, t.object({ a: boxed, b: boxed }));
      deepStrictEqual(t.parseOrThrow(Boxes, text), { a: [value], b: [undefined] }, source);
    }
    throwGeneratorFaults();
  });
});

it("a pipe hands a long bigint from a text to any and to another library unrounded", () => {
  const Ids = t.object({ id: t.int64 });
  const foreign = t.fromStandard({
    "~standard": { version: 1, vendor: "test", validate: (value: unknown) => ({ value }) },
  });
  for (const Piped of [t.pipe(Ids, t.any), t.pipe(Ids, foreign)]) {
    for (const codec of [Piped, ...FAST_TIERS.map((tier) => on(tier, Piped))])
      expect(t.parseOrThrow(codec, '{"id":9007199254740993}')).toEqual({ id: 9007199254740993n });
  }
});
