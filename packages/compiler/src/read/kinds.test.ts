import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { missingNames } from "../../../core/src/testing/missing-names.js";
import { agrees, givesUp, readerOf, readerSource, readsFast } from "../testing/reading.js";

class Point {
  x = 0;
}
const Cat = t.object({ kind: t.literal("cat"), lives: t.int });
const Dog = t.object({ kind: t.literal("dog"), name: t.string });
const Tree = t.object({
  get children() {
    return t.array(Tree);
  },
});
const List = t.nullable(t.tuple([t.int, t.lazy(() => List)]));
const many = Array.from({ length: 40 }, (_, index) => `value ${index}`);
const shapes = t.tagged(
  "$type",
  { point: t.classOf(Point, { x: t.int }) },
  { otherwise: t.object({ y: t.int }) },
);

// A kind, texts that generated code must read, and texts that it must leave to the plain path.
const KINDS = [
  ["string", t.string, ['""', '"a"'], ["1", '"a', "null"]],
  ["boolean", t.boolean, ["true", " false "], ["tru", "falsy", "truee", '"true"']],
  [
    "number",
    t.number,
    ["0", "-0", "-1.5e3", "1E-400"],
    ["1e999", "01", "-", "1.", ".5", "+1", "1e"],
  ],
  [
    "int",
    t.int,
    ["0", "-0", "-7", "1.0", "1e2", "9007199254740991"],
    ["1.5", "00", "-01", "9007199254740992", "1.00000000000000001", "1e-999"],
  ],
  [
    "int64",
    t.int64,
    ["-9223372036854775808", '"12"', "-0", "1e3"],
    ["9223372036854775808", '"012"', "012", "1.5", '"1'],
  ],
  ["bigint", t.bigint, ["1".repeat(4300)], ["1".repeat(4301), "1e5000"]],
  ["decimal", t.decimal, ["19.90", '"19.90"', "-0", "1e400"], ['"x"', "1e5000"]],
  ["never", t.never, [], ["null"]],
  [
    "unknown",
    t.unknown,
    ['{"a":[1,{"__proto__":null}],"1":true}', "12345678901234567890"],
    ['{"a":1,"a":1}', "[1e999]", "[1,]"],
  ],
  ["json", t.json, ['[12345678901234567890,1e30,{"":-0}]'], ['{"a":1,}']],
  ["literal", t.literal(1), ["1", "1.0"], ["10", "1.5", "1e1", "1.00000000000000001"]],
  ["enum", t.enumOf(["a", "ab", "é", 2]), ['"ab"', '"\\u0061"', '"é"', "2"], ['"abc"', '"A"']],
  [
    "long enum",
    t.enumOf([...many, "é", 5], { ignoreCase: true }),
    ['"value 39"', '"VALUE 3"', '"É"', "5"],
    ['"value 40"'],
  ],
  ["enumWithDefault", t.enumWithDefault(["a"], "other"), ['"a"', '"other"'], ['"b"']],
  [
    "array",
    t.array(t.int),
    ["[]", "[ ]", "[1]", "[1 , 2]", "[1,2,3]", "[1,2,3,4,5]"],
    ["[", "[,]", "[1,]", "[1 2]", "[1}"],
  ],
  [
    "tuple",
    t.tuple([t.int, t.string], t.boolean),
    ['[1,""]', '[ 1 , "" , true,false ]'],
    ["[1]", '[1,"",]'],
  ],
  ["set", t.set(t.int), ["[1,2]"], ["[1,1]"]],
  [
    "record",
    t.record(t.int),
    ["{}", '{"b":1,"__proto__":2,"toString":3,"0":4}'],
    ['{"a":1,"\\u0061":2}'],
  ],
  [
    "map",
    t.map(t.int, t.string),
    ['{"2":"b","-1":"c","1":"a"}'],
    ['{"1":"a","1.0":"b"}', '{"x":""}'],
  ],
  ["map as entries", t.map(t.boolean, t.int), ["[[true,1]]"], ["[[true,1],[true,2]]"]],
  ["nullable", t.nullable(t.int), ["null", "1"], ["nul"]],
  ["fallback", t.fallback(t.int, 0), ["1"], ['"x"']],
  [
    "rules",
    t.string.with(
      t.trim(),
      t.minLength(2),
      t.refine((text) => text !== "no", { message: "no" }),
    ),
    ['" ab "'],
    ['" a "', '"no"'],
  ],
  ["asString", t.asString(t.int64), ['"12"'], ["12"]],
  ["jsonString", t.jsonString(t.array(t.decimal)), ['"[1.10]"'], ['"[1,"']],
  [
    "custom",
    t.custom(t.int, { decode: (count) => [count], encode: ([count]) => count }),
    ["1"],
    ["[1]"],
  ],
  ["epochMillis", t.epochMillis, ["0"], ["1e15"]],
  ["epochSeconds", t.epochSeconds, ["1.5"], ['"1"']],
  ["date", t.date, ['"2031-03-09T08:15:30Z"'], ['"2031-02-31T08:15:30Z"']],
  ["bytes", t.bytes, ['"AQI="'], ['"*"']],
  ["url", t.url, ['"https://example.com/"'], ['"no url"']],
  ["class", t.classOf(class Point {}, {}), ["{}"], ["[]"]],
  ["secret", t.secret(t.describe(t.int, { description: "A PIN." })), ["1"], ['"1"']],
  ["file", t.file, [], ["{}"]],
  ["a getter", Tree, ['{"children":[{"children":[]}]}'], ['{"children":[{}]}']],
  ["lazy", List, ["[1,[2,null]]"], ["[1,[2]]"]],
  [
    "a union by type",
    t.union([t.string, t.int, t.array(t.int), Cat]),
    ['"a"', "-1", "[1]", '{"kind":"cat","lives":9}'],
    ["true", ""],
  ],
  [
    "a union of literals",
    t.union([t.literal("a"), t.literal(null), t.enumOf([1, 2])]),
    ['"a"', "null", "2"],
    ["3"],
  ],
  [
    "a union by tags",
    t.union([Cat, Dog]),
    ['{"kind":"dog","name":""}', '{ "name":"é", "kind" : "d\\u006fg" }'],
    ['{"kind":"cow"}', "{}", '{"kind":"cat","lives":1,"kind":"dog","name":""}'],
  ],
  [
    "a union with no tag",
    t.union([t.object({ a: t.decimal }), t.object({ a: t.decimal, b: t.int })]),
    ['{"a":1.10,"b":2}'],
    ['{"a":1,"a":1}'],
  ],
  [
    "unknownTag",
    t.union([Cat, Dog], { unknownTag: "other" }),
    ['{"kind":"cow","id":12345678901234567890}'],
    ['{"kind":1}'],
  ],
  [
    "tagged",
    shapes,
    ['{"$type":"point","x":1}', '{"x":1,"$type":"point"}', '{"y":1}', '{"$type":"line","y":1}'],
    ['{"$type":"point","x":1,"$type":"point"}', '{"$type":"a","$type":"a","y":1}'],
  ],
  ["a field", t.withDefault(t.int, 5, { onNull: true }), ["1", "null"], [""]],
] as const;

describe("the generated reader", () => {
  it("is tried on every kind, and on every conversion that is a codec of its own", () => {
    const missing = missingNames(KINDS.map(([, codec]) => codec));
    expect(missing).toMatchObject({
      kinds: [],
      conversions: [
        "transform",
        "transformAsync",
        "pipe",
        "standard",
        "instance",
        "masked",
        "strict",
      ],
    });
  });

  it.each(KINDS)("reads %s", (_, codec, good, bad) => {
    for (const text of good) readsFast(codec, text);
    for (const text of bad) givesUp(codec, text);
  });

  it("reads a date from its bytes exactly as the plain path reads it", () => {
    const days = [
      "0000-01-01",
      "0001-01-01",
      "1900-02-29",
      "1969-12-31",
      "2000-02-29",
      "2023-02-29",
      "2024-02-29",
      "2024-03-01",
      "2024-04-31",
      "2024-12-31",
      "2024-13-01",
      "2024-00-10",
      "2024-01-00",
      "9998-12-31",
      "9999-12-31",
      "2024/01/01",
      "2o24-01-01",
    ];
    const times = [
      "T00:00:00",
      "T23:59:59.9999",
      "t12:30:45.5",
      "T23:59:60",
      "T24:00:00",
      "T12:60:00",
      "T12:00:00.",
      " 12:00:00",
    ];
    const zones = ["Z", "z", "+23:59", "-23:59", "-00:00", "+24:00", "+0100", "", "Z "];
    for (const text of days.flatMap((day) =>
      times.flatMap((time) => zones.map((zone) => day + time + zone)),
    )) {
      const check = t.decode(t.date, text).ok ? readsFast : givesUp;
      check(t.date, `"${text}"`);
    }
  });

  it("goes by the last of two tags where a member would pass over both, as the plain path does", () => {
    const Open = t.union([Cat, Dog, t.object({ note: t.string })]);
    readsFast(Open, '{"kind":"cow","note":""}');
    givesUp(Open, '{"kind":"cow","note":"","kind":"cat"}');
  });

  it("stops looking for late tags past four times the input", () => {
    const Nest = t.union([
      t.object({ inner: t.lazy(() => Nest), kind: t.literal("box") }),
      t.object({ kind: t.literal("end") }),
    ]);
    const nested = (depth) =>
      '{"inner":'.repeat(depth) + '{"kind":"end"}' + ',"kind":"box"}'.repeat(depth);
    readsFast(Nest, nested(4));
    givesUp(Nest, nested(40));
    expect(t.parse(t.compile(Nest), nested(40)).ok).toBe(true);
  });

  it("ends for a codec that unfolds without end, and still reads it", () => {
    const nest = (item) => t.object({ item, next: t.optional(t.lazy(() => nest(t.array(item)))) });
    readsFast(nest(t.int), '{"item":1,"next":{"item":[2]}}');
  });

  it("emits a shared codec once, however often it is used", () => {
    let codec = t.int;
    for (let level = 0; level < 30; level++) codec = t.tuple([codec, codec]);
    expect(readerSource(codec).match(/^function readTuple/gm)).toHaveLength(30);
  });

  it("keeps keys and literals as text", () => {
    const hostile = [
      '"); throw 1; ("',
      "*/ throw 1 /*",
      "\u2028throw 1",
      "</script>",
      "${1}`",
      "\\",
      "a {",
      "\ud800",
    ];
    const codec = t.object(Object.fromEntries(hostile.map((key) => [key, t.literal(key)])));
    readsFast(codec, JSON.stringify(Object.fromEntries(hostile.map((key) => [key, key]))));
    expect(readerSource(codec)).not.toMatch(/<\/script|[^\n -~]/);
  });
});

describe.each([
  ["a narrow object", {}],
  ["a wide object", Object.fromEntries(many.map((key) => [key, t.optional(t.int)]))],
])("%s", (_, padding) => {
  const object = (fields, options?) => t.object({ ...fields, ...padding }, options);

  it("has its keys in declared order, whatever their order and spelling in the text", () => {
    const codec = object({
      a: t.int,
      é: t.optional(t.int),
      "": t.nullable(t.int),
      longerName: t.int,
    });
    for (const text of [
      '{"a":1,"é":2,"":null,"longerName":4}',
      '{"longerName":4,"value 7":7,"":3,"\\u0061":1}',
      '{\r\n\t"a" : 1 ,\n      "":  3,"x":{"a":1,"a":[]},"x":0,"longerName"\n:4\n}',
    ])
      readsFast(codec, text);
    for (const text of [
      '{"a":1,"":3}',
      '{"a":1,"":3,"longerName":4,"a":1}',
      '{"a":1,"":3,"longerName":4,}',
      '{,"a":1,"":3,"longerName":4}',
      '{"a":1 "":3,"longerName":4}',
    ])
      givesUp(codec, text);
  });

  it("rejects or keeps undeclared keys", () => {
    const fields = { id: t.rename("ID", t.int) };
    readsFast(object(fields, { unknownKeys: "reject" }), '{"ID":1}');
    givesUp(object(fields, { unknownKeys: "reject" }), '{"ID":1,"x":1}');
    const keeping = object(fields, { unknownKeys: "keep" });
    readsFast(keeping, '{"é":"ü","__proto__":{"a":12345678901234567890},"ID":1,"0":"more text"}');
    givesUp(keeping, '{"ID":1,"id":2}');
    givesUp(keeping, '{"ID":1,"x":2,"x":2}');
  });

  it("reads an alias, but not beside the name", () => {
    const codec = object({ id: t.rename("id", t.int, { aliases: ["ID"] }) });
    readsFast(codec, '{"ID":1}');
    givesUp(codec, '{"ID":1,"id":1}');
  });

  it("fills each default afresh", () => {
    const codec = object({
      tags: t.withDefault(t.array(t.int), [1], { onNull: true }),
      size: t.withDefault(t.int, 2),
    });
    readsFast(codec, '{"tags":null}');
    expect(readerOf(codec)("{}").tags).not.toBe(readerOf(codec)("{}").tags);
  });

  it("builds inline objects, with their rules", () => {
    const Span = t
      .object({ from: t.int, to: t.int })
      .with(t.refine(({ from, to }) => from < to, { message: "empty" }));
    const codec = object({
      span: t.optional(t.inline(Span)),
      at: t.inline(t.classOf(Point, { x: t.int })),
    });
    readsFast(codec, '{"to":2,"x":0,"from":1}');
    readsFast(codec, '{"x":0}');
    for (const text of ['{"x":0,"from":1}', '{"x":0,"from":2,"to":1}', "{}"]) givesUp(codec, text);
  });

  it("keeps a field named __proto__ out of the prototype", () => {
    for (const field of [t.object({ a: t.int }), t.optional(t.object({ a: t.int }))]) {
      readsFast(object({ ["__proto__"]: field }), '{"__proto__":{"a":1}}');
    }
  });

  it("leaves out an optional field that a callback makes undefined", () => {
    const Nothing = t.custom(t.int, { decode: () => undefined, encode: () => 0 });
    const codec = object({ a: t.optional(Nothing), b: Nothing });
    readsFast(codec, '{"a":1,"b":1}');
    givesUp(codec, '{"b":1,"b":1}');
  });

  it("counts depth inside a dropped member and inside a string of JSON", () => {
    const codec = object({ text: t.optional(t.jsonString(t.object({}))) });
    for (const text of ['{"x":{"y":[]}}', '{"text":"{\\"y\\":[]}"}']) {
      expect([2, 3].map((maxDepth) => agrees(codec, text, { maxDepth }))).toEqual([false, true]);
    }
  });
});
