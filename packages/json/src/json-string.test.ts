import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { issuesOf } from "./testing/issues-of.js";

const Message = t.object({ body: t.jsonString(t.object({ id: t.int64, price: t.decimal })) });
const wire = { body: '{"id":9007199254740993,"price":1.50}' };
const value = { body: { id: 9007199254740993n, price: "1.50" } };

it("keeps numbers exact both ways, in text and in values", () => {
  expect(t.parseOrThrow(Message, JSON.stringify(wire))).toEqual(value);
  expect(t.decodeOrThrow(Message, wire)).toEqual(value);
  expect(t.encode(Message, value)).toEqual(wire);
  expect(t.stringify(Message, value, { indent: 2 })).toBe(JSON.stringify(wire, null, 2));
  expect(t.is(Message, value)).toBe(true);
});

it("goes back to the outer text's digits after the string", () => {
  const Mixed = t.tuple([t.jsonString(t.decimal), t.decimal]);
  expect(t.parseOrThrow(Mixed, '["1.0", 1.00]')).toEqual(["1.0", "1.00"]);
  expect(t.stringify(Mixed, ["1.0", "1.00"])).toBe('["1.0",1.00]');
});

it("leads a path into the string, and locates the string", () => {
  const text = JSON.stringify({ body: '{"id":true,"price":1,"price":2}' });
  const issues = issuesOf(t.parse(Message, text));
  expect(issues.map(({ code, path, location }) => [code, path, location!.offset]).sort()).toEqual([
    ["duplicate_key", ["body", "price"], 8],
    ["type", ["body", "id"], 8],
  ]);
});

it("holds strict JSON whatever the outer syntax is, and suggests no other", () => {
  const [issue] = issuesOf(t.parse(Message, "{body: '[1,]'}", { syntax: "json5" }));
  expect(issue).toMatchObject({ code: "syntax", path: ["body"] });
  expect(issue.message).toBe(
    "invalid JSON in the string, at its character 3: unexpected trailing comma",
  );
  expect(issuesOf(t.decode(Message, { body: {} }))).toMatchObject([{ code: "type" }]);
});

it("counts depth through the string, past a fallback", () => {
  const Nested = t.array(t.fallback(t.jsonString(t.unknown), null));
  expect(t.parse(Nested, '["[[]]"]', { maxDepth: 3 })).toEqual({ ok: true, value: [[[]]] });
  expect(issuesOf(t.parse(Nested, '["[[]]"]', { maxDepth: 2 }))).toMatchObject([{ code: "limit" }]);
});

it("keeps field modifiers", () => {
  expect(t.parseOrThrow(t.object({ a: t.jsonString(t.optional(t.int)) }), "{}")).toEqual({});
});

it("lets a recursive union decide once about what a string holds", () => {
  let visits = 0;
  const leaf = t.int.with(t.refine(() => ++visits > 0, { message: "" }));
  const Tree: t.Codec = t.lazy(() =>
    t.union([
      t.object({ next: t.jsonString(Tree), a: t.int }),
      t.object({ next: t.jsonString(Tree), b: t.int }),
      t.object({ leaf }),
    ]),
  );
  let text = '{"leaf":1}';
  for (let level = 0; level < 8; level++) text = JSON.stringify({ next: text, b: 1 });
  expect(t.parse(Tree, text).ok).toBe(true);
  expect(visits).toBeLessThan(8);
});
