import { expect, test } from "vitest";
import * as t from "../../index.js";
import { faults, messages } from "../../testing/outcomes.js";
import { Random } from "../../testing/random.js";

const Sale = t.object({ type: t.literal("sale"), total: t.int });
const Refund = t.object({ type: t.literal("refund"), reason: t.string });

test("a key in both must satisfy both, at any depth", () => {
  const codec = t.intersection(
    t.object({
      n: t.number.with(t.min(1)),
      at: t.object({ x: t.int }),
      note: t.optional(t.string),
    }),
    t.object({ n: t.int.with(t.max(5)), at: t.object({ y: t.int }), note: t.nullable(t.string) }),
  );
  const good = { n: 3, at: { x: 1, y: 2 }, note: "" };
  expect(t.decodeOrThrow(codec, good)).toEqual(good);
  for (const n of [0, 6, 1.5]) expect(t.decode(codec, { ...good, n }).ok).toBe(false);
  expect(faults(t.decode(codec, { n: 3, at: { x: 1 } }))).toEqual([
    "missing $.at.y",
    "missing $.note",
  ]);
});

test("it is distributed over a union, whose tags still pick one member", () => {
  const Event = t.intersection(t.object({ id: t.int }), t.union([Sale, Refund]));
  expect(faults(t.decode(Event, { type: "sale", total: "" }))).toEqual([
    "missing $.id",
    "type $.total",
  ]);
  const OnlySales = t.intersection(t.union([Sale, Refund]), t.object({ type: t.literal("sale") }));
  expect(faults(t.decode(OnlySales, { type: "refund", total: 1 }))).toEqual(["value $.type"]);
});

test("a literal that goes into every member is not taken for their tag", () => {
  const Reply = t.intersection(
    t.object({ jsonrpc: t.literal("2.0") }),
    t.union([t.object({ result: t.json }), t.object({ error: t.string })]),
  );
  expect(t.decode(Reply, { jsonrpc: "2.0", error: "x" }).ok).toBe(true);
  expect(t.decode(Reply, { jsonrpc: "1.0", error: "x" }).ok).toBe(false);
});

test("the rules of both sides run, those of the first side first", () => {
  const failing = (message: string) => t.refine(() => false, message);
  const codec = t.intersection(
    t.union([Sale, Refund]).with(failing("a")),
    t.object({}).with(failing("b")),
  );
  expect(messages(t.decode(codec, { type: "sale", total: 1 })).sort()).toEqual(["a", "b"]);
  const objects = t.intersection(Sale.with(failing("a")), t.object({}).with(failing("b")));
  expect(messages(t.decode(objects, { type: "sale", total: 1 }))).toEqual(["a", "b"]);
});

test("a record holds for every key, declared or not", () => {
  const Scores = t.intersection(t.object({ total: t.int }), t.record(t.number.with(t.min(0))));
  expect(t.decodeOrThrow(Scores, { total: 1, tea: 0.5 })).toEqual({ total: 1, tea: 0.5 });
  expect(faults(t.decode(Scores, { total: -1, tea: -1 }))).toEqual([
    "range $.total",
    "range $.tea",
  ]);
});

test("each side keeps its wire names, secrets and hidden fields", () => {
  const codec = t.intersection(
    t.object({ userId: t.int, pin: t.int }, { naming: "snake_case" }),
    t.object({ fullName: t.visibleIn("admin", t.string), pin: t.secret(t.int) }),
  );
  const value = { userId: 1, pin: 2, fullName: "Ada" };
  expect(t.encode(codec, value)).toEqual({ user_id: 1, pin: 2, fullName: "Ada" });
  expect(t.encode(t.view(codec, "public"), value)).toEqual({ user_id: 1, pin: 2 });
  expect(
    messages(t.decode(codec, { user_id: 1, fullName: "", pin: "hunter" })).join(),
  ).not.toContain("hunter");
});

test("two recursive codecs give one", () => {
  const Named = t.object({
    name: t.string,
    get kids() {
      return t.array(Named);
    },
  });
  const Aged = t.object({
    age: t.int,
    get kids() {
      return t.array(Aged);
    },
  });
  const tree = { name: "a", age: 1, kids: [{ name: "b", kids: [] }] };
  expect(faults(t.decode(t.intersection(Named, Aged), tree))).toEqual(["missing $.kids[0].age"]);
});

test.each<[t.AnyField, t.AnyField, string]>([
  [t.int, t.string, "at $.a, no value fits both sides"],
  [t.string, t.date, "string and date cannot be combined"],
  [t.rename("b", t.int), t.int, "two names on the wire"],
  [t.withDefault(t.int, 1), t.withDefault(t.int, 2), "two defaults"],
])("what cannot be combined throws (%#)", (a, b, message) => {
  expect(() => t.intersection(t.object({ a }), t.object({ a: b }))).toThrow(message);
});

test("containers whose items have nothing in common may still be empty", () => {
  const pairs: [t.AnyCodec, t.AnyCodec, unknown, unknown][] = [
    [t.array(t.int), t.array(t.string), [], [1]],
    [t.record(t.int), t.record(t.string), {}, { a: 1 }],
    [t.record(t.literal("a"), t.int), t.record(t.literal("b"), t.int), {}, { a: 1 }],
    [t.tuple([t.int], t.int), t.tuple([t.int], t.string), [1], [1, 2]],
  ];
  for (const [a, b, empty, filled] of pairs) {
    expect(t.decodeOrThrow(t.intersection(a, b), empty)).toEqual(empty);
    expect(t.decode(t.intersection(a, b), filled).ok).toBe(false);
  }
});

test("over random pairs, it takes exactly what both sides take", () => {
  const leaves = [
    t.string,
    t.string.with(t.minLength(1)),
    t.int,
    t.number.with(t.min(1)),
    t.boolean,
    t.json,
    t.literal("a"),
    t.literal(null),
    t.enumOf(["a", ""]),
    t.enumOf([0, 1]),
  ];
  const values = ["", "a", 0, 1, 1.5, true, null, undefined, undefined];
  const field = (random: Random): t.AnyField => {
    const leaf: t.AnyCodec = random.pick(leaves);
    const codec: t.AnyCodec = random.pick([
      leaf,
      t.nullable(leaf),
      t.union([leaf, random.pick(leaves)]),
    ]);
    return random.chance(0.5) ? t.optional(codec) : codec;
  };
  const side = (random: Random): t.AnyCodec => {
    const object = () =>
      t.object(Object.fromEntries(random.several(2, (at) => ["pq"[at]!, field(random)] as const)));
    return random.pick([
      object(),
      object(),
      t.firstOf([object(), object()]),
      t.record(random.pick(leaves)),
    ]);
  };
  let accepted = 0;
  for (let seed = 0; seed < 600; seed++) {
    const random = new Random(seed);
    const [a, b] = [side(random), side(random)];
    let both: t.AnyCodec = t.never;
    try {
      both = t.intersection(a, b);
    } catch (error) {
      expect(String(error)).toContain("no value fits");
    }
    for (let count = 0; count < 20; count++) {
      const wire = { p: random.pick(values), q: random.pick(values), r: random.pick(values) };
      const fits = t.decode(a, wire).ok && t.decode(b, wire).ok;
      expect(t.decode(both, wire).ok, `seed ${seed}`).toBe(fits);
      if (fits) accepted++;
    }
  }
  expect(accepted).toBeGreaterThan(500);
});
