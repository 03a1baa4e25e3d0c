import { parseJson, shiftLocation } from "@twoway/parser/internal";
import fc from "fast-check";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { issuesOf } from "../testing/issues-of.js";
import { parsePlain } from "./plain.js";

const User = t.object({ id: t.int, tags: t.array(t.string) });
const places = (result: t.Result<unknown>) =>
  issuesOf(result).map(({ code, location }) => `${code} ${location!.line}:${location!.column}`);

it("reads a string, bytes and an ArrayBuffer alike", () => {
  const text = '\ufeff{"id":1,"tags":["é"],"other":0}';
  const bytes = new TextEncoder().encode(text);
  for (const input of [text, bytes, bytes.buffer]) {
    expect(t.parse(User, input)).toEqual({ ok: true, value: { id: 1, tags: ["é"] } });
  }
});

it.each([[{ id: 1 }], [undefined], [null], [7]])("points to decode when handed %j", (input) => {
  const [issue] = issuesOf(t.parse(User, input as never));
  expect(issue).toMatchObject({ code: "type", path: [] });
  expect(issue.message).toContain("use decode");
});

it("parseOrThrow gives the value, or a CodecError with the place", () => {
  expect(t.parseOrThrow(t.int, "1")).toBe(1);
  expect(() => t.parseOrThrow(User, "{")).toThrow(t.CodecError);
  expect(() => t.parseOrThrow(User, '{"id":"x","tags":[]}')).toThrow("1:7");
});

describe("locations", () => {
  it("are at the value, at an unknown key, and at the brace for a missing one", () => {
    const Strict = t.object({ user: t.object({ id: t.int, a: t.int }, { unknownKeys: "reject" }) });
    const text = '{"user":\n {"id": "1",\n  "extra": 2}}';
    for (const syntax of ["json", "json5"] as const) {
      expect(places(t.parse(Strict, text, { syntax })).sort()).toEqual([
        "missing 2:2",
        "type 2:9",
        "unknown_key 3:3",
      ]);
    }
  });

  it("are on warnings too", () => {
    const result = t.parse(t.array(t.fallback(t.int, 0)), '[1,\n "x"]');
    expect(result).toMatchObject({
      value: [1, 0],
      warnings: [{ location: { line: 2, column: 2 } }],
    });
  });

  it("count from the start of a larger input, for a piece of it", () => {
    const origin = { line: 5, column: 10, offset: 100 };
    const embedding = { path: ["items", 3], shift: (inside) => shiftLocation(inside, origin) };
    expect(issuesOf(parsePlain(User, '{"id":"x",\n"tags":[1]}', {}, embedding))).toMatchObject([
      { path: ["items", 3, "id"], location: { line: 5, column: 16, offset: 106 } },
      { path: ["items", 3, "tags", 0], location: { line: 6, column: 9, offset: 119 } },
    ]);
    expect(issuesOf(parsePlain(User, '{"id":x', {}, embedding))).toMatchObject([
      { code: "syntax", path: ["items", 3, "id"], location: { line: 5, column: 16 } },
    ]);
  });
});

describe("syntax", () => {
  it("is checked inside a member that is dropped", () => {
    expect(places(t.parse(User, '{"id":1,"tags":[],"x":[1,]}'))).toEqual(["syntax 1:25"]);
  });

  it("is the option's", () => {
    expect(t.parseOrThrow(User, "{id: 0x10, tags: [a,]}", { syntax: "lenient" }).id).toBe(16);
    expect(t.parse(t.number, "NaN", { syntax: "json5" }).ok).toBe(false);
  });

  it("quotes nothing for a codec that holds a secret", () => {
    const Login = t.object({ keys: t.secret(t.record(t.string)) });
    for (const text of ['{"keys":{"a":hunter2}}', '{"keys":{"hunter2":}}']) {
      const issues = issuesOf(t.parse(Login, text));
      expect(issues).toMatchObject([{ code: "syntax", sensitive: true }]);
      expect(JSON.stringify(issues) + t.formatIssues(issues, { source: text })).not.toContain(
        "hunter2",
      );
    }
  });

  it("covers the encoding", () => {
    const bytes = Uint8Array.of(0x22, 0x80, 0x22);
    expect(issuesOf(t.parse(t.string, bytes))[0].message).toContain("charset");
    expect(t.parseOrThrow(t.string, bytes, { charset: "windows-1252" })).toBe("€");
  });
});

describe("a repeated key", () => {
  const text = '{"id":1,"tags":[],"id":2}';

  it("is an issue at the repeat", () => {
    expect(places(t.parse(User, text))).toEqual(["duplicate_key 1:19"]);
    expect(places(t.parse(t.json, '[{"a":1,"a":1}]'))).toEqual(["duplicate_key 1:9"]);
  });

  it("is none where the codec drops it", () => {
    expect(t.parse(User, '{"id":1,"tags":[],"x":1,"x":{"y":1,"y":2}}').ok).toBe(true);
  });

  it("can keep its first or last value, with that value's digits and place", () => {
    const Price = t.object({ a: t.object({ n: t.decimal }) });
    const prices = '{"a":{"n":1.0},"a":[{}],"a":{"n":1.00}}';
    expect(t.parseOrThrow(Price, prices, { duplicateKeys: "first" }).a.n).toBe("1.0");
    expect(t.parseOrThrow(Price, prices, { duplicateKeys: "last" }).a.n).toBe("1.00");
    const bad = '{"id":"a","id":"b","tags":[]}';
    expect(places(t.parse(User, bad, { duplicateKeys: "first" }))).toEqual(["type 1:7"]);
    expect(places(t.parse(User, bad, { duplicateKeys: "last" }))).toEqual(["type 1:16"]);
  });
});

describe("numbers", () => {
  it("are exact at the root, in arrays and under any key", () => {
    expect(t.parseOrThrow(t.int64, " 9007199254740993 ")).toBe(9007199254740993n);
    expect(t.parseOrThrow(t.array(t.decimal), "[19.90, 1E+2, -0]")).toEqual([
      "19.90",
      "1E+2",
      "-0",
    ]);
    const value = t.parseOrThrow(t.record(t.decimal), '{"__proto__":1.0,"length":2.0,"0":3.0}');
    expect(Object.values(value)).toEqual(["3.0", "1.0", "2.0"]);
  });

  it("are exact in JSON5's spellings", () => {
    const pair = t.tuple([t.uint64, t.decimal]);
    expect(t.parseOrThrow(pair, "[0xFFFFFFFFFFFFFFFF, +.50]", { syntax: "json5" })).toEqual([
      2n ** 64n - 1n,
      "0.50",
    ]);
    const huge = t.parse(t.bigint, "0x" + "f".repeat(5000), { syntax: "json5" });
    expect(issuesOf(huge)).toMatchObject([{ code: "limit", params: { option: "maxDigits" } }]);
  });

  it("are held to maxDigits only where the codec reads them", () => {
    const text = `{price: 1.50, other:\n 0x${"f".repeat(5000)}}`;
    const options = { syntax: "json5" } as const;
    expect(t.parseOrThrow(t.object({ price: t.decimal }), text, options)).toEqual({
      price: "1.50",
    });
    const both = t.parse(t.object({ price: t.decimal, other: t.bigint }), text, options);
    expect(places(both)).toEqual(["limit 2:2"]);
  });

  it("are judged by their digits as an int, wherever they stand", () => {
    const rounding = fc.constantFrom(
      "1.00000000000000001",
      "0.99999999999999999",
      "9007199254740990.1",
      "1000000000000000001e-18",
      "1e-999",
      "-1E-0400",
    );
    fc.assert(
      fc.property(rounding, fc.nat(40), fc.constantFrom("", " "), (digits, margin, after) => {
        expect(t.parse(t.int, " ".repeat(margin) + digits + after).ok).toBe(false);
      }),
      { seed: 1, numRuns: 400 },
    );
    expect(t.parseOrThrow(t.array(t.int), "[1.0, 1e2, 2.00000000000000000000]")).toEqual([
      1, 100, 2,
    ]);
  });
});

describe("limits", () => {
  it("maxBytes points to parseStream, also past the longest string", () => {
    // The pages of a buffer that is never touched take no memory.
    const results = [
      t.parse(t.json, "[1, 2]", { maxBytes: 5 }),
      t.parse(t.json, new ArrayBuffer(800_000_000)),
      t.parse(t.json, new ArrayBuffer(800_000_000), { maxBytes: Infinity }),
    ];
    for (const result of results) {
      expect(places(result)).toEqual(["limit 1:1"]);
      expect(issuesOf(result)[0].message).toMatch(/maxBytes.*parseStream/);
    }
  });

  it("one of NaN refuses, and does not lift the limit", async () => {
    const refused = (option) => [{ code: "limit", params: { option } }];
    for (const option of ["maxBytes", "maxDepth"]) {
      for (const input of ["[1]", new TextEncoder().encode("[1]")]) {
        const options = { [option]: NaN };
        expect(issuesOf(t.parse(t.unknown, input, options))).toMatchObject(refused(option));
        expect(() => parseJson(input, options)).toThrow(option);
        for (const format of ["array", "ndjson"] as const) {
          const { value } = await t.parseStream(t.unknown, input, { ...options, format }).next();
          expect(issuesOf(value)).toMatchObject(refused(option));
        }
      }
    }
    expect(() => parseJson("1", { numbers: "raw", maxDigits: NaN })).toThrow("maxDigits");
  });

  it("maxDepth holds inside a member that is dropped", () => {
    const result = t.parse(User, '{"id":1,"tags":[],"x":[[]]}', { maxDepth: 2 });
    expect(issuesOf(result)).toMatchObject([{ code: "limit", params: { option: "maxDepth" } }]);
  });

  it("a stack overflow is a located limit", () => {
    const Nest: t.Codec = t.lazy(() => t.array(Nest));
    const text = "[".repeat(50_000) + "]".repeat(50_000);
    expect(places(t.parse(Nest, text, { maxDepth: Infinity }))).toEqual([
      expect.stringMatching(/^limit 1:/),
    ]);
  });
});

it("parseAsync waits for async rules and locates their issues, where parse throws", async () => {
  const Name = t.string.with(t.refineAsync(async (name) => name !== "root", { message: "taken" }));
  const Names = t.array(Name);
  expect(await t.parseAsync(Names, '["a"]')).toEqual({ ok: true, value: ["a"] });
  expect(places(await t.parseAsync(Names, '["a", "root"]'))).toEqual(["custom 1:7"]);
  expect(places(await t.parseAsync(Names, "["))).toEqual(["syntax 1:2"]);
  expect(() => t.parse(Names, "[]")).toThrow(TypeError);
});
