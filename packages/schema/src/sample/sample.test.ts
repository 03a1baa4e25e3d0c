import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { sample } from "../index.js";

const samples = <C extends t.AnyField>(codec: C, count = 25) =>
  Array.from({ length: count }, (_, seed) => sample(codec, { seed }));
const text = (...rules: t.Rule<string>[]) => t.string.with(...rules);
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

const HARD: Record<string, t.AnyField> = {
  ...Object.fromEntries(formats.map((format) => [format.name, text(format())])),
  "a narrow range": t.number.with(t.gt(0.001), t.lt(0.0011)),
  "two steps": t.int.with(t.multipleOf(6), t.multipleOf(35), t.min(1_000_000)),
  "a price": t.decimal.with(t.multipleOf("0.05"), t.gt("0")),
  "a long integer": t.uint64.with(t.min(2n ** 63n)),
  "one day": t.date.with(t.min(new Date("1901-01-01")), t.lt(new Date("1901-01-02"))),
  "a key": t.bytes.with(t.minLength(32), t.maxLength(32)),
  "a pattern with groups": text(t.pattern(/^(?<word>[a-z]{2})-(\d{3}|x)-\k<word>$/)),
  "a pattern that looks ahead": text(t.pattern(/^(?=.*\d)(?=.*[A-Z]).{8,}$/)),
  "a pattern of another script": text(t.pattern(/^\p{Script=Greek}{3}$/u)),
  "two patterns and a length": text(
    t.pattern(/^[a-f]+\d*$/),
    t.pattern(/c77$/),
    t.minLength(40),
    t.maxLength(40),
  ),
  "a format and a pattern": text(t.email(), t.pattern(/@corp\.test$/)),
  "tidying before rules": text(t.trim(), t.lowercase(), t.minLength(3)),
  "all values of an enum": t.set(t.enumOf(["a", "b", "c", "d", "e"])).with(t.minLength(5)),
  "a full record": t.record(t.int, t.boolean).with(t.minLength(10)),
  "many refinements": t.array(t.int.with(t.refine((n) => n % 5 === 0))).with(t.minLength(30)),
  "a rule across fields": t
    .object({ from: t.date, to: t.date })
    .with(t.refine(({ from, to }) => from < to, { path: ["to"] })),
  "a file": t.object({ upload: t.file }),
};

test.each(Object.entries(HARD))("a sample is valid for %s", (_, codec) => {
  for (const value of samples(codec, 10))
    expect(t.validate(codec, value)).toMatchObject({ ok: true });
});

test("one seed gives one value, and other seeds reach every branch", () => {
  const codec = t.object({
    kind: t.enumOf(["a", "b", "c"]),
    note: t.nullish(t.string),
    at: t.date,
  });
  expect(sample(codec, { seed: 7 })).toEqual(sample(codec, { seed: 7 }));
  const values = samples(codec, 60);
  expect(new Set(values.map(({ kind }) => kind)).size).toBe(3);
  expect(new Set(values.map(({ note }) => (note === null ? "null" : typeof note))).size).toBe(3);
});

test("recursion is followed, and ends", () => {
  const sum: t.AnyCodec = t.union([
    t.tuple(Array.from({ length: 4 }, () => t.lazy(() => sum))),
    t.int,
  ]);
  const sizes = samples(sum).map((value) => JSON.stringify(value).length);
  expect(Math.max(...sizes)).toBeGreaterThan(50);
  expect(Math.max(...sizes)).toBeLessThan(20_000);
});

test("a refine that defeats it is named by its path", () => {
  const code = t.string.with(t.refine((value) => value === "open sesame", "expected the password"));
  const door = (codec: t.AnyCodec) => t.object({ doors: t.tuple([t.object({ code: codec })]) });
  expect(() => sample(door(code))).toThrow(
    "the refine rule at $.doors[0].code refused every value that was tried (expected the password)",
  );
  expect(sample(door(t.describe(code, { examples: ["open sesame"] })))).toEqual({
    doors: [{ code: "open sesame" }],
  });
});

test("a codec that no value fits is named by its path", () => {
  expect(() => sample(t.object({ a: t.int.with(t.min(2), t.max(1)) }))).toThrow(
    "no value fits the codec at $.a",
  );
  const chain: t.AnyCodec = t.object({ next: t.lazy(() => chain) });
  expect(() => sample(chain)).toThrow("no value fits the codec at $.next");
});

test("callbacks get the context, and async rules are left out", () => {
  const below = t.int.with(
    t.refine((n, ctx) => n < (ctx.context as number)),
    t.refineAsync(async () => false),
  );
  expect(sample(below, { context: 3 })).toBeLessThan(3);
});

test("a value that would be huge is refused by its place, or left out where it may be", () => {
  const huge = t.string.with(t.minLength(1e9));
  const many = (item) => t.array(item).with(t.minLength(10_000));
  const codecs = [
    huge,
    t.string.with(t.trim(), t.pattern(/^(a{50000}){50000}$/)),
    t.bytes.with(t.minLength(1e9)),
    t.record(t.int).with(t.minLength(1e9)),
    many(many(t.int)),
  ];
  for (const body of codecs)
    expect(() => sample(t.object({ body }))).toThrow("every value at $.body holds more than");
  const Spare = t.object({
    a: t.optional(huge),
    b: t.array(huge),
    c: t.union([huge, t.literal(1)]),
  });
  for (let seed = 0; seed < 10; seed++) expect(sample(Spare, { seed })).toEqual({ b: [], c: 1 });
});
