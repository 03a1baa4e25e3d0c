import { describe, expect, test } from "vitest";
import * as t from "../index.js";

const divisibleBy = (divisor: number) =>
  t.defineRule({
    name: "divisibleBy",
    params: { divisor },
    test: (n: number) => n % divisor === 0,
    message: `expected a multiple of ${divisor}`,
  });
const issuesOf = (result: t.Result<unknown>) => (result.ok ? [] : result.issues);
const rule = (options: object) =>
  t.defineRule({ name: "own", test: () => true, message: "no", ...options });

test("its issue has its name and params, in order among those of built-in rules", () => {
  const Count = t.object({ n: t.rename("N", t.int.with(t.min(9), divisibleBy(2), t.max(1))) });
  const issues = issuesOf(t.decode(Count, { N: 3 }));
  expect(issues.map(({ params }) => params?.["rule"])).toEqual(["min", "divisibleBy", "max"]);
  expect(issues[1]).toEqual({
    code: "custom",
    path: ["N"],
    message: "expected a multiple of 2",
    received: "the number 3",
    params: { type: "number", rule: "divisibleBy", divisor: 2 },
  });
  expect(
    issuesOf(t.decode(t.int.with(rule({ test: () => false, code: "range" })), 1)),
  ).toMatchObject([{ code: "range" }]);
});

test("it holds in both directions, and lets null and an absent value through", () => {
  const Even = t.nullish(t.int).with(divisibleBy(2));
  expect([4, null, undefined, 3].map((n) => t.is(Even, n))).toEqual([true, true, true, false]);
  expect(() => t.encode(Even, 3)).toThrow("expected a multiple of 2");
});

test("its issue quotes no secret", () => {
  const result = t.decode(t.secret(t.int).with(divisibleBy(2)), 4711);
  expect(JSON.stringify(issuesOf(result))).toMatch(/^(?!.*4711).*divisibleBy/);
});

test("its test sees an object with its defaults filled", () => {
  const Page = t.object({ size: t.withDefault(t.int, 20) });
  expect(t.encode(Page.with(rule({ test: ({ size }: any) => size === 20 })), {})).toEqual({
    size: 20,
  });
});

test("what its test throws is an issue", () => {
  const result = t.decode(t.string.with(rule({ test: JSON.parse })), "{");
  expect(issuesOf(result)).toMatchObject([{ code: "custom", cause: expect.any(SyntaxError) }]);
});

test("a test that gives a promise never passes for true", () => {
  const Waiting = t.int.with(rule({ test: () => Promise.resolve(false) }));
  expect(() => t.decode(Waiting, 1)).toThrow('the rule "own" cannot wait');
});

test("later changes to its params do not reach it", () => {
  const params = { allowed: ["a"] };
  const Letter = t.string.with(rule({ params, test: () => false }));
  params.allowed.push("b");
  expect(issuesOf(t.decode(Letter, "c"))[0]!.params).toMatchObject({ allowed: ["a"] });
});

describe("on an object", () => {
  const Whole = t
    .object({ a: t.int, b: t.visibleIn("admin", t.int) })
    .with(rule({ params: { fields: ["a"] } }));

  test.each([
    ["pick", () => t.pick(Whole, ["a"])],
    ["partial", () => t.partial(Whole)],
    ["view", () => t.view(Whole, "public")],
  ])("it is not kept by %s, which would hand it fewer fields", (_, derive) => {
    expect(derive).toThrow("the own rule cannot be kept, as it may read any field. Add it after");
  });
});

const circular: Record<string, unknown> = {};
circular["self"] = circular;

test.each([
  [{ name: "" }, "expected the name as a string"],
  [{ message: undefined }, "expected the message as a string"],
  [{ code: 1 }, "expected the code as a string"],
  [{ test: /a/ }, 'the rule "own": expected a test function'],
  [{ test: async () => true }, "use refineAsync"],
  [{ params: [1] }, "params: expected an object"],
  [{ params: { list: [1n] } }, "params.list[0]: expected JSON"],
  [{ params: { most: Infinity } }, "params.most: expected JSON"],
  [{ params: circular }, "contains itself"],
  [{ params: { rule: 1 } }, "params.rule is taken"],
  [{ jsonSchema: { pattern: /a/ } }, "jsonSchema.pattern: expected JSON"],
  [{ examples: "a" }, "expected a list of examples"],
  [{ test: (n: number) => n > 1, examples: [2, 1] }, "refuses its example"],
  [{ example: [] }, 'did you mean "examples"'],
])("the bad definition number %# is refused at once", (options, message) => {
  expect(() => rule(options)).toThrow(TypeError);
  expect(() => rule(options)).toThrow(message);
});
