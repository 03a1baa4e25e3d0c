import { expect, test } from "vitest";
import * as t from "../../index.js";
import { nodeOf } from "../../model/define.js";
import type { RulesNode } from "../../model/node.js";
import { messages } from "../../testing/outcomes.js";
import { Random } from "../../testing/random.js";

const Size = t.templateLiteral([t.number, t.enumOf(["px", "em"])]);
const filled = t.string.with(t.minLength(1));
const UUID = "0b7e1f0e-5a57-4c1e-9a43-2f6d0c9b8e11";

test.each<[readonly t.TemplatePart[], string[], string[]]>([
  [
    [Size, " ", Size],
    ["1px -2.5em", "1e3px 0em"],
    ["1px", "px 1px", "1px 1px "],
  ],
  [
    [filled, "@", filled],
    ["a@b", "@@@", "a\n@😀"],
    ["@b", "a@", ""],
  ],
  [["INV-", t.int.with(t.min(1))], ["INV-007"], ["INV-0", "INV-1.5", "INV-"]],
  [[t.string, "/", t.string.with(t.uuid()), "/", t.string], [`a/b/${UUID}/c`], ["a/b/c"]],
  [["mailto:", t.string.with(t.email())], ["mailto:ada@example.com"], ["mailto:ada"]],
  [
    ["v", 1, t.optional(t.literal(".x")), t.nullable(t.boolean)],
    ["v1true", "v1.xnull"],
    ["v1axtrue"],
  ],
  [[t.uint64, "n"], ["18446744073709551615n"], ["18446744073709551616n", "-1n", "01n"]],
  [[], [""], ["a"]],
])("a template takes what its parts spell (%#)", (parts, good, bad) => {
  const codec = t.templateLiteral(parts);
  expect([...good, ...bad].filter((text) => t.decode(codec, text).ok)).toEqual(good);
  expect([...good, ...bad].filter((text) => t.is(codec, text))).toEqual(good);
});

test("its issue shows the template", () => {
  expect(messages(t.decode(Size, "1pt"))).toEqual([
    'expected a string like ${number}(px|em), got the string "1pt"',
  ]);
  expect(messages(t.decode(t.templateLiteral(["#", t.int], "no number"), "#"))).toEqual([
    "no number",
  ]);
});

test("it agrees with the pattern that JSON Schema gets", () => {
  const parts = [
    t.string,
    filled,
    t.string.with(t.maxLength(2)),
    t.int,
    t.number,
    t.bigint,
    "-",
    ".",
    t.optional(t.enumOf(["1", "1-"])),
  ];
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const codec = t.templateLiteral(random.several(4, () => random.pick(parts)));
    const source = (nodeOf(codec, "test") as RulesNode).steps[0]!.params["pattern"] as string;
    for (let count = 0; count < 20; count++) {
      const text = random.several(5, () => random.pick([..."01-.e"])).join("");
      expect(t.is(codec, text), `${source} on ${text}`).toBe(new RegExp(source, "u").test(text));
    }
  }
});

test("text that would make a regular expression backtrack for hours is refused at once", () => {
  const codec = t.templateLiteral([t.string, "-", filled, "-", t.string, "-", t.int, "!"]);
  expect(t.is(codec, "-".repeat(100_000))).toBe(false);
});

test.each<[unknown, string]>([
  [[t.date], "part 0 must be a string, number or boolean codec"],
  [["a", t.string.with(t.trim())], 'part 1 has the rule "trim"'],
  [[t.string, t.string.with(t.email())], "give ${email} a maxLength"],
  ["a", "expected a list"],
])("a wrong definition throws (%#)", (parts, message) => {
  expect(() => t.templateLiteral(parts as never)).toThrow(message);
});
