// Spellings of numbers at which readers and writers go wrong.
import {
  randomDecimal,
  randomDigits,
  randomDouble,
} from "../../../../core/src/testing/random-values.js";
import type { Random } from "../../../../core/src/testing/random.js";

/** Exactly halfway between two doubles, or cut short, or a hair to one side. */
function nearHalfway(random: Random): string {
  const mantissa =
    (1n << 52n) + (BigInt(random.below(2 ** 26)) << 26n) + BigInt(random.below(2 ** 26));
  const power = random.chance(0.9) ? random.below(90) - 70 : random.below(2040) - 1075;
  const odd = 2n * mantissa + 1n;
  const exact = power < 0 ? odd * 5n ** BigInt(-power) : odd << BigInt(power);
  const whole = String(exact);
  const kept = random.chance(0.3) ? whole : whole.slice(0, 16 + random.below(8));
  const digits = String(BigInt(kept) + BigInt(random.below(3) - 1));
  const exponent = Math.min(power, 0) + whole.length - kept.length;
  const point = digits.length + exponent;
  if (exponent >= 0 || point < -25 || random.chance(0.3)) return `${digits}e${exponent}`;
  return point > 0
    ? `${digits.slice(0, point)}.${digits.slice(point)}`
    : `0.${"0".repeat(-point)}${digits}`;
}

function nearPower(random: Random): string {
  const power = random.chance(0.5)
    ? 1n << random.pick([30n, 31n, 32n, 52n, 53n, 63n, 64n])
    : 10n ** BigInt(random.below(24));
  return (
    power +
    BigInt(random.below(3) - 1) +
    random.pick(["", "", "", ".0", "e0", ".5", ".00000000000000001"])
  );
}

const MAKERS: readonly ((random: Random) => string)[] = [
  nearHalfway,
  nearHalfway,
  nearPower,
  (random) => randomDecimal(random).replace("-", ""),
  (random) => String(Math.abs(randomDouble(random))),
  (random) => String(2 ** (random.below(160) - 80) * (1 + (random.below(3) - 1) * 2 ** -52)),
  (random) =>
    String((random.fraction() + random.fraction() / 2 ** 32) * 10 ** (random.below(32) - 9)),
  (random) =>
    `${randomDigits(random, 10)}.${"0".repeat(random.below(3))}${randomDigits(random, 12)}`,
  (random) => `0.${"0".repeat(random.below(25))}${randomDigits(random, 20)}`,
  (random) =>
    `${randomDigits(random, 20)}${random.pick(["e", "E+", "e-", "e-00"])}${random.below(random.pick([25, 345]))}`,
];

/** A number in JSON's grammar. */
export const hardNumber = (random: Random): string =>
  (random.chance(0.3) ? "-" : "") + random.pick(MAKERS)(random);
