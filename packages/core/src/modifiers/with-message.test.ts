import { describe, expect, test } from "vitest";
import * as t from "../index.js";

const messagesOf = (result: t.Result<unknown>): string[] =>
  (result.ok ? (result.warnings ?? []) : result.issues).map((issue) => issue.message);
const said = (codec: t.AnyField, wire: unknown): string[] => messagesOf(t.decode(codec, wire));
const inField = (field: t.AnyField, wire: unknown): string[] =>
  said(t.object({ a: field }), { a: wire });

describe("withMessage", () => {
  const worded = <C extends t.AnyField>(codec: C): C => t.withMessage(codec, "Mine");

  test("words missing, type and value issues, and changes nothing else of them", () => {
    const Plain = t.object({ a: t.int, b: t.int, size: t.enumOf(["small"]) });
    const Worded = t.object({
      a: worded(t.int),
      b: worded(t.int),
      size: worded(t.enumOf(["small"])),
    });
    const wire = { b: "1", size: "smal" };
    const plain = t.decode(Plain, wire);
    const issues = plain.ok ? [] : plain.issues.map((issue) => ({ ...issue, message: "Mine" }));
    expect(issues.map(({ code }) => code)).toEqual(["missing", "type", "value"]);
    expect(t.decode(Worded, wire)).toEqual({ ok: false, issues });
    expect(messagesOf(t.validate(Worded, wire as never))).toEqual(["Mine", "Mine", "Mine"]);
  });

  test.each<[string, t.AnyField]>([
    ["outside nullable", worded(t.nullable(t.int))],
    ["inside nullable", t.nullable(worded(t.int))],
    ["outside a rule", worded(t.int.with(t.min(0)))],
    ["inside a rule", worded(t.int).with(t.min(0))],
    ["inside lazy and secret", t.secret(t.lazy(() => worded(t.int)))],
    ["outside rename", worded(t.rename("a", t.int))],
    ["outside another", worded(t.withMessage(t.int, "Inner"))],
    ["inside one that declines", t.withMessage(worded(t.int), () => undefined)],
    ["on a union", worded(t.union([t.int, t.boolean]))],
    ["on a date", worded(t.date)],
  ])("%s", (_, field) => {
    expect(inField(field, undefined)).toEqual(["Mine"]);
    expect(inField(field, [])).toEqual(["Mine"]);
  });

  test("keeps a field optional, in either order", () => {
    for (const field of [worded(t.optional(t.int)), t.optional(worded(t.int))]) {
      expect(inField(field, undefined)).toEqual([]);
      expect(inField(field, "x")).toEqual(["Mine"]);
    }
  });

  test("leaves the issues of parts, rules and callbacks alone", () => {
    expect(said(worded(t.object({ a: t.int, b: t.int })), { b: "" })).not.toContain("Mine");
    expect(said(worded(t.array(t.int)), [""])).not.toContain("Mine");
    expect(said(worded(t.string.with(t.minLength(1, "Short"))), "")).toEqual(["Short"]);
    const rule = t.refine(() => false, { code: "value", message: "Rule" });
    expect(said(worded(t.int.with(rule)), 1)).toEqual(["Rule"]);
    const failing = t.custom(t.int, {
      decode: (_, ctx): number => ctx.fail("Callback", { code: "value" }),
      encode: (value) => value,
    });
    expect(said(worded(failing), 1)).toEqual(["Callback"]);
  });

  test("an object words only the codes that it names", () => {
    const day = t.withMessage(t.date, { missing: "Empty", format: ({ code }) => `Bad ${code}` });
    expect(inField(day, undefined)).toEqual(["Empty"]);
    expect(inField(day, null)).toEqual(["Empty"]);
    expect(inField(day, "soon")).toEqual(["Bad format"]);
    expect(inField(day, 5)).toEqual(inField(t.date, 5));
  });

  test("a union's tag is the union's own", () => {
    const card = t.object({ kind: t.literal("card"), number: t.string });
    const cash = t.object({ kind: t.literal("cash") });
    for (const codec of [
      t.union([card, cash]),
      t.tagged("kind", { card: t.object({ n: t.int }) }),
    ]) {
      expect(said(worded(codec), {})).toEqual(["Mine"]);
      expect(said(worded(codec), { kind: "other" })).toEqual(["Mine"]);
      expect(said(worded(codec), { kind: "card" })).not.toContain("Mine");
    }
  });

  test("in forms and queries", () => {
    const Form = t.object({
      price: t.withMessage(t.decimal, { missing: "Enter a price" }),
      count: worded(t.int),
      terms: worded(t.literal(true)),
    });
    const expected = ["Enter a price", "Mine", "Mine"];
    expect(messagesOf(t.decodeForm(Form, new URLSearchParams("price=&count=")))).toEqual(expected);
    expect(messagesOf(t.decodeQuery(Form, "count=1,000&terms=no"))).toEqual(expected);
  });

  test("stays on a derived codec", () => {
    const Base = worded(t.object({ a: worded(t.date), b: t.int }));
    const swapped = t.override(Base, [[t.date, t.epochMillis]]);
    for (const codec of [t.pick(Base, ["a"]), t.partial(Base), t.patch(Base), swapped]) {
      expect(said(codec, 1)).toEqual(["Mine"]);
      expect(said(codec, { a: [], b: 1 })).toEqual(["Mine"]);
    }
  });

  test.each([[undefined], [5], [{ mising: "x" }], [{ length: "x" }], [{ type: 5 }]])(
    "refuses %j",
    (message) => expect(() => t.withMessage(t.int, message as never)).toThrow(/^withMessage: /),
  );
});

describe("a rule's message may be a function", () => {
  const message: t.Message = (issue) => `Broke ${String(issue.params?.["rule"])}`;
  const odd = (value: number): boolean => value % 2 === 1;

  test.each<[string, t.AnyField, unknown]>([
    ["min", t.int.with(t.min(3, message)), 2],
    ["multipleOf", t.int.with(t.multipleOf(3, message)), 2],
    ["maxLength", t.string.with(t.maxLength(0, message)), "a"],
    ["email", t.string.with(t.email(message)), "a"],
    ["unique", t.array(t.int).with(t.unique(message)), [1, 1]],
    ["refine", t.int.with(t.refine(odd, message)), 2],
    ["refine", t.int.with(t.refine(odd, { message })), 2],
    ["odd", t.int.with(t.defineRule({ name: "odd", test: odd, message })), 2],
  ])("%s", (name, codec, wire) => expect(said(codec, wire)).toEqual([`Broke ${name}`]));

  test("refineAsync", async () => {
    const result = await t.decodeAsync(t.int.with(t.refineAsync(odd, message)), 2);
    expect(messagesOf(result)).toEqual(["Broke refineAsync"]);
  });

  test("undefined keeps the built-in message", () => {
    expect(said(t.int.with(t.min(3, () => undefined)), 2)).toEqual(said(t.int.with(t.min(3)), 2));
  });

  test("it sees no secret", () => {
    const pin = t.secret(t.int.with(t.max(9, (issue) => JSON.stringify(issue))));
    expect(said(pin, 4711).join()).toMatch(/^(?!.*4711).*range\.max/);
  });
});

test("a rule that throws after an earlier one has failed adds no issue", () => {
  const secure = t.refine((text: string) => new URL(text).protocol === "https:", "Use https");
  expect(said(t.string.with(t.uri("No link"), secure), "shop")).toEqual(["No link"]);
  expect(said(t.string.with(t.maxLength(3, "Long"), secure), "http://a")).toEqual([
    "Long",
    "Use https",
  ]);
  expect(said(t.string.with(secure), "shop")[0]).toMatch(/^an error was thrown/);
});

test("an empty number or date input counts as missing", () => {
  expect(said(t.withMessage(t.number, { missing: "Mine" }), NaN)).toEqual(["Mine"]);
  expect(said(t.withMessage(t.date, { missing: "Mine" }), new Date(NaN))).toEqual(["Mine"]);
  expect(said(t.withMessage(t.number, { missing: "Mine" }), "a")).not.toEqual(["Mine"]);
});

test("an absent key gets the message of the codec after preprocess or pipe", () => {
  const [first, second] = [t.withMessage(t.any, "First"), t.withMessage(t.int, "Second")];
  expect(inField(t.preprocess(Number, second), undefined)).toEqual(["Second"]);
  expect(inField(t.pipe(t.any, second), undefined)).toEqual(["Second"]);
  expect(inField(t.pipe(first, second), undefined)).toEqual(["First"]);
});
