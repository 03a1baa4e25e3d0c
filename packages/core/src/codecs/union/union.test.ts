import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, messages, warningsIn } from "../../testing/outcomes.js";

const Sale = t.object({ type: t.literal("sale"), total: t.number });
const Refund = t.object({ reason: t.string, type: t.literal("refund") });

describe("a literal beside a member with a rule", () => {
  const link = t.string.with(t.minLength(2, "Too short"), t.uri("Bad URL"));

  it("leaves the issue to that rule, in either order", () => {
    expect(messages(t.decode(t.union([t.literal(""), link]), "xy"))).toEqual(["Bad URL"]);
    expect(messages(t.validate(t.union([link, t.literal("")]), "xy"))).toEqual(["Bad URL"]);
    expect(messages(t.decode(t.union([t.literal(""), link]), "x"))).toEqual([
      "Too short",
      "Bad URL",
    ]);
    const limit = t.union([t.literal(-1), t.int.with(t.min(1, "At least 1"))]);
    expect(messages(t.decode(limit, 0))).toEqual(["At least 1"]);
  });

  it("keeps the issue where the value is nearly the literal", () => {
    const since = t.union([t.enumOf(["today"]), t.date]);
    expect(messages(t.decode(since, "todya"))[0]).toContain('did you mean "today"');
    expect(faults(t.decode(since, "2031-02-31T00:00:00Z"))).toEqual(["format $"]);
  });
});

describe("tags", () => {
  const Event = t.union([Sale, Refund]);

  it("pick one member, whose issues alone are reported", () => {
    expect(faults(t.decode(Event, { total: 1, type: "refund" }))).toEqual(["missing $.reason"]);
    expect(faults(() => t.encode(Event, { total: "1", type: "sale" } as never))).toEqual([
      "type $.total",
    ]);
  });

  it("are reported when absent or unlisted", () => {
    expect(faults(t.decode(Event, { total: 1 }))).toEqual(["missing $.type"]);
    expect(messages(t.decode(Event, { type: "refnud" }))).toEqual([
      'expected "sale" or "refund", got the string "refnud"; did you mean "refund"?',
    ]);
  });

  const Text = t.object({ type: t.literal("text") });
  const Photo = t.object({ type: t.literal("media"), format: t.literal("photo") });
  const Clip = t.object({ type: t.literal("media"), format: t.literal("clip"), seconds: t.number });

  it.each([
    ["flat", t.union([Text, Photo, Clip])],
    ["as a union in a union", t.union([Text, t.union([Photo, Clip])])],
    ["split across unions", t.union([Photo, t.union([Text, Clip])])],
  ])("work on two levels, %s", (_, Post) => {
    expect(faults(t.decode(Post, { type: "media", format: "clip", seconds: "x" }))).toEqual([
      "type $.seconds",
    ]);
    expect(faults(t.decode(Post, { type: "media", format: "gif" }))).toEqual(["value $.format"]);
  });

  it("are found in nested objects, inline fields and classes, and under other names", () => {
    const nested = (kind: string, key: string) =>
      t.object({ meta: t.object({ kind: t.literal(kind) }), [key]: t.int, also: t.int });
    expect(
      faults(
        t.decode(t.union([nested("a", "x"), nested("b", "y")]), { meta: { kind: "b" }, x: 1 }),
      ),
    ).toEqual(["missing $.y", "missing $.also"]);

    class Dog {
      kind = "dog" as const;
      barks = true;
    }
    const Pet = t.union([
      t.classOf(Dog, {
        kind: t.rename("@kind", t.literal("dog"), { aliases: ["old"] }),
        barks: t.boolean,
      }),
      t.object({
        head: t.inline(t.object({ kind: t.rename("@kind", t.literal("cat")) })),
        lives: t.int,
      }),
    ]);
    expect(t.decodeOrThrow(Pet, { old: "dog", barks: false })).toBeInstanceOf(Dog);
    expect(faults(t.decode(Pet, { "@kind": "cat", barks: true }))).toEqual(["missing $.lives"]);
    expect(t.encode(Pet, { head: { kind: "cat" }, lives: 9 })).toEqual({
      "@kind": "cat",
      lives: 9,
    });
  });

  it("give a catch-all member only the unlisted ones", () => {
    for (const Open of [
      t.union([Sale, t.object({ type: t.string })]),
      t.union([t.object({ type: t.string }), Sale]),
    ]) {
      expect(t.decodeOrThrow(Open, { type: "refund" })).toEqual({ type: "refund" });
      expect(faults(t.decode(Open, { type: "sale", total: "x" }))).toEqual(["type $.total"]);
      expect(faults(() => t.encode(Open, { type: "sale" }))).toEqual(["missing $.total"]);
    }
  });

  it.each([
    [null, t.nullable(t.string)],
    [null, t.union([t.string, t.literal(null)])],
    [true, t.boolean],
    [false, t.nullish(t.boolean)],
  ])("do not take %s from a member whose field names it", (value, named) => {
    const Reply = t.union([
      t.object({ state: t.literal(value), data: t.int }),
      t.object({ state: named, code: t.int }),
    ]);
    for (const reply of [
      { state: value, data: 1 },
      { state: value, code: 2 },
    ]) {
      expect(t.decodeOrThrow(Reply, reply)).toEqual(reply);
      expect(t.encode(Reply, reply)).toEqual(reply);
    }
  });

  it("do not take a value from a member that another literal picks", () => {
    const Mixed = t.union([
      t.object({ kind: t.literal("a"), status: t.string }),
      t.object({ kind: t.literal("b"), status: t.literal("ok") }),
      t.object({ status: t.literal("error") }),
      t.object({ status: t.literal("late") }),
    ]);
    expect(t.decodeOrThrow(Mixed, { kind: "a", status: "ok" })).toEqual({
      kind: "a",
      status: "ok",
    });
  });

  it("may have a default, and be coerced", () => {
    const Page = t.union([
      t.object({ v: t.withDefault(t.literal(1), 1) }),
      t.object({ v: t.literal(2), size: t.int }),
    ]);
    expect(t.decodeOrThrow(Page, {})).toEqual({ v: 1 });
    expect(t.decodeOrThrow(Page, { v: "2", size: "5" }, { coerce: true })).toEqual({
      v: 2,
      size: 5,
    });
  });

  it("must tell tagged members apart", () => {
    const Twin = t.object({ type: t.literal("sale"), other: t.int });
    expect(() => t.union([Sale, Refund, Twin])).toThrow(/members 0 and 2.*"type": "sale"/);
    const reply = (key: string) => t.object({ jsonrpc: t.enumOf(["2.0"]), [key]: t.json });
    expect(
      t.decode(t.union([reply("result"), reply("error")]), { jsonrpc: "2.0", error: 1 }).ok,
    ).toBe(true);
  });
});

describe("unknownTag", () => {
  const Event = t.union([Sale, Refund], { unknownTag: "other" });

  it("keeps an object with an unlisted tag whole, and writes it back", () => {
    const text = '{"id":7205759403792793601,"type":"other"}';
    const value = t.parseOrThrow(Event, text);
    expect(value).toEqual({ type: "other", raw: { id: 7205759403792793601n, type: "other" } });
    expect(t.stringify(Event, value)).toBe(text);
  });

  it("still refuses a broken known member, and a tag that is absent or of another type", () => {
    expect(
      [{ type: "sale" }, {}, { type: 5 }].flatMap((wire) => faults(t.decode(Event, wire))),
    ).toEqual(["missing $.total", "missing $.type", "value $.type"]);
  });

  it("writes no raw object that would read back as a known member", () => {
    expect(faults(() => t.encode(Event, { type: "other", raw: { type: "sale" } }))).toEqual([
      "value $.raw",
    ]);
  });

  it("works with one member, and needs a free tag", () => {
    expect(t.decode(t.union([Sale], { unknownTag: "other" }), { type: "x" }).ok).toBe(true);
    expect(() => t.union([Sale, Refund], { unknownTag: "sale" })).toThrow(/already/);
    expect(() => t.union([t.string, t.int], { unknownTag: "other" })).toThrow(/literal field/);
  });
});

describe("with no tag", () => {
  it("the member that drops the fewest keys at any depth wins, both ways", () => {
    const Few = t.object({ user: t.object({ id: t.int }) });
    const More = t.object({ user: t.object({ id: t.int, name: t.string }) });
    const value = { user: { id: 1, name: "a" } };
    expect(t.decodeOrThrow(t.union([Few, More]), value)).toEqual(value);
    expect(t.encode(t.union([Few, More]), value)).toEqual(value);
  });

  it("the first wins among equals", () => {
    expect(t.decodeOrThrow(t.union([t.int64, t.int]), 1)).toBe(1n);
  });

  it("the closest member's issues are given", () => {
    const Shape = t.union([
      t.string,
      t.object({ w: t.int, h: t.int, d: t.int }),
      t.object({ r: t.int }),
    ]);
    expect(faults(t.decode(Shape, { r: "x" }))).toEqual(["type $.r"]);
    expect(messages(t.decode(t.union([t.literal("a"), t.literal("b"), t.int]), "c"))).toEqual([
      'expected "a" or "b", got the string "c"',
    ]);
  });

  it("one issue lists the alternatives when no type is right", () => {
    const Id = t.union([t.string, t.union([t.int, t.array(t.int)])]);
    expect(t.decode(Id, true)).toMatchObject({
      issues: [{ code: "union", message: "expected a string, an integer or an array, got true" }],
    });
    expect(faults(t.decode(Id, {}))).toEqual(["union $"]);
  });

  it("losing members leave no warnings", () => {
    const Lenient = t.object({ a: t.fallback(t.int, 0) });
    const codec = t.union([Lenient, t.object({ a: t.string, b: t.int })]);
    expect(warningsIn(t.decode(codec, { a: "x", b: 1 }))).toEqual([]);
    expect(warningsIn(t.decode(codec, { a: "x" }))).toEqual(["type $.a"]);
  });

  it("a recursive union decides about each object once", () => {
    let calls = 0;
    const counted = t.custom(t.int, { decode: (n) => (calls++, n), encode: (n) => (calls++, n) });
    const member = (key: string) =>
      t.object({ n: counted, next: t.nullable(t.lazy(() => Chain)), [key]: t.int });
    const Chain: t.Codec = t.union([member("a"), member("b")]);
    let value: unknown = null;
    for (let level = 0; level < 20; level++) value = { n: 1, next: value, b: 1 };
    t.encode(Chain, t.decodeOrThrow(Chain, value));
    expect(calls).toBe(2 * 2 * 20);
  });

  it("an object that is met again has its issues where it stands", () => {
    const next = t.nullable(t.lazy(() => Link));
    const Link = t.union([t.object({ next, left: t.int }), t.object({ next, right: t.int })]);
    const shared = { next: null, right: "x" };
    const Pair = t.union([t.tuple([Link, Link]), t.tuple([Link, Link, t.never])]);
    expect(faults(t.decode(Pair, [shared, { next: shared, right: 1 }]))).toEqual([
      "missing $[0].left",
      "missing $[1].next.left",
    ]);
  });

  it("an object that is met twice has its warnings at both places", () => {
    const Inner = t.union([t.object({ a: t.fallback(t.int, 0) }), t.object({ b: t.int })]);
    const shared = { a: "x" };
    const Outer = t.union([t.array(Inner), t.tuple([t.never])]);
    expect(warningsIn(t.decode(Outer, [shared, shared]))).toEqual(["type $[0].a", "type $[1].a"]);
  });
});

describe("a member that would bend the value", () => {
  class Celsius {
    constructor(readonly degrees: number) {}
  }
  const Temperature = t.custom(t.string, {
    decode: (text) => new Celsius(parseFloat(text)),
    encode: (value) => `${value.degrees}C`,
  });

  it("loses, where it is a custom codec with no `is`", () => {
    const Path = t.custom(t.string, {
      decode: (text) => text.split("/"),
      encode: (parts) => parts.join("/"),
    });
    const Any = t.union([Temperature, Path, t.int, t.date]);
    for (const codec of [t.array(Any), t.compile(t.array(Any))]) {
      const values = [new Celsius(3), ["a", "b"], 1, new Date(0)];
      expect(t.stringify(codec, values)).toBe('["3C","a/b",1,"1970-01-01T00:00:00.000Z"]');
    }
    const Link = t.custom(t.string, { decode: (href) => new URL(href), encode: String });
    expect(t.encode(t.union([Link, t.int]), 1)).toBe(1);
    const Nested = t.union([t.object({ at: Temperature }), t.object({ at: t.int })]);
    expect(t.encode(Nested, { at: 1 })).toEqual({ at: 1 });
  });

  it("loses, where it is an object that would write a URL as {}", () => {
    const Link = t.union([t.object({ title: t.optional(t.string) }), t.url]);
    for (const codec of [Link, t.compile(Link)]) {
      expect(t.stringify(codec, new URL("https://example.com/"))).toBe('"https://example.com/"');
    }
  });
});

describe("an unlisted tag", () => {
  const Other = t.object({ kind: t.literal("b"), pin: t.secret(t.int) });

  it("is quoted unless the tag itself is secret", () => {
    const Tag = t.object({ kind: t.literal("a") });
    const said = (member: t.AnyCodec) =>
      JSON.stringify(t.decode(t.union([member, Other]), { kind: "hunter2" }));
    expect(said(Tag)).toContain("hunter2");
    expect(said(t.object({ kind: t.secret(t.literal("a")) }))).not.toContain("hunter2");
    expect(said(t.secret(Tag))).not.toContain("hunter2");
    expect(said(t.object({ tag: t.inline(t.secret(Tag)) }))).not.toContain("hunter2");
  });

  it("must really be unlisted to be written back", () => {
    const Open = t.union([Sale, Refund], { unknownTag: "other" });
    expect(messages(() => t.encode(Open, { type: "other", raw: { type: "sale" } }))).toEqual([
      "expected an object with an unlisted tag, got one with a member's tag",
    ]);
  });
});
