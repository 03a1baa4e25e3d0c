import * as t from "twoway/browser";
import { describe, expect, test } from "vitest";
import { diff } from "../index.js";

const LETTERS = { compatible: "c", breaking: "b", unknown: "?" };
const verdicts = (before: t.AnyField, after: t.AnyField) => {
  const { backward, forward } = diff(before, after);
  return LETTERS[backward] + LETTERS[forward];
};
const lines = (before: t.AnyField, after: t.AnyField) =>
  diff(before, after).changes.map(
    ({ path, message, breaks }) => `${t.formatPath(path)}: ${message} [${breaks}]`,
  );

const text = (...rules: t.Rule<string>[]) => t.string.with(...rules);
const circle = t.object({ type: t.literal("circle"), r: t.number });
const square = t.object({ type: t.literal("square"), side: t.number });
const line = t.object({ type: t.literal("line") });
const point = t.object({ x: t.int, y: t.int });
const tree = (label: t.AnyCodec): t.AnyCodec => {
  const node: t.AnyCodec = t.object({ label, children: t.array(t.lazy(() => node)) });
  return node;
};

// The verdicts are backward and then forward: c for compatible, b for breaking.
const PAIRS: [name: string, before: t.AnyField, after: t.AnyField, verdicts: string][] = [
  ["int to number", t.int, t.number, "cb"],
  ["int to int64", t.int, t.int64, "cb"],
  ["int64 to uint64", t.int64, t.uint64, "bb"],
  ["int64 to bigint, which writes a string", t.int64, t.bigint, "cb"],
  ["bigint to a quoted decimal", t.bigint, t.asString(t.decimal), "cb"],
  ["number to decimal, which may overflow a double", t.number, t.decimal, "cb"],
  ["unknown to json, whose integers may overflow a double", t.unknown, t.json, "cb"],
  ["gt to min on integers", t.int.with(t.gt(0)), t.int.with(t.min(1)), "cc"],
  ["gt to min on doubles", t.number.with(t.gt(0)), t.number.with(t.min(0)), "cb"],
  [
    "a decimal above zero may round to zero",
    t.decimal.with(t.gt("0"), t.max("1")),
    t.number.with(t.gt(0), t.max(1)),
    "bc",
  ],
  ["a finer step", t.number.with(t.multipleOf(0.1)), t.number.with(t.multipleOf(0.01)), "cb"],
  ["a range to its values", t.int.with(t.min(1), t.max(3)), t.enumOf([1, 2, 3]), "cc"],
  ["a longer string", text(t.maxLength(5)), text(t.maxLength(100_000)), "cb"],
  ["a wider pattern", text(t.pattern(/^[a-z]+$/)), text(t.pattern(/^[a-z0-9]+$/)), "cb"],
  ["one pattern in other words", text(t.pattern(/^a+$/i)), text(t.pattern(/^[aA][aA]*$/)), "cc"],
  ["a pattern that implies a length", text(t.pattern(/^\d{4}$/)), text(t.maxLength(4)), "cb"],
  ["a dot that counts halves", text(t.pattern(/^.$/su)), text(t.pattern(/^.$/s)), "bc"],
  ["a format that implies a length", text(t.uuid()), text(t.maxLength(36)), "cb"],
  ["another format", text(t.email()), text(t.uri()), "bb"],
  ["date to isoDateTime, which has leap seconds", t.date, text(t.isoDateTime()), "cb"],
  ["url to uri", t.url, text(t.uri()), "bb"],
  ["a later first date", t.date.with(t.min(new Date(0))), t.date.with(t.gt(new Date(0))), "bc"],
  ["milliseconds to seconds", t.epochMillis, t.epochSeconds, "bb"],
  ["more bytes", t.bytes.with(t.maxLength(4)), t.bytes.with(t.maxLength(5)), "cb"],
  ["trimming before a least length", text(t.minLength(1)), text(t.trim(), t.minLength(1)), "bc"],
  ["trimming before a greatest length", text(t.maxLength(3)), text(t.trim(), t.maxLength(3)), "cc"],
  ["a new value", t.enumOf(["a"]), t.enumOf(["a", "b"]), "cb"],
  [
    "a new value with a default",
    t.enumWithDefault(["a"], "?"),
    t.enumWithDefault(["a", "b"], "?"),
    "cc",
  ],
  ["another letter case", t.enumOf(["a"], { ignoreCase: true }), t.enumOf(["A"]), "bc"],
  ["a new member", t.union([circle, square]), t.union([circle, square, line]), "cb"],
  [
    "a new member with unknownTag",
    t.union([circle, square], { unknownTag: "other" }),
    t.union([circle, square, line], { unknownTag: "other" }),
    "cc",
  ],
  [
    "unknownTag taken away",
    t.union([circle, square], { unknownTag: "other" }),
    t.union([circle, square]),
    "bc",
  ],
  [
    "a tag that takes objects from a member that fits",
    t.object({ type: t.string }),
    t.union([circle, t.object({ type: t.string })]),
    "bc",
  ],
  [
    "an enum field to a union",
    t.object({ type: t.enumOf(["a", "b"]) }),
    t.union([t.object({ type: t.literal("a") }), t.object({ type: t.literal("b") })]),
    "cc",
  ],
  [
    "a union to tagged",
    t.union([circle, line]),
    t.tagged("type", { circle: t.omit(circle, ["type"]), line: t.object({}) }),
    "cc",
  ],
  ["fields moved into an inline object", point, t.object({ at: t.inline(point) }), "cc"],
  [
    "fields that now come together",
    t.partial(point),
    t.object({ at: t.optional(t.inline(point)) }),
    "bc",
  ],
  [
    "an alias that was a field",
    point,
    t.object({ x: t.rename("x", t.int, { aliases: ["y"] }) }),
    "bb",
  ],
  [
    "an optional field among kept keys",
    t.object({}, { unknownKeys: "keep" }),
    t.object({ a: t.optional(t.int) }, { unknownKeys: "keep" }),
    "bc",
  ],
  ["an object to a record", point, t.record(t.int), "cb"],
  ["a record to a map", t.record(t.int, t.string), t.map(t.int, t.string), "cc"],
  ["keys that now collide", t.record(t.int), t.record(text(t.lowercase()), t.int), "bc"],
  ["an array to a set", t.array(t.int), t.set(t.int), "bc"],
  [
    "a set to a unique array of wider items",
    t.set(t.int),
    t.array(t.number).with(t.unique()),
    "cb",
  ],
  ["unique items that lose a field", t.set(point), t.set(t.pick(point, ["x"])), "bb"],
  ["a tuple to an array", t.tuple([t.int, t.int]), t.array(t.int), "cb"],
  ["a fallback", t.string, t.fallback(t.int, 0), "cb"],
  ["a rule over a fallback", t.int, t.fallback(t.int, 1).with(t.min(1)), "bc"],
  [
    "null as absent",
    t.object({ a: t.nullable(t.int) }),
    t.object({ a: t.withDefault(t.int, 1, { onNull: true }) }),
    "cc",
  ],
  ["inside a string of JSON", t.jsonString(point), t.jsonString(t.pick(point, ["x"])), "cb"],
  ["a recursive codec", tree(t.int), tree(t.number), "cb"],
  ["a recursive codec to json", tree(t.int), t.json, "cb"],
  [
    "a fallback that does not fit",
    t.string,
    t.fallback(
      t.lazy(() => t.int),
      0.5,
    ),
    "bb",
  ],
  [
    "a default that does not fit",
    t.object({}),
    t.object({
      a: t.withDefault(
        t.lazy(() => t.int),
        0.5,
      ),
    }),
    "bc",
  ],
  ["never", t.never, t.string, "cb"],
];

test.each(PAIRS)("%s", (_, before, after, expected) => {
  expect(verdicts(before, after)).toBe(expected);
  expect(verdicts(after, before)).toBe([...expected].reverse().join(""));
});

describe("changes", () => {
  test("each is listed once, with its path and the sides that it breaks", () => {
    const order = (fields: t.FieldCodecs, item: t.FieldCodecs) =>
      t.object({ ...fields, items: t.array(t.object(item)) });
    const before = order(
      {
        id: t.int,
        status: t.enumOf(["open", "paid"]),
        name: t.string,
        size: t.withDefault(t.int, 1),
      },
      { price: t.number },
    );
    const after = order(
      {
        id: t.int64,
        status: t.enumOf(["open", "sent"]),
        name: t.rename("title", t.string),
        size: t.withDefault(t.int, 2),
        note: t.optional(t.string),
      },
      { price: t.string },
    );
    expect(lines(before, after)).toMatchInlineSnapshot(`
      [
        "$.id: was an integer, is now a 64-bit integer [forward]",
        "$.items[0].price: was a number, is now a string [backward,forward]",
        "$.name: the key "name" was renamed to "title" [forward]",
        "$.note: an optional field was added []",
        "$.size: the default changed []",
        "$.status: the value "paid" was removed [backward]",
        "$.status: the value "sent" was added [forward]",
        "$.title: the key "name" was renamed to "title" [backward]",
      ]
    `);
  });

  test("a change inside a union names the member", () => {
    const wider = t.extend(square, { side: t.nullable(t.number) });
    expect(lines(t.union([circle, square]), t.union([circle, wider, line]))).toMatchInlineSnapshot(`
      [
        "$: the member { "type": "line" } was added [forward]",
        "$.side: null is now allowed (in { "type": "square" }) [forward]",
      ]
    `);
  });

  test("a change that breaks nothing is still listed", () => {
    expect(lines(t.enumWithDefault(["a"], "?"), t.enumWithDefault(["a", "b"], "?"))).toEqual([
      '$: the value "b" was added []',
    ]);
  });

  test("a witness is a whole value, and a plain one", () => {
    const user = (age: t.AnyCodec) =>
      t.object({ email: text(t.email()), nick: t.optional(t.string), ages: t.record(age) });
    const [change] = diff(user(t.int), user(t.int.with(t.max(150)))).changes;
    expect(change).toMatchObject({
      path: ["ages", "*"],
      message: "was an integer, is now an integer up to 150",
      breaks: ["backward"],
    });
    expect(Object.keys(change!.witness!)).toEqual(["email", "ages"]);
    expect(Object.values((change!.witness as any).ages)).toEqual([151]);
  });

  test("a witness that no double holds has its exact text", () => {
    const [change] = diff(t.int64, t.int).changes;
    expect(change!.texts).toEqual({ backward: "9007199254740992" });
    expect(t.decode(t.int64, change!.witness).ok).toBe(true);
    expect(t.decode(t.int, change!.witness).ok).toBe(false);
  });

  test("a proof that rested on a pair that failed is not used again", () => {
    const pair = (leaf: t.AnyCodec) => {
      const inner: t.AnyCodec = t.object({ back: t.optional(t.lazy(() => outer)) });
      const outer: t.AnyCodec = t.object({ inner, leaf });
      return { inner, outer };
    };
    const [a, b] = [pair(t.string), pair(t.int)];
    const before = t.tuple([a.outer, a.inner]);
    expect(diff(before, t.tuple([t.union([b.outer, t.json]), b.inner])).backward).toBe("breaking");
  });

  test("a codec without end is judged as far as it can be", () => {
    const endless = (leaf: t.AnyCodec): t.AnyCodec =>
      t.object({ leaf, next: t.optional(t.lazy(() => endless(leaf))) });
    expect(diff(endless(t.int), endless(t.int)).backward).toBe("unknown");
  });
});

describe("callbacks", () => {
  const even = (n: number) => n % 2 === 0;
  const ordered = ({ x, y }: { x: number; y: number }) => x <= y;

  test("the same callback on both sides hides nothing", () => {
    const id = () => t.int.with(t.refine(even));
    expect(diff(t.object({ id: id() }), t.object({ id: id() })).changes).toEqual([]);
    expect(verdicts(t.object({ id: id() }), t.object({ id: id(), a: t.string }))).toBe("bc");
    expect(verdicts(id(), t.int.with(t.min(0), t.refine(even)))).toBe("bc");
  });

  test("another callback is unknown, unless running it shows a break", () => {
    const result = diff(t.int.with(t.refine(even)), t.int.with(t.refine((n) => !(n % 2))));
    expect(result.changes).toEqual([
      {
        path: [],
        message: expect.stringMatching(
          /^a refine rule has another callback.*give both versions one id$/,
        ),
        breaks: [],
        undecided: ["backward", "forward"],
      },
    ]);
    expect(verdicts(t.int, t.int.with(t.refine(even)))).toBe("bc");
    expect(verdicts(t.int, t.int.with(t.refine((n) => n !== 123_456_789)))).toBe("?c");
  });

  test("the same callback proves nothing where it is handed other values", () => {
    const swapped = t.object({ x: t.rename("y", t.int), y: t.rename("x", t.int) });
    expect(verdicts(point.with(t.refine(ordered)), swapped.with(t.refine(ordered)))).toBe("bb");
  });

  test("a rule that names its fields is untouched by the others", () => {
    const rule = t.refine(ordered, { fields: ["x", "y"] });
    expect(verdicts(point.with(rule), t.extend(point, { z: t.optional(t.int) }).with(rule))).toBe(
      "cc",
    );
  });

  test("a break elsewhere is not laid at a callback's door", () => {
    const { changes } = diff(
      t.object({ a: t.int }),
      t.object({ a: t.int.with(t.refine(() => true)), b: t.int }),
    );
    expect(changes.map(({ breaks, undecided }) => [breaks, undecided])).toEqual([
      [[], ["backward"]],
      [["backward"], undefined],
    ]);
  });

  test("custom codecs with the same pair of callbacks are alike", () => {
    const pair = {
      decode: (n: number) => ({ cents: n }),
      encode: (money: { cents: number }) => money.cents,
    };
    expect(verdicts(t.custom(t.int, pair), t.custom(t.int, pair))).toBe("cc");
    expect(verdicts(t.int, t.custom(t.int, pair))).toBe("?c");
  });

  test("a class that only holds its fields hides nothing", () => {
    class Point {
      x = 0;
      y = 0;
    }
    expect(verdicts(point, t.classOf(Point, { x: t.int, y: t.int }))).toBe("cc");
  });

  test("an async rule is never run", () => {
    let runs = 0;
    expect(verdicts(t.string, t.string.with(t.refineAsync(async () => ++runs < 0)))).toBe("?c");
    expect(runs).toBe(0);
  });

  test("a callback that reads a context that nobody gave proves nothing", () => {
    const limited = t.int.with(t.refine((n, ctx) => n < (ctx.context as { limit: number }).limit));
    expect(diff(t.int, limited).backward).toBe("unknown");
    expect(diff(t.int, limited, { context: { limit: 5 } }).backward).toBe("breaking");
  });
});

describe("fields in another order", () => {
  const [ab, ba] = [t.object({ a: t.int, b: t.int }), t.object({ b: t.int, a: t.int })];
  const startsWithA = (value: unknown) => /^\W*(inner\W*)?a/.test(JSON.stringify(value));
  const refined = (codec: t.Codec) => codec.with(t.refine(startsWithA));
  const checked = {
    decode: (value: unknown, ctx: any) => (startsWithA(value) ? value : ctx.fail("no")),
    encode: (value: any) => value,
  };

  test("change nothing, unless a callback is handed their object", () => {
    const even = t.int.with(t.refine((n) => n % 2 === 0));
    expect(diff(t.object({ a: even, b: even }), t.object({ b: even, a: even })).changes).toEqual(
      [],
    );
    expect(verdicts(t.set(ab), t.set(ba))).toBe("cc");
  });

  test.each<[string, (codec: t.AnyCodec) => t.AnyCodec]>([
    ["a refine", refined],
    ["a refine further out", (inner) => refined(t.object({ inner: t.union([inner, t.string]) }))],
    ["a custom codec", (inner) => t.custom(inner, checked)],
  ])("break %s that sees the order", (_, wrap) => {
    expect(diff(wrap(ab), wrap(ba)).backward).toBe("breaking");
    expect(verdicts(wrap(ab), wrap(t.object({ a: t.int, b: t.int })))).toBe("cc");
  });
});

describe("a wide codec", () => {
  const numbered = (count: number, prefix: string) =>
    Array.from({ length: count }, (_, at) => prefix + at);

  test("has its one changed value or member found", () => {
    const values = numbered(300, "v");
    const Member = (type: string) => t.object({ type: t.literal(type) });
    for (const make of [(list: any) => t.enumOf(list), (list: any) => t.union(list.map(Member))]) {
      const { changes } = diff(make(values), make(values.filter((one) => one !== "v250")));
      expect(changes).toMatchObject([
        { breaks: ["backward"], message: expect.stringContaining("v250") },
      ]);
    }
  });

  test("is run on a bounded number of values, however many fields changed", () => {
    let runs = 0;
    const counting = t.refine(() => ++runs > 0);
    const wide = (codec: t.AnyCodec) =>
      t.object({
        counted: t.int.with(counting),
        ...Object.fromEntries(numbered(1000, "f").map((key) => [key, codec])),
      });
    expect(diff(wide(t.int), wide(t.number))).toMatchObject({
      backward: "compatible",
      forward: "breaking",
    });
    expect(runs).toBeLessThan(300);
  });
});
