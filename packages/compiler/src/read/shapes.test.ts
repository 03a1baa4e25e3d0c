import * as t from "twoway/browser";
import { describe, expect, test } from "vitest";
import { FAST_TIERS, on, throwGeneratorFaults } from "../testing/tiers.js";

const Point = t.object({ x: t.int });
const wide = Object.fromEntries([..."cdefghijklmno"].map((key) => [key, t.optional(t.int)]));
const Text = t.object({ type: t.literal("text"), delta: t.string });
const Done = t.object({ type: t.literal("done"), tokens: t.int });

const KEPT = [
  '{"a":1,"p":{"x":1,"y":2},"é":{"x":2}}',
  '{"p":{"x":1},"a":1}',
  '{"q":{"x":"1"},"a":"1","p":{},"7":null}',
  '{"q":{"x":"1"},"a":"1","p":{}}',
  '{"a":1,"p":{"x":1},"p":{"x":2}}',
  '{"a":1,"__proto__":{"x":1}}',
];

const CASES: [string, t.Codec, string[]][] = [
  ["rest", t.object({ a: t.int }, { rest: Point }), KEPT],
  ["rest in a wide object", t.object({ a: t.int, ...wide }, { rest: Point }), KEPT],
  [
    "firstOf",
    t.firstOf([Text, Done, t.object({ type: t.string })]),
    [
      '{"type":"text","delta":"a"}',
      '{"type":"text","delta":1}',
      '{"tokens":1,"type":"done"}',
      '{"type":"text","delta":"a","type":"done"}',
      '{"type":"ping"}',
      '{"type":1}',
    ],
  ],
];

describe.each(FAST_TIERS)("on %s", (tier) => {
  test.each(CASES)("%s gives what the plain path gives", (_, codec, texts) => {
    const list = t.array(codec);
    const fast = on(tier, list);
    for (const text of texts.map((one) => `[${one}]`)) {
      const result = t.parse(list, text);
      expect(t.parse(fast, text)).toEqual(result);
      expect(t.decode(fast, JSON.parse(text))).toEqual(t.decode(list, JSON.parse(text)));
      expect(t.is(fast, JSON.parse(text))).toBe(t.is(list, JSON.parse(text)));
      if (result.ok) expect(t.stringify(fast, result.value)).toBe(t.stringify(list, result.value));
    }
    throwGeneratorFaults();
  });
});
