import { describe, expect, it } from "vitest";
import * as t from "../index.js";
import { faults, issuesIn, messages } from "../testing/outcomes.js";

const passes = (codec, wires) => wires.map((wire) => t.decode(codec, wire).ok);

describe("min, max, gt and lt", () => {
  it("include or leave out the bound, both ways", () => {
    expect(passes(t.int.with(t.min(1), t.max(3)), [0, 1, 3, 4])).toEqual([
      false,
      true,
      true,
      false,
    ]);
    expect(passes(t.number.with(t.gt(1), t.lt(3)), [1, 1.5, 3])).toEqual([false, true, false]);
    expect(faults(() => t.encode(t.int.with(t.min(1)), 0))).toEqual(["range $"]);
  });

  it("name the rule and its bound", () => {
    expect(issuesIn(t.decode(t.int.with(t.min(18)), 17))).toMatchObject([
      { message: "expected at least 18, got 17", params: { rule: "min", bound: 18 } },
    ]);
    expect(messages(t.decode(t.int.with(t.min(18, "too young")), 17))).toEqual(["too young"]);
  });

  it("compare bigints and decimals beyond a double's digits", () => {
    const ids = t.int64.with(t.max(9007199254740992n));
    expect(passes(ids, ["9007199254740992", "9007199254740993"])).toEqual([true, false]);
    const price = t.decimal.with(t.gt("0.1"), t.max(10));
    const wires = ["0.10", "0.1000000000000000000001", "9.5", "1e1", "10.00000000000000000001"];
    expect(passes(price, wires)).toEqual([false, true, true, true, false]);
  });

  it("compare dates, and keep the bound that they were given", () => {
    const bound = new Date("2031-01-01T00:00:00Z");
    const codec = t.date.with(t.min(bound));
    bound.setTime(0);
    expect(messages(t.decode(codec, "2031-01-01T00:30:00+01:00"))).toEqual([
      "expected a date no earlier than 2031-01-01T00:00:00.000Z, got 2030-12-31T23:30:00.000Z",
    ]);
  });

  const version = t.custom(t.string, {
    decode: (text) => text.split(".").map(Number),
    encode: (parts) => parts.join("."),
    compare: (a, b) => a[0] - b[0] || a[1] - b[1],
  });

  it("ask a custom codec's compare, through wrappers and lazy", () => {
    const wrapped = t
      .nullable(
        t.describe(
          t.lazy(() => version),
          {},
        ),
      )
      .with(t.min([1, 9]));
    expect(passes(wrapped, ["1.10", "1.8", null])).toEqual([true, false, true]);
    expect(issuesIn(t.decode(wrapped, "1.8"))).toMatchObject([
      { message: 'expected at least "1.9", got "1.8"', params: { bound: "1.9" } },
    ]);
  });

  it("turn what compare throws into an issue", () => {
    const cause = new Error("no order");
    const compare = () => {
      throw cause;
    };
    const codec = t.custom(t.int, { decode: (n) => n, encode: (n) => n, compare }).with(t.min(1));
    expect(issuesIn(t.decode(codec, 1))[0].cause).toBe(cause);
  });

  it("refuse a codec or a bound that they cannot compare", () => {
    expect(() => t.string.with(t.min(3))).toThrow(/minLength/);
    expect(() => t.union([t.int, t.string]).with(t.min(3))).toThrow(/not for string/);
    expect(() => t.date.with(t.min(3))).toThrow(/not for date/);
    expect(() => t.int.with(t.min(new Date(0)))).toThrow(/not for int/);
    expect(() => t.int.with(t.min(NaN))).toThrow(/finite/);
    expect(() => t.date.with(t.min(new Date(NaN)))).toThrow(TypeError);
    expect(() => t.decode(t.lazy(() => t.string).with(t.min(1)), "a")).toThrow(/not for string/);
  });
});

describe("multipleOf", () => {
  it("is exact in decimal", () => {
    expect(
      passes(t.number.with(t.multipleOf(0.01)), [19.99, 0.07, 1e21, -0, 0.1 + 0.2, 1.005]),
    ).toEqual([true, true, true, true, false, false]);
    expect(passes(t.decimal.with(t.multipleOf("0.05")), ["19.90", "19.91", "1e4000"])).toEqual([
      true,
      false,
      true,
    ]);
    expect(
      passes(t.bigint.with(t.multipleOf(2)), ["9007199254740994", "9007199254740993"]),
    ).toEqual([true, false]);
  });

  it.each([0, -1, NaN, Infinity, "x"])("refuses the step %s", (step) => {
    expect(() => t.multipleOf(step)).toThrow(/positive/);
  });
});

describe("minLength and maxLength", () => {
  it("count code points", () => {
    const codec = t.string.with(t.minLength(2), t.maxLength(2));
    expect(passes(codec, ["😀", "😀😀", "ab", "abc", "😀😀😀"])).toEqual([
      false,
      true,
      true,
      false,
      false,
    ]);
    expect(messages(t.decode(codec, "😀"))).toEqual([
      "expected at least 2 characters, got 1 character",
    ]);
  });

  it.each([
    ["items", t.array(t.int), [1, 2]],
    ["items", t.set(t.int), new Set([1, 2])],
    [
      "keys",
      t.map(t.int, t.int),
      new Map([
        [1, 1],
        [2, 2],
      ]),
    ],
    ["keys", t.record(t.int), { size: 0, length: 0 }],
    ["bytes", t.bytes, Uint8Array.of(1, 2)],
    ["bytes", t.file, new File(["é"], "a.txt")],
  ])("count %s (%#)", (unit, codec, value) => {
    expect(t.is(codec.with(t.minLength(2), t.maxLength(2)), value)).toBe(true);
    expect(messages(t.validate(codec.with(t.minLength(3)), value))).toEqual([
      `expected at least 3 ${unit}, got 2 ${unit}`,
    ]);
  });

  it("refuse what has no length, and a bound that is no count", () => {
    expect(() => t.int.with(t.minLength(1))).toThrow(/not for int/);
    expect(() => t.object({}).with(t.maxLength(1))).toThrow(/not for object/);
    expect(() => t.minLength(-1)).toThrow(/count/);
  });
});

describe("unique", () => {
  it("points at each repeat", () => {
    expect(
      issuesIn(t.decode(t.array(t.string).with(t.unique()), ["a", "b", "a", "a"])),
    ).toMatchObject([
      { code: "value", path: [2], message: "expected distinct items, got a repeat of item 0" },
      { path: [3], params: { rule: "unique", first: 0 } },
    ]);
  });

  it("compares what would be written, not what came", () => {
    const repeats = (item, wires) => !t.decode(t.array(item).with(t.unique()), wires).ok;
    expect(repeats(t.date, ["2031-01-01T01:00:00+01:00", "2031-01-01T00:00:00Z"])).toBe(true);
    expect(
      repeats(t.json, [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ]),
    ).toBe(true);
    expect(repeats(t.object({ a: t.withDefault(t.int, 1) }), [{ dropped: 1 }, { a: 1 }])).toBe(
      true,
    );
    expect(repeats(t.decimal, ["1.0", "1.00"])).toBe(true);
    expect(repeats(t.decimal, ["1.0", "1.00000000000000000001"])).toBe(false);
    expect(repeats(t.json, [1, "1", [1], { 0: 1 }])).toBe(false);
  });

  it("fills defaults before it compares what is encoded", () => {
    const codec = t.array(t.object({ a: t.withDefault(t.int, 1) })).with(t.unique());
    expect(faults(() => t.encode(codec, [{}, { a: 1 }]))).toEqual(["value $[1]"]);
  });

  it("does not take masked items for equal", () => {
    const card = t.object({ number: t.visibleIn(["admin"], t.string, { mask: () => "***" }) });
    const cards = t.view(t.array(card).with(t.unique()), "public");
    expect(t.decode(cards, [{ number: "1" }, { number: "2" }]).ok).toBe(true);
  });

  it("compares a custom codec's own items", () => {
    const words = t.custom(t.string, {
      decode: (text) => text.split(" "),
      encode: (list) => list.join(" "),
    });
    expect(passes(words.with(t.unique()), ["a b", "a a"])).toEqual([true, false]);
  });

  it("does not encode nested lists exponentially often", () => {
    let calls = 0;
    const label = t.custom(t.int, { decode: (n) => n, encode: (n) => (calls++, n) });
    const tree = t.object({
      label,
      get children() {
        return t.array(tree).with(t.unique());
      },
    });
    let wire = { label: 0, children: [] };
    for (let depth = 1; depth <= 30; depth++)
      wire = { label: depth, children: [wire, { label: -1, children: [] }] };
    expect(t.decode(tree, wire).ok).toBe(true);
    expect(calls).toBeLessThan(30 * 61);
  });
});

describe("pattern", () => {
  it.each([/^a/g, /a/y])("answers alike each time for %s", (expression) => {
    expression.lastIndex = 1;
    expect(passes(t.string.with(t.pattern(expression)), ["a", "a", "b", "a"])).toEqual([
      true,
      true,
      false,
      true,
    ]);
    expect(expression.lastIndex).toBe(1);
  });
});

describe("tidying steps", () => {
  it("run in order among the rules, and only when decoding", () => {
    const codec = t.string.with(t.trim(), t.lowercase(), t.minLength(1));
    expect(t.decodeOrThrow(codec, "  Ada ")).toBe("ada");
    expect(faults(t.decode(codec, "  "))).toEqual(["length $"]);
    expect(t.decodeOrThrow(t.string.with(t.minLength(1), t.trim()), " ")).toBe("");
    expect(t.encode(codec, " Ada")).toBe(" Ada");
  });

  it("may give a value that an earlier rule refuses when encoding", () => {
    const codec = t.string.with(t.length(1), t.uppercase());
    expect(t.decodeOrThrow(codec, "ß")).toBe("SS");
    expect(faults(() => t.encode(codec, "SS"))).toEqual(["length $"]);
    expect(faults(t.decode(t.string.with(t.uppercase(), t.length(1)), "ß"))).toEqual(["length $"]);
  });

  it("hand normalize the context", () => {
    const codec = t.int.with(t.normalize((value, ctx) => Math.min(value, ctx.context)));
    expect(t.decodeOrThrow(codec, 9, { context: 5 })).toBe(5);
  });
});

describe("every built-in rule", () => {
  const cases = [
    [t.int, t.min(1), 0],
    [t.int64, t.max(1n), 2],
    [t.date, t.lt(new Date(0)), "2031-01-01T00:00:00Z"],
    [t.int64, t.multipleOf(2n), 3],
    [t.string, t.minLength(9), "hunter2"],
    [t.array(t.string), t.unique(), ["hunter2", "hunter2"]],
    [t.string, t.pattern(/^\d+$/), "hunter2"],
    [t.string, t.email(), "hunter2"],
  ];

  it.each(cases)(
    "lets null through, has JSON for params, and keeps a secret (%#)",
    (codec, rule, wire) => {
      expect(t.decode(t.nullable(codec).with(rule), null)).toEqual({ ok: true, value: null });
      const [{ params }] = issuesIn(t.decode(codec.with(rule), wire));
      expect(JSON.parse(JSON.stringify(params))).toEqual(params);
      for (const hidden of [t.secret(codec).with(rule), t.secret(codec.with(rule))]) {
        expect(JSON.stringify(issuesIn(t.decode(hidden, wire)))).not.toMatch(/hunter|2031|got \d/);
      }
    },
  );

  it("is reported, even after another has failed", () => {
    expect(faults(t.decode(t.string.with(t.minLength(5), t.email()), "a"))).toEqual([
      "length $",
      "format $",
    ]);
  });

  it("passes the absence that a fallback gives", () => {
    const codec = t.object({
      a: t.fallback(t.optional(t.string), undefined).with(t.trim(), t.email()),
    });
    expect(t.decodeOrThrow(codec, { a: 1 })).toEqual({});
  });
});
