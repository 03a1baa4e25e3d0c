// Scalars and JSON that lean toward the edges.
import type { Random } from "./random.js";

const PIECES = [
  ...["", "a", "id", "Hello", " ", "null", "12", "-0", "true", "a fairly long run of plain text"],
  ...['"', "\\", "/", "\n", "\t", "\0", "\x1f", "\x7f", "</script>", "${x}", "':", "{[,]}"],
  ...["é", "ß", "名前", "\u2028", "\ufeff", "\ufffd", "😀", "\ud800", "\udc00"],
];

export const KEYS = [
  ...["id", "name", "a", "b", "userID", "parseHTMLBody", "line2", "createdAt", "total", "x y"],
  ...["naïve", "名", 'say"so', "back\\slash", "${x}", "constructor", "toString", "__proto__", "7"],
  ...["a_rather_long_key_of_many_bytes", "a_rather_long_key_of_many_words", "length", "\n"],
];

export const randomString = (random: Random): string =>
  random.several(3, () => random.pick(PIECES)).join("");

export function randomDigits(random: Random, most: number): string {
  return String(1 + random.below(9)) + random.several(most - 1, () => random.below(10)).join("");
}

export function randomInt(random: Random): number {
  const size = random.pick([
    0,
    1,
    9,
    10,
    2 ** 31,
    2 ** 53 - 1,
    Number(randomDigits(random, 15)),
    random.below(1000),
  ]);
  return random.chance(0.3) ? 0 - size : size;
}

export function randomDouble(random: Random): number {
  const anyBits = new Float64Array(
    Uint32Array.of(random.below(2 ** 32), random.below(2 ** 32)).buffer,
  )[0];
  return random.pick([
    randomInt(random),
    random.below(100_000) / 100,
    (random.fraction() + random.fraction() / 2 ** 32 - 0.5) * 360,
    Number.isFinite(anyBits) ? (anyBits as number) : 0.1,
    random.pick([-0, 5e-324, Number.MAX_VALUE, 1e21, 1e20, 1e-7, 2 ** 53, 0.1 + 0.2]),
  ]);
}

export function randomDecimal(random: Random): string {
  const whole = random.chance(0.2) ? "0" : randomDigits(random, 22);
  const fraction = random.pick(["", ".0", ".90", `.${randomDigits(random, 20)}`]);
  return random.pick(["", "-"]) + whole + fraction + random.pick(["", "", "", "e3", "E-2", "e+10"]);
}

/** With `exact`, it may hold the bigints of `json`. */
export function randomJson(random: Random, exact: boolean, depth = 2): unknown {
  const child = (): unknown => randomJson(random, exact, depth - 1);
  switch (random.below(depth > 0 ? 7 : 5)) {
    case 0:
      return random.pick([null, true, false]);
    case 1:
    case 2:
      return randomString(random);
    case 3:
      return randomDouble(random);
    case 4:
      return exact
        ? BigInt(`${random.pick(["", "-"])}9007199254740993${random.below(99)}`)
        : randomInt(random);
    case 5:
      return random.several(3, child);
    default:
      return Object.fromEntries(random.several(3, () => [random.pick(KEYS), child()]));
  }
}
