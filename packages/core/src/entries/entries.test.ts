import { deepStrictEqual } from "node:assert";
import { describe, expect, it } from "vitest";
import { decodeEntries } from "./decode-entries.js";
import { encodeEntries } from "./encode-entries.js";
import * as t from "../index.js";
import { faults, messages } from "../testing/outcomes.js";
import { forRandomCodecs } from "../testing/random-codec.js";

function formOf(entries) {
  const form = new FormData();
  for (const [key, value] of entries) form.append(key, value);
  return form;
}

const valueOf = (result) => (result.ok ? result.value : result.issues);
const query = (fields, text, options?) => valueOf(t.decodeQuery(t.object(fields, options), text));

describe.each([
  ["decodeQuery", (codec, text) => t.decodeQuery(codec, text)],
  ["decodeForm", (codec, text) => t.decodeForm(codec, formOf(new URLSearchParams(text)))],
  ["decodeEnv", (codec, text) => t.decodeEnv(codec, Object.fromEntries(new URLSearchParams(text)))],
])("%s", (_, read) => {
  it("takes a blank for absent, except in a string", () => {
    const codec = t.object({ age: t.int, floor: t.optional(t.int), note: t.string, ok: t.boolean });
    expect(faults(read(codec, "age=&floor=&note=&ok=false"))).toEqual(["missing $.age"]);
    expect(valueOf(read(codec, "age=7&floor=&note=&ok=false"))).toStrictEqual({
      age: 7,
      note: "",
      ok: false,
    });
  });

  it("takes a blank for absent in what is a string only on the wire", () => {
    const codec = t.object({
      at: t.optional(t.date),
      price: t.optional(t.decimal),
      sort: t.withDefault(t.enumOf(["new", "old"]), "new"),
    });
    expect(valueOf(read(codec, "at=&price=&sort="))).toStrictEqual({ sort: "new" });
  });

  it("coerces exactly, and guesses at no other spelling", () => {
    const codec = t.object({ id: t.int64, price: t.decimal, zip: t.string });
    expect(valueOf(read(codec, "id=9007199254740993&price=19.90&zip=007"))).toEqual({
      id: 9007199254740993n,
      price: "19.90",
      zip: "007",
    });
    expect(faults(read(t.object({ a: t.int, b: t.boolean }), "a=0x10&b=maybe"))).toEqual([
      "type $.a",
      "type $.b",
    ]);
  });

  it("reads wire names, aliases and inline fields", () => {
    const codec = t.object(
      {
        pageSize: t.int,
        term: t.rename("q", t.string, { aliases: ["s"] }),
        range: t.inline(t.object({ ids: t.set(t.int) })),
      },
      { naming: "snake_case" },
    );
    expect(valueOf(read(codec, "page_size=5&s=x&ids=1"))).toEqual({
      pageSize: 5,
      term: "x",
      range: { ids: new Set([1]) },
    });
    expect(faults(read(codec, "page_size=5&s=x&q=y&ids=1"))).toEqual(["duplicate_key $.s"]);
  });

  it("needs a codec of an object", () => {
    expect(() => read(t.int, "")).toThrow("an object on the wire");
  });
});

describe("decodeQuery", () => {
  it("makes a list of repeated keys, of one key, and of none", () => {
    const fields = {
      a: t.array(t.int),
      b: t.array(t.string),
      c: t.array(t.int),
      d: t.optional(t.array(t.int)),
    };
    expect(query(fields, "?a=1&a=&a=2&b=x,y")).toStrictEqual({ a: [1, 2], b: ["x,y"], c: [] });
  });

  it("refuses a repeated key that is no list, unless it is dropped", () => {
    const codec = t.object({ a: t.optional(t.int), rows: t.array(t.int) });
    expect(faults(t.decodeQuery(codec, "a=1&a=2&other=1&other=2"))).toEqual(["duplicate_key $.a"]);
    expect(faults(t.decodeQuery(codec, "a=&a=2"))).toEqual(["duplicate_key $.a"]);
    expect(faults(t.decodeQuery(codec, "rows.0=1&rows.0=2"))).toEqual(["duplicate_key $.rows"]);
    expect(faults(t.decodeQuery(t.record(t.int), "a=1&a=2"))).toEqual(["duplicate_key $.a"]);
  });

  it("keeps a tuple's items in their places", () => {
    const codec = t.object({ at: t.tuple([t.number, t.string]) });
    expect(valueOf(t.decodeQuery(codec, "at=1.5&at=2"))).toEqual({ at: [1.5, "2"] });
    expect(faults(t.decodeQuery(codec, "at=&at=2"))).toEqual(["type $.at[0]"]);
    expect(faults(t.decodeQuery(codec, "at.1=2"))).toEqual(["type $.at[0]"]);
  });

  it("nests by dots and by brackets, where the codec nests", () => {
    const fields = {
      filter: t.object({ city: t.string, tags: t.array(t.string) }),
      items: t.array(t.object({ sku: t.string })),
      mode: t.rename("hub.mode", t.string),
    };
    const value = {
      filter: { city: "Oslo", tags: ["a"] },
      items: [{ sku: "x" }, { sku: "y" }],
      mode: "m",
    };
    expect(
      query(fields, "filter.city=Oslo&filter.tags=a&items.10.sku=y&items.9.sku=x&hub.mode=m"),
    ).toEqual(value);
    expect(
      query(fields, "filter[city]=Oslo&filter[tags][]=a&items[0][sku]=x&items[1].sku=y&hub.mode=m"),
    ).toEqual(value);
  });

  it("fills the defaults of a nested object that has no keys", () => {
    const page = t.object({ size: t.withDefault(t.int, 20) });
    expect(query({ page, other: t.optional(page) }, "")).toStrictEqual({ page: { size: 20 } });
  });

  it("reads records, whose keys may hold dots", () => {
    expect(valueOf(t.decodeQuery(t.record(t.array(t.int)), "a.b=1&a.b=2&c=3"))).toEqual({
      "a.b": [1, 2],
      c: [3],
    });
    expect(query({ by: t.map(t.int, t.object({ n: t.int })) }, "by.7.n=1")).toEqual({
      by: new Map([[7, { n: 1 }]]),
    });
  });

  it("shapes the keys for the member that a tag picks", () => {
    const [one, many] = [{ id: t.int }, { id: t.array(t.int) }];
    const union = t.union([
      t.object({ by: t.literal(1), ...one }),
      t.object({ by: t.literal(2), ...many }),
    ]);
    expect(valueOf(t.decodeQuery(union, "by=1&id=5"))).toEqual({ by: 1, id: 5 });
    expect(valueOf(t.decodeQuery(union, "by=2&id=5"))).toEqual({ by: 2, id: [5] });
    const tagged = t.tagged("by", { one: t.object(one), many: t.object(many) });
    expect(valueOf(t.decodeQuery(tagged, "by=many&id=5"))).toEqual({ id: [5] });
    expect(faults(t.decodeQuery(tagged, "by=one&id=5&id=6"))).toEqual(["duplicate_key $.id"]);
    expect(faults(t.decodeQuery(tagged, "by=one&by=many&id=5"))).toEqual(["duplicate_key $.by"]);
    expect(faults(t.decodeQuery(tagged, "by=all"))).toEqual(["value $.by"]);
  });

  it("gives one value to a union's scalar, and several to its list", () => {
    const fields = { a: t.union([t.int, t.array(t.int)]) };
    expect([query(fields, "a=1"), query(fields, "a=1&a=2")]).toEqual([{ a: 1 }, { a: [1, 2] }]);
  });

  it("heeds unknownKeys, and lets no key reach a prototype", () => {
    expect(
      query({ size: t.optional(t.int) }, "sise=1", { unknownKeys: "reject" })[0].message,
    ).toContain('did you mean "size"');
    const kept = query({}, "a=1&a=2&__proto__=x&__proto__.b=y", { unknownKeys: "keep" });
    expect(Object.entries(kept)).toEqual([
      ["a", ["1", "2"]],
      ["__proto__", "x"],
      ["__proto__.b", "y"],
    ]);
    const nested = valueOf(t.decodeQuery(t.record(t.record(t.string)), "__proto__[polluted]=y"));
    expect(Object.keys(nested)).toEqual(["__proto__"]);
    expect({}).not.toHaveProperty("polluted");
  });

  it("ends at maxDepth, and allocates nothing for a huge index", () => {
    const chain = t.object({
      get next() {
        return t.optional(chain);
      },
    });
    expect(t.decodeQuery(chain, `${"next.".repeat(5000)}x=1`)).toMatchObject({
      issues: [{ code: "limit" }],
    });
    expect(query({ a: t.array(t.int) }, "a[999999999]=1")).toEqual({ a: [1] });
  });

  it("refuses broken UTF-8 and what is no query", () => {
    expect(faults(t.decodeQuery(t.object({ a: t.string }), "a=%FF"))).toEqual(["syntax $"]);
    expect(query({ a: t.string }, "a=100%+%C3%A9")).toEqual({ a: "100% é" });
    expect(faults(t.decodeQuery(t.object({}), undefined))).toEqual(["type $"]);
  });
});

describe("decodeForm", () => {
  it("reads checkboxes as browsers send them", () => {
    const codec = t.object({
      news: t.boolean,
      ads: t.boolean,
      cookies: t.optional(t.boolean),
      terms: t.literal(true),
      word: t.string,
    });
    const form = formOf([
      ["news", "on"],
      ["terms", "on"],
      ["word", "on"],
    ]);
    expect(valueOf(t.decodeForm(codec, form))).toStrictEqual({
      news: true,
      ads: false,
      terms: true,
      word: "on",
    });
    expect(faults(t.decodeForm(codec, formOf([["word", ""]])))).toEqual(["missing $.terms"]);
    expect(faults(t.decodeQuery(t.object({ news: t.boolean }), ""))).toEqual(["missing $.news"]);
  });

  it("takes files, and an empty file input for absent", () => {
    const [photo, none] = [new File([], "empty.png"), new File([], "")];
    const codec = t.object({ photo: t.file, cv: t.optional(t.file), more: t.array(t.file) });
    const value = valueOf(
      t.decodeForm(
        codec,
        formOf([
          ["photo", photo],
          ["cv", none],
          ["more", none],
        ]),
      ),
    );
    expect(value).toStrictEqual({ photo, more: [] });
    expect(faults(t.decodeForm(codec, formOf([["photo", none]])))).toEqual(["missing $.photo"]);
    expect(faults(t.decodeForm(t.object({ name: t.string }), formOf([["name", photo]])))).toEqual([
      "type $.name",
    ]);
  });

  it("waits for async rules in decodeFormAsync", async () => {
    const codec = t.object({ n: t.int.with(t.refineAsync(async (n) => n > 1)) });
    expect(faults(await t.decodeFormAsync(codec, formOf([["n", "1"]])))).toEqual(["custom $.n"]);
    expect(() => t.decodeForm(codec, new FormData())).toThrow(TypeError);
  });
});

describe("decodeEnv", () => {
  it("splits lists at commas, and nests at two underscores", () => {
    const naming = "SCREAMING_SNAKE_CASE";
    const codec = t.object(
      { ports: t.array(t.int), motto: t.string, db: t.object({ hostName: t.string }, { naming }) },
      { naming },
    );
    const env = {
      PORTS: "80, 443",
      MOTTO: "a, b",
      DB__HOST_NAME: "h",
      PATH: "/bin",
      UNSET: undefined,
    };
    expect(valueOf(t.decodeEnv(codec, env))).toEqual({
      ports: [80, 443],
      motto: "a, b",
      db: { hostName: "h" },
    });
    expect(faults(t.decodeEnv(codec, { MOTTO: "" }))).toEqual([
      "missing $.PORTS",
      "missing $.DB.HOST_NAME",
    ]);
  });
});

describe("entries in the style of headers", () => {
  const style = { lists: "comma", foldCase: true, ambient: true };
  const codec = t.object(
    { tags: t.rename("X-Tags", t.array(t.string)) },
    { unknownKeys: "reject" },
  );

  it("match in any case, among keys of others", () => {
    expect(
      valueOf(
        decodeEntries(
          codec,
          [
            ["x-tags", "a, b"],
            ["host", "h"],
          ],
          style,
        ),
      ),
    ).toEqual({ tags: ["a", "b"] });
  });

  it("cannot hold an item with a comma", () => {
    expect(valueOf(encodeEntries(codec, { tags: ["a", "b"] }, style))).toEqual([["X-Tags", "a,b"]]);
    expect(faults(encodeEntries(codec, { tags: ["a,b"] }, style))).toEqual(["type $.tags"]);
  });
});

describe("encodeQuery and encodeForm", () => {
  it("write lists as repeated keys, and objects with dots", () => {
    const codec = t.object({
      id: t.int64,
      tags: t.array(t.string),
      size: t.rename("n", t.withDefault(t.int, 20)),
      rows: t.array(t.object({ at: t.epochSeconds })),
    });
    const value = { id: 2n ** 62n, tags: ["a&b", ""], rows: [{ at: new Date(1500) }] };
    expect(String(t.encodeQuery(codec, value))).toBe(
      "id=4611686018427387904&tags=a%26b&tags=&n=20&rows.0.at=1.5",
    );
  });

  it.each([
    [t.nullable(t.string), null, "null"],
    [t.nullish(t.int), null, "null"],
    [t.optional(t.array(t.int)), [], "an empty list"],
    [t.withDefault(t.array(t.int), [1]), [], "an empty list"],
    [t.optional(t.object({})), {}, "an empty object"],
    [t.union([t.string, t.int]), 5, "this value"],
    [t.string.with(t.trim(), t.minLength(1)), " ", "this value"],
    [t.json, 5, "this value"],
    [t.string, "\ud800", "this value"],
    [t.bytes, new Uint8Array(), "this value"],
  ])("refuse what would not read back (%#)", (codec, value, words) => {
    const write = () =>
      t.encodeQuery(t.object({ someKey: codec }, { naming: "snake_case" }), { someKey: value });
    expect(faults(write)).toEqual(["type $.someKey"]);
    expect(messages(write)[0]).toContain(`a query cannot hold ${words}`);
  });

  it("leave out what reads back from no key", () => {
    const codec = t.object({
      a: t.array(t.int),
      b: t.withDefault(t.nullable(t.int), null),
      c: t.nullish(t.int),
    });
    expect(String(t.encodeQuery(codec, { a: [], b: null, c: null }, { omitNulls: true }))).toBe("");
  });

  it("write a file into a form, and not into a query", async () => {
    const codec = t.object({ file: t.file, ok: t.boolean });
    const value = { file: new File(["é"], "a.txt"), ok: false };
    const back = valueOf(
      t.decodeForm(codec, await new Response(t.encodeForm(codec, value)).formData()),
    );
    expect([back.file.name, await back.file.text(), back.ok]).toEqual(["a.txt", "é", false]);
    expect(faults(() => t.encodeQuery(codec, value))).toEqual(["type $.file"]);
  });

  it("give back any value that they agree to write", () => {
    let written = 0;
    forRandomCodecs(600, {}, ({ codec: inner, make }, random) => {
      const codec = t.object({ it: inner });
      const value = { it: make(random) };
      if (faults(() => t.encodeQuery(codec, value)).length) return;
      written++;
      deepStrictEqual(t.decodeQuery(codec, String(t.encodeQuery(codec, value))), {
        ok: true,
        value,
      });
      deepStrictEqual(t.decodeForm(codec, t.encodeForm(codec, value)), { ok: true, value });
    });
    expect(written).toBeGreaterThan(350);
  });
});

it("damaged keys give issues or a good value, never a throw", () => {
  const endings = [".0", "[]", "[x]", ".", "[", ".__proto__", ".1.a"];
  let refused = 0;
  forRandomCodecs(600, { overlap: true }, ({ codec: inner, make }, random) => {
    const codec = t.object({ it: inner });
    const written = encodeEntries(codec, { it: make(random) }, { lists: "repeated" });
    const pairs = written.ok && written.value.length ? written.value : [["it", "1"]];
    const [key, value] = random.pick(pairs);
    const added = [key + random.pick(["", ...endings]), random.pick([value, "", "on"])];
    const kept = pairs.filter(() => random.chance(0.8));
    const result = t.decodeForm(codec, new URLSearchParams([...kept, added]));
    if (result.ok) expect(faults(t.validate(codec, result.value))).toEqual([]);
    else refused++;
    for (const issue of result.ok ? [] : result.issues) expect(issue).not.toHaveProperty("cause");
  });
  expect(refused).toBeGreaterThan(200);
});
