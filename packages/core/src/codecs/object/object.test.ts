import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, messages, warningsIn } from "../../testing/outcomes.js";

describe("unknown keys", () => {
  const fields = { name: t.string };

  it("are dropped by default, and never written", () => {
    expect(t.decodeOrThrow(t.object(fields), { name: "a", extra: 1 })).toEqual({ name: "a" });
    expect(
      t.stringify(t.object(fields, { unknownKeys: "reject" }), { name: "a", extra: 1 } as never),
    ).toBe('{"name":"a"}');
  });

  it("are refused with the near miss", () => {
    const Strict = t.object({ colour: t.optional(t.string) }, { unknownKeys: "reject" });
    expect(messages(t.decode(Strict, { color: "red" }))).toEqual([
      'unknown key "color"; did you mean "colour"?',
    ]);
    expect(t.is(Strict, { color: "red" })).toBe(false);
  });

  it("are kept with all their digits", () => {
    const Open = t.object(fields, { unknownKeys: "keep" });
    const text =
      '{"name":"a","trace":7205759403792793601,"__proto__":{"deep":[-9007199254740993]}}';
    expect(t.stringify(Open, t.parseOrThrow(Open, text))).toBe(text);
  });

  it("are not kept under a field's property name, and a warning says so", () => {
    const Open = t.object(
      { isAdmin: t.rename("is_admin", t.optional(t.boolean)) },
      { unknownKeys: "keep" },
    );
    const result = t.decode(Open, { isAdmin: "yes" });
    expect(result.ok && result.value).toEqual({});
    expect(warningsIn(result)).toEqual(["unknown_key $.isAdmin"]);
    expect(t.encode(Open, { is_admin: "yes" })).toEqual({});
  });

  it("may repeat only where they are dropped", () => {
    const text = '{"name":"a","x":1,"x":2}';
    expect(t.parse(t.object(fields), text).ok).toBe(true);
    expect(faults(t.parse(t.object(fields, { unknownKeys: "keep" }), text))).toEqual([
      "duplicate_key $.x",
    ]);
  });
});

describe("fields", () => {
  it("points out a key that may be a missing one, mistyped", () => {
    expect(messages(t.decode(t.object({ email: t.string }), { emial: "a" }))).toEqual([
      'expected the key "email", but it is missing; is "emial" meant to be it?',
    ]);
  });

  it("are written in declared order", () => {
    expect(t.stringify(t.object({ b: t.int, a: t.int }), { a: 1, b: 2 })).toBe('{"b":2,"a":1}');
  });

  it("are never bent from null when written", () => {
    const Address = t.object({ city: t.string, floor: t.int });
    for (const codec of [Address, t.compile(Address)]) {
      const row = { city: null, floor: null } as never;
      expect(faults(() => t.stringify(codec, row))).toEqual(["type $.city", "type $.floor"]);
    }
  });

  it("are read only from own properties of the wire, and never from Object.prototype", () => {
    const Account = t.object({ admin: t.optional(t.boolean), toString: t.optional(t.string) });
    expect(t.decodeOrThrow(Account, Object.create({ admin: true }))).toEqual({});
    Object.defineProperty(Object.prototype, "admin", { value: true, configurable: true });
    try {
      for (const codec of [Account, t.compile(Account)])
        expect(t.stringify(codec, {} as never)).toBe("{}");
    } finally {
      Reflect.deleteProperty(Object.prototype, "admin");
    }
  });

  it("have wire names in paths when decoding, and property names when encoding", () => {
    const Row = t.object({ userId: t.int }, { naming: "snake_case" });
    expect(faults(t.decode(Row, { user_id: "x" }))).toEqual(["type $.user_id"]);
    expect(faults(t.validate(Row, { userId: "x" }))).toEqual(["type $.userId"]);
  });
});

describe("naming", () => {
  const names = ["userID", "parseHTMLBody", "line2", "s3Bucket", "_links", "two_words"];
  const fields = Object.fromEntries(names.map((name) => [name, t.withDefault(t.int, 0)]));

  it.each([
    ["snake_case", "user_id parse_html_body line2 s3_bucket _links two_words"],
    ["kebab-case", "user-id parse-html-body line2 s3-bucket _links two-words"],
    ["SCREAMING_SNAKE_CASE", "USER_ID PARSE_HTML_BODY LINE2 S3_BUCKET _LINKS TWO_WORDS"],
    ["PascalCase", "UserID ParseHTMLBody Line2 S3Bucket _links TwoWords"],
  ] as const)("%s keeps acronyms and digits whole", (naming, keys) => {
    expect(Object.keys(t.encode(t.object(fields, { naming }), {})).join(" ")).toBe(keys);
  });

  it("covers the object's own fields only, and loses to rename", () => {
    const Row = t.object(
      { userId: t.rename("UID", t.int), homePage: t.object({ pageUrl: t.string }) },
      { naming: "snake_case" },
    );
    expect(t.encode(Row, { userId: 1, homePage: { pageUrl: "a" } })).toEqual({
      UID: 1,
      home_page: { pageUrl: "a" },
    });
  });
});

describe("a wrong definition", () => {
  it("names the field that is no codec", () => {
    expect(() => t.object({ owner: undefined })).toThrow(/"owner".*import cycle/);
    expect(() => t.object({ tags: t.array })).toThrow(/"tags": expected a codec, got a function/);
  });

  it("names both fields on one wire name", () => {
    expect(() => t.object({ userId: t.int, user_id: t.int }, { naming: "snake_case" })).toThrow(
      /"userId" and "user_id"/,
    );
    expect(() => t.object({ a: t.rename("x", t.int, { aliases: ["b"] }), b: t.int })).toThrow(
      /"a" and "b"/,
    );
    expect(() => t.object({ id: t.int, more: t.inline(t.object({ id: t.int })) })).toThrow(
      /"id" and "more"/,
    );
  });
});

describe("a codec", () => {
  it("is frozen, and has no member that tRPC would call", () => {
    const fields = { id: t.int };
    const codec = t.object(fields);
    Object.assign(fields, { later: t.int });
    expect(t.decode(codec, { id: 1 }).ok).toBe(true);
    expect(Object.isFrozen(codec)).toBe(true);
    for (const name of ["parse", "parseAsync", "validateSync", "create", "assert"])
      expect(name in codec).toBe(false);
  });
});

describe("the order of keys", () => {
  const Row = t.object({ a: t.int, b: t.optional(t.int), c: t.rename("C", t.int), d: t.int });

  it.each(["a b C d", "d C b a", "a x b C d", "b a d C x"])("changes nothing: %s", (order) => {
    const filled = (item: unknown) =>
      Object.fromEntries(order.split(" ").map((key) => [key, item]));
    expect(Object.keys(t.decodeOrThrow(Row, filled(1)))).toEqual(["a", "b", "c", "d"]);
    expect(faults(t.decode(Row, filled("")))).toEqual([
      "type $.a",
      "type $.b",
      "type $.C",
      "type $.d",
    ]);
  });
});

it("refuses a naming that there is not, even where no field would use it", () => {
  expect(() => t.object({}, { naming: "camelCase" as never })).toThrow(
    /naming is "snake_case" or .*, not "camelCase"/,
  );
});

it("lists a flood of undeclared keys once, however many keys are missing", () => {
  const keys = (count, name) => Array.from({ length: count }, (_, at) => [name + at, t.int]);
  let listed = 0;
  const wire = new Proxy(Object.fromEntries([["field_0", 1], ...keys(6000, "other")]), {
    ownKeys: (target) => (listed++, Reflect.ownKeys(target)),
  });
  const { issues } = t.decode(t.object(Object.fromEntries(keys(100, "field"))), wire);
  expect(issues).toHaveLength(100);
  expect(issues[0].params.suggestion).toBe("field_0");
  // Once to decode, and once for near misses.
  expect(listed).toBe(2);
});
