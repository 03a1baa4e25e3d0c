import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { forRandomCodecs } from "../../../core/src/testing/random-codec.js";
import { forStrictOutput, inspect, type Inspection } from "../index.js";
import { EveryKind } from "../testing/every-kind.js";

class Point {
  x = 0;
}
const int = inspect(t.int);
const string = inspect(t.string);
const Empty = t.object({});
const pair = { decode: (n: number) => n, encode: (n: number) => n };

/** The type checker fails this where a kind is missing. */
const KINDS: Record<Inspection["kind"], [codec: t.AnyField, details?: object]> = {
  string: [t.string],
  boolean: [t.boolean],
  number: [t.number],
  int: [t.int],
  decimal: [t.decimal],
  int64: [t.int64],
  uint64: [t.uint64],
  bigint: [t.bigint],
  date: [t.date],
  epochMillis: [t.epochMillis],
  epochSeconds: [t.epochSeconds],
  bytes: [t.bytes],
  url: [t.url],
  file: [t.file],
  never: [t.never],
  unknown: [t.unknown],
  any: [t.any],
  instanceOf: [t.instanceOf(RegExp), { class: RegExp }],
  json: [t.json],
  standard: [t.fromStandard(t.int)],
  literal: [t.literal(null), { value: null }],
  enum: [
    t.enumWithDefault(["a"], "?", { wire: { a: 1 }, ignoreCase: true }),
    {
      values: [
        { typed: "a", wire: 1 },
        { typed: "?", wire: "?" },
      ],
      ignoreCase: true,
      unlisted: "?",
    },
  ],
  array: [t.array(t.int), { item: int }],
  set: [t.set(t.int), { item: int }],
  tuple: [t.tuple([t.int], t.string), { items: [int], rest: string }],
  record: [t.record(t.int), { key: string, value: int }],
  map: [t.map(t.string, t.int, { as: "entries" }), { key: string, value: int, as: "entries" }],
  object: [
    t.classOf(Point, { x: t.int }, { unknownKeys: "reject" }),
    {
      fields: [{ name: "x", wireName: "x", aliases: [], value: int }],
      unknownKeys: "reject",
      class: Point,
    },
  ],
  union: [t.union([t.int, t.string]), { ordered: false, members: [int, string] }],
  tagged: [
    t.tagged("by", { post: Empty }, { otherwise: t.string }),
    { key: "by", members: [{ tag: "post", value: inspect(Empty) }], otherwise: string },
  ],
  custom: [
    t.custom(t.int, { ...pair, id: "a", jsonSchema: { format: "b" } }),
    { base: int, id: "a", jsonSchema: { format: "b" } },
  ],
  asString: [t.asString(t.int), { inner: int }],
  jsonString: [t.jsonString(t.int), { inner: int }],
  versioned: [
    t.versioned(t.object({}), { key: "v" }),
    { key: "v", written: 1, versions: [{ version: 1, value: inspect(t.object({})) }] },
  ],
  lazy: [t.lazy(() => t.int), { target: expect.any(Function) }],
};

test.each(Object.entries(KINDS))("%s", (kind, [codec, details]) => {
  const common = { optional: false, nullable: false, secret: false, rules: [], description: {} };
  expect(inspect(codec)).toEqual({ kind, ...common, ...details });
  expect(inspect(codec).codec).toBe(codec);
});

test("modifiers and rules show on the codec that they stand on, in whatever order they nest", () => {
  const own = t.defineRule({
    name: "min",
    params: { of: 1 },
    test: () => true,
    message: "no",
    jsonSchema: { format: "day" },
  });
  const inner = t.describe(t.date.with(t.min(new Date(0))), { name: "Day", description: "In." });
  const field = t.withDefault(t.fallback(inner, new Date(1)), new Date(2), { onNull: true });
  const codec = t.describe(t.nullable(field), { description: "Out." });
  expect(
    inspect(
      codec.with(
        own,
        t.refine(() => true, { id: "a", message: "m" }),
      ),
    ),
  ).toEqual({
    kind: "date",
    optional: false,
    nullable: true,
    secret: false,
    default: { kind: "value", value: new Date(2), onNull: true },
    fallback: { kind: "value", value: new Date(1) },
    rules: [
      { name: "min", builtIn: true, params: { bound: new Date(0) } },
      { name: "min", builtIn: false, params: { of: 1 }, jsonSchema: { format: "day" } },
      { name: "refine", builtIn: true, params: { id: "a", message: "m", code: "custom" } },
    ],
    description: { name: "Day", description: "Out." },
  });
});

test("a field has both of its names", () => {
  const fields = {
    firstName: t.optional(t.string),
    id: t.rename("ID", t.visibleIn("admin", t.int), { aliases: ["key"] }),
    more: t.inline(Empty),
  };
  expect(inspect(t.object(fields, { naming: "snake_case" }))).toMatchObject({
    fields: [
      { name: "firstName", wireName: "first_name", views: undefined, value: { optional: true } },
      { name: "id", wireName: "ID", aliases: ["key"], views: ["admin"], value: { kind: "int" } },
      { name: "more", wireName: undefined, value: { kind: "object" } },
    ],
  });
});

test("a default's function is not run, and a secret's values are not shown", () => {
  const made = t.withDefault(t.int, () => expect.unreachable());
  expect(inspect(made).default).toEqual({ kind: "callback", onNull: false });
  const Token = t.secret(t.withDefault(t.fallback(t.string, "hunter1"), "hunter2"));
  expect(inspect(Token)).toMatchObject({
    default: { kind: "secret" },
    fallback: { kind: "secret" },
  });
  expect(JSON.stringify(inspect(Token))).not.toContain("hunter");
});

test("changing a default that it gave does not change the codec", () => {
  const Days = t.withDefault(
    t.map(t.string, t.set(t.date)),
    new Map([["a", new Set([new Date(0)])]]),
  );
  const { value } = inspect(Days).default as { value: Map<string, Set<Date>> };
  for (const day of value.get("a")!) day.setTime(1);
  value.clear();
  expect(t.encode(Days, undefined)).toEqual({ a: ["1970-01-01T00:00:00.000Z"] });
});

test("recursion stands behind lazy, and comes round to the same object", () => {
  const Link = t.object({
    get next() {
      return t.optional(Link);
    },
  });
  const [{ value }] = (inspect(Link) as any).fields;
  expect(value).toMatchObject({ kind: "lazy", optional: true });
  expect(value.target()).toBe(inspect(Link));
});

test("a codec without end is read only as far as it is followed", () => {
  const nested = (item: t.AnyCodec): t.AnyCodec =>
    t.tuple([item, t.lazy(() => nested(t.array(item)))]);
  expect((inspect(nested(t.int)) as any).items[1].target().items[0].item).toBe(int);
});

test("what is no codec is refused", () => {
  expect(() => inspect({} as never)).toThrow("inspect: expected a codec");
});

/** Checks all that can be reached, and gives the inspections among it. */
function walk(root: Inspection): Inspection[] {
  const reached = new Set<any>([root]);
  for (const part of reached) {
    expect(Object.isFrozen(part)).toBe(true);
    for (const inner of [...Object.values(part), part.kind === "lazy" && part.target()]) {
      const isData = Array.isArray(inner) || inner?.constructor === Object;
      if (isData) reached.add(inner);
    }
  }
  const inspections = [...reached].filter(
    (part) => Object.getOwnPropertyDescriptor(part, "codec")?.enumerable === false,
  );
  for (const { kind } of inspections) expect(Object.keys(KINDS)).toContain(kind);
  return inspections;
}

test("any codec, and any derived from it, gives frozen data of the listed kinds", () => {
  expect(new Set(walk(inspect(EveryKind)).map(({ kind }) => kind)).size).toBeGreaterThan(29);
  forRandomCodecs(150, { callbacks: false }, ({ codec }) => {
    const overridden = t.override(codec, [[t.date, t.epochMillis]]);
    for (const one of [codec, t.patch(codec), forStrictOutput(codec), overridden])
      walk(inspect(one));
  });
});

test("an object's inspection names the keys of its typed values and of its JSON", () => {
  let objects = 0;
  forRandomCodecs(400, {}, ({ codec, make }, random) => {
    const found = inspect(codec);
    const value = make(random) as Record<string, unknown> | null;
    if (found.kind !== "object" || !value) return;
    objects++;
    const wire = t.encode(codec, value) as Record<string, unknown>;
    for (const { name, wireName, value: part } of found.fields) {
      if (!Object.hasOwn(value, name)) expect(part.optional).toBe(true);
      else if (wireName !== undefined)
        expect(wire[wireName]).toEqual(t.encode(part.codec, value[name]));
    }
  });
  expect(objects).toBeGreaterThan(50);
});
