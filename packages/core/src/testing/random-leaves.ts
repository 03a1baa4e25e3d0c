import type { Composer, Specimen } from "./random-codec.js";
import {
  randomDecimal,
  randomDigits,
  randomDouble,
  randomInt,
  randomJson,
  randomString,
} from "./random-values.js";
import type { Random } from "./random.js";
import * as t from "../index.js";

export const leaf = (source: string, codec: t.AnyCodec, make: Specimen["make"]): Specimen => ({
  codec: codec as t.Codec,
  source,
  make,
});

const oneOf = (source: string, codec: t.AnyCodec, values: readonly unknown[]): Specimen =>
  leaf(source, codec, (random) => random.pick(values));

const randomInt64 = (random: Random): bigint =>
  random.pick([
    BigInt(randomInt(random)),
    -(2n ** 63n),
    2n ** 63n - 1n,
    BigInt(randomDigits(random, 18)),
  ]);

export const STRING = leaf("string", t.string, randomString);
export const NUMBER = leaf("number", t.number, randomDouble);
export const INT = leaf("int", t.int, randomInt);
export const BOOLEAN = oneOf("boolean", t.boolean, [true, false]);

const LEAVES: readonly Specimen[] = [
  ...[STRING, STRING, STRING, NUMBER, NUMBER, INT, INT, BOOLEAN, BOOLEAN],
  leaf("int64", t.int64, randomInt64),
  leaf("uint64", t.uint64, (random) => BigInt.asUintN(64, randomInt64(random))),
  leaf("bigint", t.bigint, (random) => randomInt64(random) * randomInt64(random)),
  leaf("decimal", t.decimal, randomDecimal),
  leaf("unknown", t.unknown, (random) => randomJson(random, false)),
  leaf("any", t.any, (random) => randomJson(random, false)),
  leaf("json", t.json, (random) => randomJson(random, true)),
  ...['a"é', 7, 1.5, true, null].map((value) =>
    oneOf(`literal(${JSON.stringify(value)})`, t.literal(value), [value]),
  ),
  oneOf("enumOf(words)", t.enumOf(["open", "opened", "paid", "名"]), [
    "open",
    "opened",
    "paid",
    "名",
  ]),
  oneOf("enumOf(numbers)", t.enumOf([0, 1, 20]), [0, 1, 20]),
  oneOf("enumOf(ignoreCase)", t.enumOf(["Red", "green"], { ignoreCase: true }), ["Red", "green"]),
  oneOf("enumOf(wire)", t.enumOf(["low", "high"], { wire: { low: 1, high: "H" } }), [
    "low",
    "high",
  ]),
  oneOf("enumWithDefault", t.enumWithDefault(["open", "paid"], "unknown"), [
    "open",
    "paid",
    "unknown",
  ]),
  leaf(
    "templateLiteral",
    t.templateLiteral(["#", t.int, t.enumOf(["px", "é"])]),
    (random) => `#${randomInt(random)}${random.pick(["px", "é"])}`,
  ),
  leaf(
    "templateLiteral(text)",
    t.templateLiteral([t.string.with(t.minLength(1)), ".(", t.boolean]),
    (random) => `x${randomString(random)}.(${random.chance(0.5)}`,
  ),
  leaf("asString(number)", t.asString(t.number), randomDouble),
  leaf("asString(int64)", t.asString(t.int64), randomInt64),
  oneOf("asString(boolean)", t.asString(t.boolean), [true, false]),
];

export function randomLeaf({ random }: Composer): Specimen {
  return random.pick(LEAVES);
}
