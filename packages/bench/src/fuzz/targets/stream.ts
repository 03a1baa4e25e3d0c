// A stream in random chunks, against the same in one chunk and against `parse`.
import * as t from "twoway/browser";
import { on } from "../../../../compiler/src/testing/tiers.js";
import type { Random } from "../../../../core/src/testing/random.js";
import { collect } from "../../../../json/src/testing/streams.js";
import { REFUSED, type Case } from "../case.js";
import { someInput } from "../inputs/damage.js";
import { encodeAs, ENCODINGS } from "../inputs/encodings.js";
import { anySpecimen } from "../inputs/specimens.js";
import { randomWire, Speller, wireOf } from "../inputs/spelling.js";
import { checkLocation, readByUs, SYNTAXES } from "../reading.js";
import { someTier } from "../tiers.js";

type Input = string | Uint8Array;
type Results = t.Result<unknown>[];

export function* cut(input: Input, random: Random): Generator<Input> {
  const most = random.pick([2, 5, 40, 5000]) + (input.length >> 8);
  for (let at = 0; at < input.length;) yield input.slice(at, (at += random.below(most + 1)));
}

const valuesOf = (results: Results): unknown[] =>
  results.map((result) => (result.ok ? result.value : REFUSED));

function checkContainer(
  one: Case,
  codec: t.Codec,
  input: Input,
  options: t.ParseStreamOptions,
  results: Results,
): void {
  const isObject = (options.format as string) === "entries";
  const items = isObject ? t.map(t.string, codec) : t.array(codec);
  const whole = t.parse<t.AnyCodec>(options.at ? t.object({ data: items }) : items, input, options);
  if (whole.ok) {
    const expected = options.at ? (whole.value as { data: unknown }).data : whole.value;
    one.same("the items are those that parse gives", valuesOf(results), [
      ...(expected as unknown[]),
    ]);
  } else {
    // Damage may have made two keys alike, and a stream gives both members.
    if (isObject && whole.issues.some(({ code }) => code === "duplicate_key")) return;
    one.note({ whole });
    one.holds("what parse refuses has a failed result", valuesOf(results).includes(REFUSED));
    const broken = readByUs(input, options) === REFUSED;
    one.holds("broken text ends with a failed result", !broken || !results.at(-1)!.ok);
    // Of two mistakes, a stream meets the earlier first, and `parse` the one in encoding or syntax.
    const issues = results.flatMap((result) => (result.ok ? [] : result.issues));
    const [first] = whole.issues;
    const comparable = first!.path.length > (options.at?.length ?? 0) && typeof input === "string";
    if (comparable && (!broken || issues.at(-1)!.code === first!.code)) {
      const { location, code, path } = issues.at(broken ? -1 : 0)!;
      const index = options.at?.length ?? 0;
      // Decoding an earlier item may end the stream before it gets to the text that is too deep.
      if (code === "limit" && path[index] !== first!.path[index]) return;
      // A word that the end of the source may have cut short is not judged.
      const cutShort = broken && location?.offset === input.length;
      if (!cutShort) one.same("a mistake is where parse finds it", location, first!.location);
    }
  }
}

export async function stream(one: Case): Promise<boolean> {
  const { random } = one;
  const { codec: writer, reader: codec, make } = anySpecimen(one);
  const syntax = random.chance(0.5) ? "json" : random.pick(SYNTAXES);
  const speller = new Speller(random, syntax);
  const texts = random.several(random.chance(0.005) ? 300 : 3, () =>
    t.stringify(writer, make(random)),
  );
  const format = random.pick(["array", "array", "entries", "ndjson", "concatenated"] as const);
  const lines = format === "ndjson" || format === "concatenated";
  const nested = !lines && random.chance(0.4);
  const members = texts.map((item, index) => `"k${index}":${item}`);
  const items = format === "entries" ? wireOf(`{${members.join()}}`) : texts.map(wireOf);
  const endOf = (item: string): string =>
    format === "concatenated" && /["\]}]$/.test(item) && random.chance(0.5)
      ? ""
      : random.pick(["\n", "\r\n", " \n\n"]);
  const text = lines
    ? texts.map((line) => line + endOf(line)).join("")
    : speller.text(
        nested
          ? { before: randomWire(random, 2), data: items, after: randomWire(random, 1) }
          : items,
      );
  const input = random.chance(0.1)
    ? encodeAs(`\ufeff${text.replace(/^\ufeff/, "")}`, random.pick(ENCODINGS))
    : someInput(text, random, 0.5);
  const bounded = random.chance(0.1);
  const options: t.ParseStreamOptions = {
    syntax,
    format: format as t.StreamFormat,
    at: nested ? ["data"] : undefined,
    ...(bounded && random.pick([{ maxBytes: random.below(60) }, { maxDepth: random.below(5) }])),
  };
  one.note({ input: typeof input === "string" ? input : Buffer.from(input), options });

  const results: Results = await collect(t.parseStream(codec, [input], options));
  const fast = on(someTier(one, codec), codec);
  const chunked = await collect(t.parseStream(fast, cut(input, random), options));
  one.same("neither the cuts nor the tier matter", chunked, results);
  one.note({ results });
  for (const result of results) {
    if (!result.ok && typeof input === "string")
      checkLocation(one, input, result.issues[0]!.location);
  }
  if (!lines && options.maxBytes === undefined) checkContainer(one, codec, input, options, results);
  else if (lines && input === text && !bounded) {
    const each = texts.map((line) => t.parse(codec, line, { syntax }));
    one.same("each text is what parse gives", valuesOf(results), valuesOf(each));
  }
  return results.every((result) => result.ok);
}
