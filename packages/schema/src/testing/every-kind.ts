// Codecs that between them use every kind, conversion, rule and modifier.
import * as t from "twoway/browser";
import { FORMAT_RULES } from "../../../core/src/testing/format-examples.js";
import { forStrictOutput, fromJsonSchema } from "../index.js";

/** A test runner rewrites source as it likes, so these callbacks are made from fixed text. */
const callback = (...source: string[]): any => new Function(...source);

class Point {
  x = 0;
}

const Tree: t.AnyCodec = t.describe(t.object({ children: t.array(t.lazy(() => Tree)) }), {
  name: "Tree",
});
const shape = (type: string) => t.object({ type: t.literal(type) });
const formats = [
  t.email,
  t.uuid,
  t.uri,
  t.isoDate,
  t.isoTime,
  t.isoDateTime,
  t.isoDuration,
  t.ipv4,
  t.ipv6,
  t.hostname,
];
const same = callback("value", "return value");
const secretive = t.object(
  {
    card: t.visibleIn("admin", t.string, { mask: callback('return "***"') }),
    pin: t.visibleIn("admin", t.int),
  },
  { unknownKeys: "keep" },
);

/** Its snapshot is kept as a fixture, so it never changes. */
export const EveryKind: t.AnyCodec = t.object({
  leaves: t.tuple(
    [t.string, t.boolean, t.number, t.int, t.int64, t.uint64, t.bigint, t.decimal, t.unknown],
    t.json,
  ),
  conversions: t.tuple([t.date, t.epochMillis, t.epochSeconds, t.bytes, t.url]),
  never: t.optional(t.never),
  file: t.optional(t.file),
  enums: t.tuple([
    t.literal(null),
    t.enumOf(["a", "b"], { ignoreCase: true, wire: { b: 2 } }),
    t.enumWithDefault([1], 0),
  ]),
  collections: t.tuple([
    t.set(t.int),
    t.record(t.int, t.string),
    t.map(t.date, t.int),
    t.map(t.boolean, t.int),
  ]),
  union: t.union([shape("a"), shape("b")], { unknownTag: "other" }),
  tagged: t.optional(
    t.tagged(
      "kind",
      { point: t.classOf(Point, { x: t.int }) },
      {
        otherwise: t.string,
        tagOf: callback("value", 'return value.x === undefined ? undefined : "point"'),
      },
    ),
  ),
  tree: Tree,
  quoted: t.tuple([t.asString(t.int), t.jsonString(t.array(t.int))]),
  renamed: t.rename("new_name", t.nullable(t.string), { aliases: ["old_name"] }),
  inline: t.inline(
    t.object({ innerField: t.int }, { naming: "snake_case", unknownKeys: "reject" }),
  ),
  defaults: t.object({
    plain: t.withDefault(t.date, new Date(0), { onNull: true }),
    long: t.withDefault(t.json, 2n ** 70n),
    made: t.withDefault(t.int, callback("ctx", "return 1")),
    hidden: t.withDefault(t.secret(t.string), "hunter2"),
  }),
  fallbacks: t.object({
    to: t.fallback(t.int, 0),
    absent: t.fallback(t.optional(t.int), undefined),
  }),
  bounds: t.tuple([
    t.number.with(t.min(0), t.lt(9), t.multipleOf(0.5)),
    t.int64.with(t.gt(0n)),
    t.decimal.with(t.max("9.99")),
    t.date.with(t.min(new Date(0))),
    t.array(t.int).with(t.minLength(1), t.maxLength(3), t.unique()),
    t.string.with(t.trim(), t.lowercase(), t.pattern(/^a/i)),
  ]),
  formats: t.tuple(formats.map((format) => t.string.with(format()))),
  callbacks: t.optional(
    t.tuple([
      t.int.with(
        t.normalize(same),
        t.refine(callback("return true"), "a message"),
        t.refineAsync(callback("return !0")),
      ),
      t
        .custom(t.int, { decode: same, encode: same, compare: callback("a", "b", "return a - b") })
        .with(t.min(1)),
      t.view(secretive, "public"),
    ]),
  ),
  imported: t.tuple(
    [{ type: "integer" }, { type: "number" }, { not: { const: 1 } }].map((schema) =>
      fromJsonSchema(schema),
    ),
  ),
});

export const FOREIGN: t.AnyCodec = t.fromStandard({
  "~standard": { version: 1, vendor: "test", validate: (value) => ({ value }) },
});

/** What `EveryKind` lacks. */
export const OTHER_KINDS: readonly t.AnyCodec[] = [
  forStrictOutput(t.object({ a: t.optional(t.int) })),
  FOREIGN,
  t.any,
  t.instanceOf(RegExp),
  t.skipInvalid(t.set(t.int.with(t.warn(t.min(0))))),
  t.skipInvalid(t.record(t.object({ a: t.int }, { unknownKeys: "warn" }))),
  t.preprocess((value) => value, t.int),
  t.transformAsync(t.int, (id) => Promise.resolve(id)),
  t.int.with(t.defineRule({ name: "odd", test: (n: number) => n % 2 !== 0, message: "even" })),
  ...FORMAT_RULES.map(([, rule]) => t.string.with(rule)),
  t.string.with(t.uppercase(), t.length(2)),
  t.file.with(t.mimeType(["image/*"])),
];
