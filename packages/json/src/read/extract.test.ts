import * as t from "twoway";
import { expect, it } from "vitest";
import { checkGrowth, takeSteps } from "../testing/partial-steps.js";
import { chunksOf, utf8 } from "../testing/streams.js";

const options = { extract: true };
const JSON_TEXT = '{"a":["x ``` }",1]}';
const LONG = { a: "x".repeat(80) };

/** The result of `parse`, which a stream must give too, however it is cut. */
async function extracted(text, codec = t.json) {
  const result = t.parse(codec, text, options);
  expect(await t.parseAsync(codec, utf8(text), options)).toEqual(result);
  for (const size of [1, 2, 3, 1000]) {
    const steps = await takeSteps(t.parsePartial(codec, chunksOf(text, size), options));
    expect(steps.at(-1)).toEqual({ done: true, ...result });
    if (result.ok) checkGrowth(steps);
  }
  return result;
}

it.each([
  "@",
  "\ufeff@",
  "Sure! Here it is: @ Anything else?",
  "Here you go:\n\n```json\n@\n```\n\nLet me know [if] you need {more}.",
  "```\r\n@\r\n```",
  "```JSON @```",
  "1. Result:\n   ``` json\n   @\n   ```",
  "````javascript\n@\n````",
  "~~~json\n@\n~~~",
  "```json\n@",
  "The answer is `@`.",
  "As [1] and [2, 3] say (see [the docs](x), {name}, {{x}}, [[wiki]], [0, 1) or [e.g. this]): @",
  "[1] Smith\n- [ ] todo\n[Note] done\n@\n[2] Jones",
  'With the format {"a": "..."}, that gives:\n```json\n@\n```',
  'Run this:\n```python\nprint({"b": 1})\n{"c": 2}\n```\nIt prints:\n```\n@\n```',
  "```\n$ curl -d '{\"b\": 1}'\n```\n@",
  '<think>\nPerhaps\n{"b": 1}\n</think>\n@',
  '@\nOr else:\n{"b": 1}',
])("finds the value in %j", async (reply) => {
  const text = reply.replace("@", JSON_TEXT);
  expect(await extracted(text)).toEqual({ ok: true, value: JSON.parse(JSON_TEXT) });
});

it.each([
  ["```json\n42\n```\nDone.", 42],
  ['```\n"yes"\n```', "yes"],
  ["```\nnull\n```", null],
  [" 42 ", 42],
  ['"see [1]"', "see [1]"],
  ["The primes [1] are [2, 3, 5].", [2, 3, 5]],
  ['Rows: [{"a":1}]', [{ a: 1 }]],
  [`Unlike {"b":1}, it is ${JSON.stringify(LONG)}.`, LONG],
])("reads %j", async (text, value) => {
  expect(await extracted(text)).toEqual({ ok: true, value });
});

it.each([
  "I cannot help with that.",
  "42 is not an answer.",
  'Cut off: {"a": {"b": 1}, "c": [',
  'Broken: {"a": 1,, "b": {"c": 2}}',
  '```json\n{a: {"b": 1}}\n```',
  "{'a': {\"b\": 1}}",
  '<think>\n{"b": 1}',
])("takes no part for the whole in %j", async (text) => {
  expect(await extracted(text)).toMatchObject({ issues: [{ code: "syntax" }] });
});

it("counts locations from the start of the text", async () => {
  const { issues } = await extracted('Hé 😀\r\n```json\n {"a": "x"}\n```', t.object({ a: t.int }));
  expect(issues[0].location).toEqual({ line: 3, column: 8, offset: 22 });
});

it("gives steps as soon as a fenced value starts", async () => {
  const chunks = ["See [1]:\n`", "``js", 'on\n{"a":"x', 'y"}\n`', "``"];
  const steps = await takeSteps(t.parsePartial(t.json, chunks, options));
  expect(steps.map((step) => step.value)).toEqual([{ a: "x" }, { a: "xy" }, { a: "xy" }]);
});

it("ends a value by its syntax, and holds the prose to maxBytes", () => {
  const text = "```json5\n{a: '}' /* } */}\n```";
  expect(t.parseOrThrow(t.json, text, { ...options, syntax: "json5" })).toEqual({ a: "}" });
  expect(() => t.parseOrThrow(t.json, "{} and more", { ...options, maxBytes: 5 })).toThrow(
    "maxBytes",
  );
});
