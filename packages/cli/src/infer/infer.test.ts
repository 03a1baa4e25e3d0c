import { readdirSync, readFileSync } from "node:fs";
import { dataPath, describeWithData } from "@twoway/tools/data";
import fc from "fast-check";
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { evaluate, inferFrom } from "../testing/modules.js";
import { losses } from "../testing/same-data.js";

/** The definitions on one line each, after checking that the samples come through whole. */
function inferred(...samples: unknown[]): string[] {
  const texts = samples.map((sample) =>
    typeof sample === "string" ? sample : JSON.stringify(sample),
  );
  const module = inferFrom(texts);
  const { Root } = evaluate(module);
  for (const text of texts)
    expect(losses(text, t.stringify(Root, t.parseOrThrow(Root, text)))).toEqual([]);
  return [...module.matchAll(/^export const (.*?);\nexport type/gms)].map(([, definition]) =>
    definition!
      .replace(/\/\*\*.*?\*\/|\bt\./g, "")
      .replace(/\s+/g, " ")
      .replace(/([([]) |, (?=[)\]])|,(?= })/g, "$1"),
  );
}

describe("numbers", () => {
  it.each([
    ["[1, -2]", "int"],
    ["[1, 2.5]", "number"],
    ["[1.0]", "number"],
    ["[-0]", "number"],
    ["[1e21]", "number"],
    ["[0.10000000000000001, -65.613616999999977]", "number"],
    ["[1, 9007199254740993]", "int64"],
    ["[9007199254740992]", "int64"],
    ["[1, 18446744073709551615]", "uint64"],
    ["[-1, 18446744073709551615]", "decimal"],
    ["[18446744073709551616]", "decimal"],
    ["[0.5, 9007199254740993]", "decimal"],
    ["[0.12345678901234567891]", "decimal"],
    ["[9007199254740993.5]", "decimal"],
    ["[1e400]", "decimal"],
    ["[1e-400]", "decimal"],
  ])("%s is a list of %s", (text, codec) => {
    expect(inferred(text)).toEqual([`Root = array(${codec})`]);
  });

  it("a string of digits beside a long integer stays a string", () => {
    expect(inferred('["12", 9007199254740993]')).toEqual(["Root = array(union([string, int64]))"]);
  });

  it("a decimal beside strings is written back as a number", () => {
    const texts = ['"12"', '"n/a"', "0.12345678901234567891", "1e400", "7"];
    const { Root } = evaluate(inferFrom(texts));
    expect(texts.map((text) => t.stringify(Root, t.parseOrThrow(Root, text)))).toEqual(texts);
  });
});

describe("strings", () => {
  it.each([
    [["2031-03-09T08:15:30Z", "2031-03-09T08:15:30.250000+00:00"], "date"],
    [["2031-03-09T08:15:30Z", "2031-03-09T08:15:30+05:30"], "string.with(isoDateTime())"],
    [["2031-03-09T08:15:30.123456Z"], "string.with(isoDateTime())"],
    [["2016-12-31T23:59:60Z"], "string.with(isoDateTime())"],
    [["2031-03-09"], "string.with(isoDate())"],
    [["2031-02-31T08:15:30Z"], "string"],
    [["2031-03-09T08:15:30Z", ""], "string"],
    [["123e4567-e89b-42d3-a456-426614174000"], "string.with(uuid())"],
  ])("%j is a list of %s", (texts, codec) => {
    expect(inferred(texts)).toEqual([`Root = array(${codec})`]);
  });
});

describe("objects", () => {
  it("tells absent from null", () => {
    expect(
      inferred({ a: 1, b: 1, c: 1, d: null }, { b: null, c: null, d: null }, { a: 1, b: 1 }),
    ).toEqual([
      "Root = object({ a: optional(int), b: nullable(int), c: nullish(int), d: optional(json) })",
    ]);
  });

  it.each([
    ["ids", [{ 17: "a", 205: "b" }]],
    ["dates", [{ "2031-03-09": "a" }]],
    ["paths", [{ "/a": "a", "/b/c": "b" }]],
    ["prefixed ids", [{ user_101: "a", user_207: "b", user_930: "c" }]],
    ["words that do not come back", [{ ana: "a", bo: "b" }, { cy: "a", di: "b" }, { ed: "a" }]],
  ])("keys that are %s make a record", (_, samples) => {
    expect(inferred(...samples)).toEqual(["Root = record(string)"]);
  });

  it("fields of one type are not taken for a record", () => {
    const address = { street: "a", line2: "b", city: "c", zip: "d", country: "e", sha256: "f" };
    expect(inferred(address)[0]).toMatch(/^Root = object/);
    expect(inferred(address, address, { city: "x" })[0]).toMatch(/^Root = object/);
  });

  it("rows with a type for each position are tuples", () => {
    expect(
      inferred([
        ["a", 1],
        ["b", null],
      ]),
    ).toEqual(["Root = array(tuple([string, nullable(int)]))"]);
  });
});

describe("unions", () => {
  it("finds a tag wherever it stands", () => {
    expect(inferred({ x: 1, type: "click" }, { type: "key_up", code: "a" })).toEqual([
      'Click = object({ type: literal("click"), x: int })',
      'KeyUp = object({ type: literal("key_up"), code: string })',
      "Root = union([Click, KeyUp])",
    ]);
  });

  it("finds a tag that decides what is inside an envelope", () => {
    const found = inferred(
      { event: "paid", data: { sum: 1 } },
      { event: "sent", data: { to: "a" } },
    );
    expect(found[0]).toBe('Paid = object({ event: literal("paid"), data: object({ sum: int }) })');
  });

  it("takes a field of any name for a tag when it settles the keys again and again", () => {
    const [circle, square] = [
      { form: "circle", r: 1 },
      { form: "square", side: 1 },
    ];
    expect(inferred(circle, square, circle, square).at(-1)).toBe("Root = union([Circle, Square])");
    expect(inferred(circle, square)).toHaveLength(1);
  });

  it("a field named type that decides nothing is a string", () => {
    expect(inferred({ type: "a", x: 1 }, { type: "b", x: null })).toEqual([
      "Root = object({ type: string, x: nullable(int) })",
    ]);
  });
});

describe("names", () => {
  it("a repeated shape is named once, with all that each place has shown", () => {
    expect(inferred({ sender: { id: 1, mail: null }, users: [{ id: 2, mail: "a" }] })).toEqual([
      "User = object({ id: int, mail: nullable(string) })",
      "Root = object({ sender: User, users: array(User) })",
    ]);
  });

  it("the same keys around different things are not merged", () => {
    const found = inferred({
      a: { total: 1, items: [{ sku: "a" }] },
      b: { total: 1, items: [{ mail: "a" }] },
    });
    expect(found.join()).not.toContain("optional");
  });

  it("a shape inside itself is recursive", () => {
    const tree = { name: "a", children: [{ name: "b", children: [{ name: "c" }] }] };
    expect(inferred(tree)).toEqual([
      "Root = object({ name: string, get children() { return optional(array(Root)); } })",
    ]);
  });

  it("arrays that nest deeply are split among several definitions", () => {
    expect(
      inferred(`${"[".repeat(20)}1${"]".repeat(20)}`).map((line) => line.split(" ")[0]),
    ).toEqual(["Nested2", "Nested", "Root"]);
  });

  it("are valid, and clash neither with each other nor with globals", () => {
    const keys = ["root", "date", "Date", "2fa", "😀", "", "a-b", "a_b", "t", "class", "größe"];
    const sample = Object.fromEntries(
      keys.map((key, index) => [key, { [`k${index}`]: { [`v${index}`]: index % 2 ? 1 : "a" } }]),
    );
    expect(inferred(sample).map((definition) => definition.split(" ")[0])).toEqual([
      "RootRoot",
      "RootDate",
      "DateValue",
      "Item2fa",
      "Item",
      "Item2",
      "AB",
      "RootAB",
      "T",
      "Class",
      "Größe",
      "Root",
    ]);
  });

  it("keys and tags stay text", () => {
    const text =
      '{"__proto__":1,"constructor":2,"\\"}); throw 1; //":3,"*/\\u2028\\u001b\\u202e${a}`":4,"\\ud800":5}';
    inferred(text, "{}");
    inferred({ type: 'a"*/`${b}\\', x: 1 }, { type: "c", y: 1 });
    expect(inferFrom([text])).toMatch(/^[ -~\n]*$/);
  });
});

it("the codec accepts every sample, and loses nothing of it", () => {
  const scalar = fc.oneof(
    fc.constantFrom("null", "true", "false", "0", "-0", "-7", "1.50", "1e3", "9007199254740993"),
    fc.constantFrom(
      '"a"',
      '"b"',
      '"7"',
      '""',
      '"2031-03-09T08:15:30Z"',
      '"2031-03-09T08:15:30.1234+01:00"',
      '"2031-03-09"',
    ),
  );
  // Few keys, so that shapes repeat, merge and recur.
  const key = fc.constantFrom("type", "ok", "id", "items", "user", "17", "__proto__", "toString");
  const { value } = fc.letrec<{ value: string }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      scalar,
      fc.array(tie("value"), { maxLength: 3 }).map((items) => `[${items}]`),
      {
        weight: 3,
        arbitrary: fc
          .uniqueArray(fc.tuple(key, tie("value")), { selector: ([name]) => name, maxLength: 4 })
          .map((members) => `{${members.map(([name, item]) => `"${name}":${item}`)}}`),
      },
    ),
  }));
  fc.assert(
    fc.property(fc.array(value, { minLength: 1, maxLength: 6 }), (texts) => {
      inferred(...texts);
    }),
    { seed: 7, numRuns: 200 },
  );
});

describeWithData("public samples come through their inferred codecs whole", () => {
  const read = (...parts: string[]) => readFileSync(dataPath(...parts), "utf8");
  it.each(["canada", "citm_catalog", "twitter"])("%s", (name) => {
    expect(inferred(read("corpus", `${name}.json`)).join()).not.toContain("decimal");
  });

  const examples = ["webhooks", "payload-examples", "api.github.com"];
  it.each(readdirSync(dataPath(...examples)))("%s webhooks", (event) => {
    const texts = readdirSync(dataPath(...examples, event)).map((file) =>
      read(...examples, event, file),
    );
    expect(inferred(...texts).at(-1)).toMatch(/^Root = (object|union)/);
  });
});
