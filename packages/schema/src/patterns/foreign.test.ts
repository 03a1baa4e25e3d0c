import * as t from "twoway";
import { expect, test } from "vitest";
import { fromJsonSchema, toJsonSchema } from "../index.js";

const r = String.raw;

test.each([
  [r`^[\p{L}\_]+$`, "Müller_x", "p{L}"],
  [r`\A\d+\Z`, "12", "A12Z"],
  [r`\A\d+\z`, "12", "12\n"],
  [r`^\p{Alnum}+$`, "a1", "p{Alnum}"],
  [r`^[\p{XDigit}-]\P{Punct}$`, "-a", "a!"],
  [r`^[[:alnum:]_-]+$`, "a_1-", "a]"],
  [r`(?i)^abc$`, "AbC", "abd"],
  [r`^(?is)a.b$`, "A\nB", "ab"],
  [r`^\pL\p{IsLatin}\p{Han}$`, "éa漢", "éaa"],
  [r`^\x{1F600}\u{41}\:$`, "😀A:", "xA:"],
  [r`^\Qa.b\E$`, "a.b", "axb"],
  [r`^a{,2}b{1, 2}$`, "bb", "aaab"],
  [r`^(?P<x>a|b)(?P=x)$`, "aa", "ab"],
  [r`^[^]]+$`, "ab", "a]"],
  [r`^[\w-.]\_.{x}$`, "-_😀{x}", ",_a{x}"],
])("%s means what its author meant, here and when exported", (pattern, good, bad) => {
  const codec = fromJsonSchema({ type: "string", pattern });
  expect([t.is(codec, good), t.is(codec, bad)]).toEqual([true, false]);
  const keyed = fromJsonSchema({ type: "object", patternProperties: { [pattern]: false } });
  expect([t.is(keyed, { [good]: 1 }), t.is(keyed, { [bad]: 1 })]).toEqual([false, true]);
  const [key] = Object.keys(toJsonSchema(keyed).allOf.at(-1).patternProperties);
  for (const source of [toJsonSchema(codec).pattern, key]) {
    const exported = new RegExp(source, "u");
    expect([exported.test(good), exported.test(bad)]).toEqual([true, false]);
  }
});

test("a pattern in JavaScript's older syntax keeps its meaning", () => {
  const pair = fromJsonSchema({ pattern: r`^\_[\ud800-\udbff][\udc00-\udfff]$` });
  expect(t.is(pair, "_😀")).toBe(true);
  expect(t.is(fromJsonSchema({ pattern: "^(?=a)*b$" }), "b")).toBe(true);
});

test.each([
  [r`\h+`, "h has no sure meaning"],
  [r`\p{InGreek}`, "InGreek"],
  [r`[a-z&&[^b]]`, "a class inside a class"],
  [r`[[:^alpha:]]`, "[:^alpha:]"],
  [r`\_[:alpha:]`, "outside a class"],
  [r`(?x)a b`, "(?x)"],
  [r`a(?i)b`, "Invalid group"],
  [r`\Aa++`, "Nothing to repeat"],
])("%s is refused at load", (pattern, cause) => {
  expect(() => fromJsonSchema({ items: { pattern } })).toThrow("pattern at #/items");
  expect(() => fromJsonSchema({ pattern })).toThrow(cause);
});
