// `parsePartial` in random chunks, against `parse` and the laws of its steps.
import * as t from "twoway/browser";
import { on } from "../../../../compiler/src/testing/tiers.js";
import { checkGrowth, takeSteps } from "../../../../json/src/testing/partial-steps.js";
import { REFUSED, type Case } from "../case.js";
import { someInput } from "../inputs/damage.js";
import { encodeAs, ENCODINGS } from "../inputs/encodings.js";
import { anySpecimen } from "../inputs/specimens.js";
import { Speller, wireOf } from "../inputs/spelling.js";
import { checkLocation, readByUs, SYNTAXES } from "../reading.js";
import { someTier } from "../tiers.js";
import { cut } from "./stream.js";

const PROSE = [
  ...["Sure", " ", ":", "\n", "\r\n", "é😀", '"', "`", "```", "```\n", "```sh\n", "``` json\n"],
  ...["[1]", "[a](b)", "[", "]", "{", "}", "{x}", '{"a":1}', "[1, 2", "<think>", "</think>", "/"],
];

async function check(one: Case, surround: (text: string) => string): Promise<boolean> {
  const { random } = one;
  const { codec: writer, reader: codec, make } = anySpecimen(one);
  const syntax = random.chance(0.5) ? "json" : random.pick(SYNTAXES);
  const value = new Speller(random, syntax).text(wireOf(t.stringify(writer, make(random))));
  const text = surround(value);
  const input = random.chance(0.1)
    ? encodeAs(`\ufeff${text.replace(/^\ufeff/, "")}`, random.pick(ENCODINGS))
    : someInput(text, random, 0.4);
  const options: t.ParseOptions = {
    syntax,
    extract: text !== value,
    coerce: random.chance(0.1),
    unknownKeys: random.pick([undefined, undefined, "warn", "reject"] as const),
    duplicateKeys: random.pick([undefined, undefined, "first", "last"] as const),
    ...(random.chance(0.1) &&
      random.pick([
        { maxBytes: random.below(99) },
        { maxDepth: random.below(4) },
        { maxDigits: 5 },
      ])),
  };
  one.note({ input: typeof input === "string" ? input : Buffer.from(input), options });

  const whole = t.parse(codec, input, options);
  const fast = on(someTier(one, codec), codec);
  const steps = await takeSteps(t.parsePartial(fast, cut(input, random), options));
  const last = steps.at(-1)!;
  one.note({ whole, last });
  if (whole.ok) {
    one.same("the last step is what parse gives", last, { done: true, ...whole });
    // A repeated key may replace what was shown, and the parts around it are then made anew.
    const repeats =
      options.extract || readByUs(input, { syntax, duplicateKeys: "reject" }) === REFUSED;
    if (!repeats || (input === text && options.duplicateKeys !== "last")) checkGrowth(steps);
  } else {
    one.holds("what parse refuses ends in a failure", last.done && !last.ok);
    if (last.done && !last.ok && typeof input === "string")
      checkLocation(one, input, last.issues[0]!.location);
  }
  return whole.ok;
}

export const partial = (one: Case): Promise<boolean> => check(one, (text) => text);

export function extract(one: Case): Promise<boolean> {
  const { random } = one;
  const prose = (): string => random.several(5, () => random.pick(PROSE)).join("");
  const [before, after] = random.pick([
    ["\n```json\n", "\n```\n"],
    ["\n```\n", "```"],
    ["\n", "\n"],
    [" ", " "],
  ]);
  return check(one, (text) => prose() + before + text + after + prose());
}
