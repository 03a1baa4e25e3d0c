// Specimens with conversions and rules.
import { FORMAT_RULES } from "./format-examples.js";
import type { Composer, Specimen } from "./random-codec.js";
import { randomDecimal, randomDouble, randomInt, randomString } from "./random-values.js";
import type { Random } from "./random.js";
import { canonicalWire } from "../formats/canonical.js";
import { FIRST_INSTANT, LAST_INSTANT } from "../formats/date-time.js";
import { canonicalNumber, isNumeric } from "../formats/decimals.js";
import * as t from "../index.js";

const specimen = (source: string, codec: t.AnyCodec, make: Specimen["make"]): Specimen => ({
  codec: codec as t.Codec,
  source,
  make,
});

function randomDate(random: Random): Date {
  const any = FIRST_INSTANT + Math.floor(random.fraction() * (LAST_INSTANT - FIRST_INSTANT));
  const recent = 1.9e12 + random.below(2 ** 32);
  const edge = random.pick([0, -1, 1001, FIRST_INSTANT, LAST_INSTANT, Date.UTC(2032, 1, 29)]);
  return new Date(random.pick([any, recent, recent - (recent % 1000), edge]));
}

function formatted(random: Random): Specimen {
  const [source, rule, texts] = random.pick(FORMAT_RULES);
  return specimen(`string.with(${source})`, t.string.with(rule), (random) => random.pick(texts));
}

const LEAVES: readonly Specimen[] = [
  specimen("date", t.date, randomDate),
  specimen("date", t.date, randomDate),
  specimen("epochMillis", t.epochMillis, randomDate),
  specimen("epochSeconds", t.epochSeconds, randomDate),
  specimen("bytes", t.bytes, (random) =>
    Uint8Array.from(random.several(7, () => random.below(256))),
  ),
  specimen(
    "url",
    t.url,
    (random) => new URL(random.pick(["https://example.com/é?a=b#c", "urn:x:y"])),
  ),
  specimen("int.with(min 1, max 100)", t.int.with(t.min(1), t.max(100)), (random) =>
    random.pick([1, 100, 1 + random.below(100)]),
  ),
  specimen(
    "number.with(gt 0, multipleOf 0.01)",
    t.number.with(t.gt(0), t.multipleOf(0.01)),
    (random) => (1 + random.below(100_000)) / 100,
  ),
  specimen("number.with(min -0)", t.number.with(t.min(-0)), (random) =>
    Math.abs(randomDouble(random)),
  ),
  specimen("int64.with(lt 2^62)", t.int64.with(t.lt(2n ** 62n)), (random) =>
    random.pick([2n ** 62n - 1n, BigInt(randomInt(random))]),
  ),
  specimen("decimal.with(min 0)", t.decimal.with(t.min("0")), (random) =>
    randomDecimal(random).replace(/^-/, ""),
  ),
  specimen(
    "date.with(min 1970)",
    t.date.with(t.min(new Date(0))),
    (random) => new Date(Math.abs(randomDate(random).getTime())),
  ),
  specimen(
    "string.with(minLength 2, maxLength 3)",
    t.string.with(t.minLength(2), t.maxLength(3)),
    (random) => random.pick(["ab", "😀😀", "😀é😀", "abc"]),
  ),
  specimen(
    "nullable(string).with(pattern)",
    t.nullable(t.string).with(t.pattern(/^[A-Z]+-\d+$/g)),
    (random) => random.pick([null, `MS-${random.below(1000)}`]),
  ),
  specimen("string.with(trim, lowercase)", t.string.with(t.trim(), t.lowercase()), (random) =>
    randomString(random).trim().toLowerCase(),
  ),
  specimen(
    "string.with(length 2, uppercase)",
    t.string.with(t.length(2), t.uppercase()),
    (random) => random.pick(["DE", "É😀"]),
  ),
  specimen("int.with(warn(min 0), max 9)", t.int.with(t.warn(t.min(0)), t.max(9)), (random) =>
    random.below(10),
  ),
  specimen("string.with(warn(slug))", t.string.with(t.warn(t.slug())), (random) =>
    random.pick(["a", "two-words"]),
  ),
];

const odd = t.defineRule({ name: "odd", test: (n: number) => n % 2 !== 0, message: "even" });

const WITH_CALLBACKS: readonly Specimen[] = [
  specimen("nullable(int).with(defined odd)", t.nullable(t.int).with(odd), (random) =>
    random.pick([null, 2 * random.below(1000) + 1]),
  ),
  specimen(
    "int.with(refine even)",
    t.int.with(t.refine((value) => value % 2 === 0, "odd")),
    (random) => 2 * random.below(1000),
  ),
  specimen(
    "int.with(normalize abs)",
    t.int.with(t.normalize((value) => Math.abs(value))),
    (random) => random.below(1000),
  ),
  specimen(
    "object({ from, to }).with(refine fields)",
    t
      .object({ from: t.int, to: t.rename("until", t.int), note: t.string })
      .with(t.refine(({ from, to }) => from <= to, { fields: ["from", "to"], path: ["to"] })),
    (random) => ({ from: random.below(10), to: 10 + random.below(10), note: randomString(random) }),
  ),
];

export function randomConvertedLeaf({ random, callbacks }: Composer): Specimen {
  if (random.chance(0.35)) return formatted(random);
  return random.pick(callbacks ? [...LEAVES, ...WITH_CALLBACKS] : LEAVES);
}

/** A few values that differ on the wire, even where a string of digits is read as a number. */
function distinct(item: Specimen, random: Random): unknown[] {
  const blur = (wire: unknown): unknown =>
    isNumeric(wire)
      ? canonicalNumber(wire)
      : typeof wire === "object" && wire
        ? Object.fromEntries(Object.entries(wire).map(([key, inner]) => [key, blur(inner)]))
        : wire;
  const values = random.several(3, () => item.make(random));
  const byWire = new Map(
    values.map((value) => [canonicalWire(blur(t.encode(item.codec, value))), value]),
  );
  // A Set or a Map turns -0 into 0.
  return [...byWire.values()].filter((value) => !Object.is(value, -0));
}

/** A set, a map, or an array with rules. */
export function randomCollection({ random, child }: Composer): Specimen {
  const item = child();
  switch (random.below(4)) {
    case 0:
      return specimen(
        `set(${item.source})`,
        t.set(item.codec),
        (random) => new Set(distinct(item, random)),
      );
    case 1:
      return specimen(
        `array(${item.source}).with(unique, maxLength 3)`,
        t.array(item.codec).with(t.unique(), t.maxLength(3)),
        (random) => distinct(item, random),
      );
    default: {
      const entries = random.chance(0.5);
      const key = entries
        ? child()
        : random.pick([
            specimen("string", t.string, (random) => `k${randomString(random)}`),
            specimen("int64", t.int64, (random) => BigInt(randomInt(random))),
            specimen("date", t.date, randomDate),
          ]);
      return specimen(
        `map(${key.source}, ${item.source}${entries ? ", entries" : ""})`,
        t.map(key.codec, item.codec, entries ? { as: "entries" } : {}),
        (random) => new Map(distinct(key, random).map((name) => [name, item.make(random)])),
      );
    }
  }
}
