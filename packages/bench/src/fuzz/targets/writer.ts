// The fast tiers that take a value, against the plain path.
import { FAILED } from "@twoway/core/internal";
import * as t from "twoway/browser";
import { fast, FROM_TYPED, type Operation } from "../../../../compiler/src/testing/value-jobs.js";
import { damageValue } from "../../../../core/src/testing/damage.js";
import type { Random } from "../../../../core/src/testing/random.js";
import { REFUSED, type Case, type Target } from "../case.js";
import { anySpecimen, longSpecimen, type Readable } from "../inputs/specimens.js";
import { readByPeer } from "../peers.js";
import { callsOn, someTier } from "../tiers.js";

const OPERATIONS: readonly Operation[] = [
  ...FROM_TYPED,
  "decode",
  "decode",
  "stringify",
  "stringifyBytes",
];

function someOptions(random: Random): t.StringifyOptions | undefined {
  if (random.chance(0.7)) return undefined;
  return random.pick<t.StringifyOptions>([
    { omitNulls: true },
    { escape: random.pick(["html", "ascii"] as const) },
    { indent: 2, sortKeys: random.chance(0.5) },
    { maxDepth: random.below(6) },
    { maxDigits: random.below(25) },
    { maxBytes: random.below(100) },
    { coerce: true },
    { unknownKeys: random.pick(["warn", "reject"] as const) },
  ]);
}

function onPlainPath(
  operation: Operation,
  ...rest: Parameters<typeof t.stringify<t.Codec>>
): unknown {
  if (operation === "decode" || operation === "validate") {
    const result = t[operation](...rest);
    return result.ok && !result.warnings ? result.value : REFUSED;
  }
  try {
    return t[operation](...rest);
  } catch (error) {
    if (error instanceof t.CodecError) return REFUSED;
    throw error;
  }
}

function checkWriting(one: Case, { codec: writer, reader, make }: Readable): boolean {
  const { random } = one;
  const operation = random.pick(OPERATIONS);
  const codec = operation === "decode" ? reader : writer;
  let value = make(random);
  if (operation === "decode") value = t.encode(writer, value);
  if (random.chance(0.4)) value = damageValue(value, random);
  const options = someOptions(random);
  one.note({ operation, value, options });

  const tier = operation === "encode" ? "generated" : someTier(one, codec);
  const plain = onPlainPath(operation, codec, value, options);
  let result: unknown = FAILED;
  for (let call = 0; call < callsOn(tier); call++) {
    result = fast(operation, codec, value, options, tier);
    if (result !== FAILED) one.same("the plain path agrees", result, plain);
  }
  if (operation === "stringify" && plain !== REFUSED) {
    one.holds("what is written is JSON", readByPeer(plain as string, "json") !== REFUSED);
  }
  return result !== FAILED;
}

export const writer: Target = (one) => checkWriting(one, anySpecimen(one));
export const longWriter: Target = (one) => checkWriting(one, longSpecimen(one));
