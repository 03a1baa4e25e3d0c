import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { faults, issuesIn, messages, warningsIn } from "../testing/outcomes.js";

describe("optional, nullable and nullish", () => {
  const Row = t.object({ a: t.optional(t.int), b: t.nullable(t.int), c: t.nullish(t.int) });

  it("keep absent and null apart", () => {
    expect(t.decodeOrThrow(Row, { a: undefined, b: null })).toStrictEqual({ b: null });
    expect(faults(t.decode(Row, { a: null, c: null }))).toEqual(["type $.a", "missing $.b"]);
    expect(messages(t.decode(Row, { b: "x" }))).toEqual([
      'expected an integer or null, got the string "x"',
    ]);
  });

  it("omitNulls drops null from nullish fields only", () => {
    expect(t.stringify(Row, { a: undefined, b: null, c: null }, { omitNulls: true })).toBe(
      '{"b":null}',
    );
  });

  it("work at the root of a call", () => {
    expect(t.decode(t.optional(t.int), undefined)).toEqual({ ok: true, value: undefined });
    expect(t.decodeOrThrow(t.withDefault(t.int, 3), undefined)).toBe(3);
  });
});

describe("withDefault", () => {
  const Config = t.object({
    log: t.withDefault(t.object({ level: t.withDefault(t.string, "info") }), {}),
  });

  it("fills the defaults inside a default, both ways", () => {
    expect(t.decodeOrThrow(Config, {})).toEqual({ log: { level: "info" } });
    expect(t.stringify(Config, {})).toBe('{"log":{"level":"info"}}');
    expect(faults(t.validate(Config, { log: {} }))).toEqual(["missing $.log.level"]);
  });

  it("gives a fresh deep value each time", () => {
    const Row = t.object({ data: t.withDefault(t.json, { list: [] }) });
    const [first, second] = [t.decodeOrThrow(Row, {}), t.decodeOrThrow(Row, {})] as {
      data: { list: unknown[] };
    }[];
    expect(first?.data.list).not.toBe(second?.data.list);
  });

  it("calls a function each time, and checks what it gives", () => {
    let next = 0;
    const Row = t.object({ id: t.withDefault(t.int, () => ++next / 2) });
    expect(faults(t.decode(Row, {}))).toEqual(["type $.id"]);
    expect(t.decodeOrThrow(Row, {})).toEqual({ id: 1 });
  });

  it("takes null for absent only when asked", () => {
    expect(t.decode(t.object({ n: t.withDefault(t.int, 1) }), { n: null }).ok).toBe(false);
    expect(
      t.decodeOrThrow(t.object({ n: t.withDefault(t.int, 1, { onNull: true }) }), { n: null }),
    ).toEqual({ n: 1 });
  });

  it("throws for a default that does not fit", () => {
    expect(() => t.withDefault(t.int, 0.5)).toThrow(
      /the default does not fit its codec: expected an integer/,
    );
  });

  it("is filled before a rule's callback sees an Input", () => {
    const Range = t
      .object({ from: t.withDefault(t.int, 0), to: t.int })
      .with(t.refine(({ from, to }) => from <= to, { message: "backwards" }));
    expect(t.encode(Range, { to: 1 })).toEqual({ from: 0, to: 1 });
    expect(messages(() => t.encode(Range, { to: -1 }))).toEqual(["backwards"]);
  });
});

describe("fallback", () => {
  it("turns a bad value's issues into warnings, when decoding only", () => {
    const Row = t.object({
      tags: t.fallback(t.array(t.string), []),
      note: t.fallback(t.optional(t.string), undefined),
    });
    const result = t.decode(Row, { tags: [1, "a", 2], note: 5 });
    expect(result.ok && result.value).toStrictEqual({ tags: [] });
    expect(warningsIn(result)).toEqual(["type $.tags[0]", "type $.tags[2]", "type $.note"]);
    expect(faults(t.decode(Row, {}))).toEqual(["missing $.tags"]);
    expect(faults(() => t.encode(Row, { tags: 1 } as never))).toEqual(["type $.tags"]);
  });
});

describe("rename", () => {
  const Row = t.object({ colour: t.rename("color", t.string, { aliases: ["tint"] }) });

  it("reads an alias, and writes the name", () => {
    expect(t.encode(Row, t.decodeOrThrow(Row, { tint: "red" }))).toEqual({ color: "red" });
    expect(faults(t.decode(Row, { tint: 1 }))).toEqual(["type $.tint"]);
  });

  it("refuses a name beside its alias, whichever comes first", () => {
    expect(faults(t.decode(Row, { color: "red", tint: "red" }))).toEqual(["duplicate_key $.tint"]);
    expect(faults(t.decode(Row, { tint: "red", color: "red" }))).toEqual(["duplicate_key $.tint"]);
  });
});

describe("inline", () => {
  const Paging = t.object(
    { pageSize: t.int64, pageToken: t.optional(t.string) },
    { naming: "snake_case" },
  );
  const Search = t.object({ q: t.string, paging: t.inline(Paging) }, { unknownKeys: "reject" });

  it("puts the fields in the parent, with their own naming and exact digits", () => {
    const text = '{"q":"a","page_size":9007199254740993}';
    expect(t.parseOrThrow(Search, text)).toEqual({
      q: "a",
      paging: { pageSize: 9007199254740993n },
    });
    expect(t.stringify(Search, t.parseOrThrow(Search, text))).toBe(text);
  });

  it("reports at wire paths, once, under the parent's unknownKeys", () => {
    expect(
      faults(t.parse(Search, '{"q":"a","page_size":1,"page_size":2,"page_token":1,"paging":1}')),
    ).toEqual(["duplicate_key $.page_size", "type $.page_token", "unknown_key $.paging"]);
  });

  it("is absent, when optional, only if all its keys are", () => {
    const Maybe = t.object({ paging: t.optional(t.inline(Paging)) });
    expect(t.decodeOrThrow(Maybe, {})).toStrictEqual({});
    expect(faults(t.decode(Maybe, { page_token: "a" }))).toEqual(["missing $.page_size"]);
  });

  it("takes only an object, and not its own parent", () => {
    expect(() => t.object({ a: t.inline(t.record(t.int)) })).toThrow(/"a": only an object/);
    const Loop: t.Codec<unknown, object> = t.object({
      get self() {
        return t.inline(Loop);
      },
    });
    expect(() => t.decode(Loop, {})).toThrow(/inline in itself/);
  });
});

describe("secret", () => {
  const leak = (value: unknown): never => {
    throw new Error(`bad ${String(value)}`);
  };

  it.each<[string, t.AnyField]>([
    ["a wrong type", t.secret(t.int)],
    ["a rule outside it", t.secret(t.string).with(t.email())],
    ["a near miss", t.secret(t.enumOf(["hunter3"]))],
    ["a callback's error", t.custom(t.secret(t.string), { decode: leak, encode: leak })],
    [
      "another union member",
      t.union([t.literal("none"), t.secret(t.string.with(t.minLength(20)))]),
    ],
    ["the object that should hold it", t.object({ password: t.secret(t.string) })],
    [
      "a delegated codec",
      t.custom(t.unknown, {
        decode: (wire, ctx) => ctx.decode(t.secret(t.int), wire),
        encode: leak,
      }),
    ],
  ])("is not quoted by %s", (_, codec) => {
    const text = '{"key":"hunter2"}';
    const issues = issuesIn(t.parse(t.object({ key: codec }), text));
    expect(issues).toMatchObject([{ sensitive: true }]);
    expect(JSON.stringify(issues) + t.formatIssues(issues, { source: text })).not.toContain(
      "hunter2",
    );
  });

  it("gives only the JSON type, and makes its neighbours' issues sensitive", () => {
    expect(
      issuesIn(t.decode(t.object({ pin: t.secret(t.int), age: t.int }), { pin: "1", age: "2" })),
    ).toMatchObject([
      { received: "string", message: "expected an integer, got a string", sensitive: true },
      { received: 'the string "2"', sensitive: true },
    ]);
  });

  it("is not quoted by a warning", () => {
    const result = t.decode(t.secret(t.enumWithDefault(["a"], "b")), "hunter2");
    expect(warningsIn(result)).toEqual(["value $"]);
    expect(JSON.stringify(result)).not.toContain("hunter2");
  });
});

describe("modifiers", () => {
  it("nest in any order", () => {
    const modifiers: ((codec: t.AnyField) => t.AnyField)[] = [
      (codec) => t.rename("N", codec),
      (codec) => t.withDefault(codec, 5),
      (codec) => t.nullable(codec),
      (codec) => t.secret(codec),
      (codec) => t.describe(t.brand(codec, "Count"), { description: "A count." }),
    ];
    const orders = (left: typeof modifiers, codec: t.AnyField): t.AnyField[] =>
      left.length
        ? left.flatMap((next) =>
            orders(
              left.filter((other) => other !== next),
              next(codec),
            ),
          )
        : [codec];
    for (const n of orders(modifiers, t.int)) {
      const Rows = t.array(t.object({ n }));
      expect(t.decodeOrThrow(Rows, [{}, { N: null }, { N: 1 }])).toEqual([
        { n: 5 },
        { n: null },
        { n: 1 },
      ]);
      expect(issuesIn(t.decode(Rows, [{ N: "x" }]))).toMatchObject([
        { path: [0, "N"], received: "string" },
      ]);
    }
  });
});

describe("omitNulls", () => {
  const { applyPatch, decodeInto, decodeOrThrow, encode } = t.withOptions({ omitNulls: true });
  const Note = t.object({ text: t.nullish(t.string), size: t.withDefault(t.int, 1) });

  it("changes what is written, and no typed value", () => {
    const note = { text: null, size: 1 };
    const Page = t.object({ note: t.withDefault(Note, { text: null }) });
    expect(decodeOrThrow(Page, {})).toEqual({ note });
    expect(applyPatch(Note, { text: "a" }, { text: null })).toEqual({ ok: true, value: note });
    const target = { note };
    decodeInto(t.object({ note: t.inline(Note) }), target, { size: 2 });
    expect(target).toEqual({ note: { text: null, size: 2 } });
    const Cleared = Note.with(t.refine(({ text }) => text === null));
    expect(encode(Cleared, { text: null })).toEqual({ size: 1 });
  });
});
