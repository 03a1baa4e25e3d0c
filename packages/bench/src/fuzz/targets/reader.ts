// The readers of the fast tiers against the plain path.
import { FAILED } from "@twoway/core/internal";
import * as t from "twoway/browser";
import de from "twoway/locales/de";
import { resultOn } from "../../../../compiler/src/testing/reading.js";
import { damageValue } from "../../../../core/src/testing/damage.js";
import type { Random } from "../../../../core/src/testing/random.js";
import type { Case, Target } from "../case.js";
import { someInput } from "../inputs/damage.js";
import { anySpecimen, longSpecimen, type Readable } from "../inputs/specimens.js";
import { Speller, wireOf } from "../inputs/spelling.js";
import { checkLocation, SYNTAXES } from "../reading.js";
import { callsOn, someTier } from "../tiers.js";

function someOptions(random: Random, size: number): t.ParseOptions | undefined {
  if (random.chance(0.7)) return undefined;
  return {
    syntax: random.pick(SYNTAXES),
    duplicateKeys: random.pick(["reject", "first", "last"] as const),
    unknownKeys: random.pick([undefined, "warn", "reject"] as const),
    ...random.pick([
      { maxDepth: random.below(6) },
      { maxDigits: random.below(25) },
      { maxBytes: Math.max(size - 2 + random.below(5), 0) },
      { maxIssues: 1 },
      { coerce: true },
      { locale: de },
      {},
    ]),
  };
}

function checkReading(one: Case, { codec: writer, reader: codec, make }: Readable): boolean {
  const { random } = one;
  let text = t.stringify(writer, make(random));
  // Wrong values in well-formed text, which the reader reports without starting again.
  for (let more = random.chance(0.3); more; more = random.chance(0.5)) {
    text = JSON.stringify(damageValue(JSON.parse(text), random, true));
  }
  if (random.chance(0.7)) text = new Speller(random, "json", random.chance(0.4)).text(wireOf(text));
  const input = someInput(text, random, 0.5);
  const options = someOptions(random, Buffer.byteLength(input));
  one.note({ input: typeof input === "string" ? input : Buffer.from(input), options });

  const tier = someTier(one, codec);
  const plain = t.parse(codec, input, options);
  let result: unknown = FAILED;
  for (let call = 0; call < callsOn(tier); call++) {
    result = resultOn(tier, codec, input, options);
    if (result !== FAILED) one.same("the plain path agrees", result, plain);
  }
  if (!plain.ok && typeof input === "string") {
    for (const { location } of plain.issues) checkLocation(one, input, location);
  }
  if (!options && random.chance(0.2) && (plain.ok || plain.issues[0]!.code !== "syntax")) {
    // Only strict JSON is handed to the native parser.
    one.same("the grammar agrees", t.parse(codec, input, { syntax: "jsonc" }), plain);
  }
  return result !== FAILED;
}

export const reader: Target = (one) => checkReading(one, anySpecimen(one));
export const longReader: Target = (one) => checkReading(one, longSpecimen(one));
