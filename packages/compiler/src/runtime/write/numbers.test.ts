import { FIRST_INSTANT, LAST_INSTANT } from "@twoway/core/internal";
import { describe, expect, it } from "vitest";
import { Random } from "../../../../core/src/testing/random.js";
import { writeDate } from "./dates.js";
import { writeDouble } from "./doubles.js";
import { writeInteger } from "./integers.js";
import { bytes } from "./buffer.js";

const COUNT = Number(process.env["TWOWAY_SEEDS"] ?? 400) * 50;

/** The values that `write` spells otherwise than `spell` does. */
function differing<T>(
  values: T[],
  write: (at: number, value: T) => number,
  spell: (value: T) => string = String,
) {
  const decoder = new TextDecoder();
  return values
    .filter((value) => decoder.decode(bytes.subarray(3, write(3, value))) !== spell(value))
    .slice(0, 5);
}

function many<T>(make: (random: Random) => T): T[] {
  const random = new Random(1);
  return Array.from({ length: COUNT }, () => make(random));
}

/** The double that is `steps` further from zero. */
function neighbour(value: number, steps: number): number {
  const double = Float64Array.of(value);
  new BigInt64Array(double.buffer)[0]! += BigInt(steps);
  return double[0]!;
}

const digits = (random: Random, count: number) =>
  Array.from({ length: count }, () => random.below(10)).join("");
const fullFraction = (random: Random) => 1 + random.fraction() + random.fraction() / 2 ** 32;

describe("writeInteger", () => {
  it("spells integers of every length as String does", () => {
    const small = Array.from({ length: 10_100 }, (_, index) => index - 50);
    const edges = [...Array(16).keys()].flatMap((power) =>
      [-1, 0, 1].map((step) => 10 ** power + step),
    );
    const large = many(
      (random) => Number(digits(random, 1 + random.below(15))) * random.pick([1, -1, 9]),
    );
    const limits = [
      Number.MAX_SAFE_INTEGER,
      Number.MIN_SAFE_INTEGER,
      2 ** 31,
      -(2 ** 31),
      9007199199999999,
      -0,
    ];
    expect(differing([...small, ...edges, ...large, ...limits], writeInteger)).toEqual([]);
  });
});

describe("writeDouble spells as String does", { timeout: 0 }, () => {
  const kinds: Record<string, (random: Random) => number> = {
    "doubles with all their bits": (random) => fullFraction(random) * 2 ** (random.below(90) - 30),
    "doubles of any size": (random) => -fullFraction(random) * 2 ** (random.below(2096) - 1074),
    "decimals of each length": (random) =>
      Number(`1${digits(random, random.below(17))}e${random.below(30) - 24}`),
    "the neighbours of short decimals": (random) =>
      neighbour(Number(`${1 + random.below(999)}e${random.below(26) - 10}`), random.below(9) - 4),
    "the neighbours of powers of two": (random) =>
      neighbour(2 ** (random.below(90) - 30), random.below(9) - 4),
    "binary fractions, whose digits end in a tie": (random) =>
      Math.floor(fullFraction(random) * 2 ** random.below(53)) / 2 ** random.below(30),
    "prices and their sums": (random) =>
      random.below(1e6) / 100 + random.pick([0, random.below(1e4) / 100]),
  };
  it.each(Object.keys(kinds))("%s", (kind) => {
    expect(differing(many(kinds[kind]!), writeDouble)).toEqual([]);
  });

  it("the limits, but for the sign of zero, which it keeps", () => {
    const limits = [
      0,
      5e-324,
      Number.MAX_VALUE,
      1e21,
      1e-6,
      1e-7,
      2 ** 53,
      99999999.99995,
      0.00005,
      1e15 - 0.125,
    ];
    expect(differing(limits, writeDouble)).toEqual([]);
    expect(differing([-0], writeDouble, () => "-0")).toEqual([]);
  });
});

describe("writeDate", () => {
  it("spells any instant of the years 0000 to 9999 as toISOString does", { timeout: 0 }, () => {
    const turns = [0, 1900, 1970, 2000, 2023, 2024, 2100, 9999].flatMap((year) =>
      [...Array(12).keys()].flatMap((month) =>
        [0, -1].map((step) => new Date(0).setUTCFullYear(year, month) + step),
      ),
    );
    const spread = many(
      (random) => FIRST_INSTANT + (fullFraction(random) - 1) * (LAST_INSTANT - FIRST_INSTANT),
    );
    const dates = [...turns, ...spread, LAST_INSTANT]
      .filter((time) => time >= FIRST_INSTANT)
      .map((time) => new Date(time));
    expect(differing(dates, writeDate, (date) => date.toISOString())).toEqual([]);
  });
});
