// Codecs to fuzz with. Neighbouring seeds share one, since making its code costs many cases.
import * as t from "twoway/browser";
import { around, randomCodec, type Specimen } from "../../../../core/src/testing/random-codec.js";
import { STRING } from "../../../../core/src/testing/random-leaves.js";
import { withSteps } from "../../../../core/src/testing/random-steps.js";
import { randomString } from "../../../../core/src/testing/random-values.js";
import { Random } from "../../../../core/src/testing/random.js";
import { TEMPORAL_LEAVES } from "../../../../temporal/src/testing/specimens.js";
import type { Case } from "../case.js";

/** Up to 300 fields, whose names differ only here and there. */
function wide(random: Random): Specimen {
  const stem = random.pick(["", "f", "field_", "a_long_common_prefix_é_"]);
  const fields = Array.from({ length: random.pick([12, 31, 33, 65, 130, 300]) }, (_, at) => ({
    name: random.chance(0.5) ? stem + at.toString(36) : `${at}_${stem}`,
    optional: random.chance(0.5),
    ...randomCodec(random.below(2 ** 31), { depth: random.chance(0.05) ? 1 : 0 }),
  }));
  const unknownKeys = random.pick(["drop", "warn", "reject", "keep"] as const);
  const codecs = fields.map(({ name, optional, codec }) => [
    name,
    optional ? t.optional(codec) : codec,
  ]);
  const listed = fields.map(
    ({ name, optional, source }) => `${name}${optional ? "?" : ""}: ${source}`,
  );
  return {
    codec: t.object(Object.fromEntries(codecs), { unknownKeys }) as t.Codec,
    source: `object({ ${listed.join(", ")} }, ${unknownKeys})`,
    make: (random) =>
      Object.fromEntries(
        fields
          .filter(({ optional }) => !optional || random.chance(0.5))
          .map(({ name, make }) => [name, make(random)]),
      ),
  };
}

/** Many words that differ in one character or in length, as an enum and as the tags of a union. */
function wordy(random: Random): Specimen {
  const stem = random.pick(["a", "status", "é名", 'a"b', "a_word_of_more_than_sixteen_bytes"]);
  const respell = (): string => {
    const at = random.below(stem.length + 1);
    return (
      stem.slice(0, at) +
      random.pick([..."abAB01é\0", ""]).repeat(1 + random.below(3)) +
      stem.slice(at + random.below(2))
    );
  };
  const words = [...new Set([stem, `${stem}s`, ...random.several(80, respell)])] as [string];
  const word = t.enumOf(words);
  const members = words.map((type, at) =>
    t.object({ word, [`n${at % 3}`]: t.int, type: t.literal(type) }),
  );
  return {
    codec: t.union(members) as t.Codec,
    source: `a union of { word, nN, type } for ${JSON.stringify(words)}`,
    make(random) {
      const at = random.below(words.length);
      return { word: random.pick(words), [`n${at % 3}`]: at, type: words[at] };
    },
  };
}

function sharedBy<S extends Specimen>(
  cases: number,
  make: (random: Random) => S,
): (one: Case) => S {
  let last: { group: number; specimen: S } | undefined;
  return (one) => {
    const group = Math.floor(one.seed / cases);
    if (last?.group !== group) last = { group, specimen: make(new Random(group)) };
    one.note({ codec: last.specimen.source });
    return last.specimen;
  };
}

function composed(random: Random, overlap: boolean): Specimen {
  if (random.chance(0.01)) return wide(random);
  if (random.chance(0.04)) return wordy(random);
  const leaves = random.chance(0.08) ? TEMPORAL_LEAVES : [];
  const depth = 2 + random.below(3);
  const specimen = randomCodec(random.below(2 ** 31), { overlap, depth, leaves });
  if (random.chance(0.95)) return specimen;
  return around("jsonString", specimen, t.jsonString(specimen.codec));
}

/** A string near the size of the reader's window or of the writer's buffer, or just long. */
function longString(random: Random): string {
  const size = random.chance(0.05) ? 0xe0000 : random.pick([100, 4096, 16_384, 32_768, 70_000]);
  const filler = random.pick(["x", "x", "é", "名", "😀", "a\n", "\0", `${randomString(random)}.`]);
  const count = Math.ceil((size - 50 + random.below(100)) / Buffer.byteLength(filler));
  return randomString(random) + filler.repeat(count) + randomString(random);
}

/** Many items after a long string, so that each kind of token comes to lie across a boundary. */
function long(random: Random): Specimen {
  const item = random.chance(0.15)
    ? STRING
    : random.chance(0.15)
      ? wide(random)
      : composed(random, true);
  const most = item.source.length > 1000 ? 10 : 300;
  return around("afterLongString", item, t.tuple([t.string], item.codec), (random) => [
    longString(random),
    ...random.several(most, () => item.make(random)),
  ]);
}

/** A specimen with a second codec that reads what the first writes, and may hold one-way steps. */
export interface Readable extends Specimen {
  readonly reader: t.Codec;
}

function readable(specimen: Specimen, random: Random, chanceOfSteps = 0.25): Readable {
  if (!random.chance(chanceOfSteps)) return { ...specimen, reader: specimen.codec };
  const { codec, steps } = withSteps(specimen.codec, random);
  return { ...specimen, reader: codec, source: `${specimen.source}, read with ${steps.join()}` };
}

type Supplier = (one: Case) => Readable;

export const anySpecimen: Supplier = sharedBy(200, (random) =>
  readable(composed(random, true), random),
);
/** One whose values all come back as they were written. */
export const faithfulSpecimen: Supplier = sharedBy(20, (random) =>
  readable(composed(random, false), random, 0),
);
export const longSpecimen: Supplier = sharedBy(10, (random) => readable(long(random), random));
/** Another one for each case. */
export const freshSpecimen: Supplier = sharedBy(1, (random) =>
  readable(composed(random, false), random, 0.5),
);
