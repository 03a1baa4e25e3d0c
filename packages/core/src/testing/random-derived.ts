// Object specimens that are derived from others.
import type { Composer, Specimen } from "./random-codec.js";
import { leaf } from "./random-leaves.js";
import { objectOf, randomFields } from "./random-object.js";
import * as t from "../index.js";

const asObject = ({ codec }: Specimen) => codec as unknown as t.ObjectCodec<{ own: t.Codec }>;

const both =
  (a: Specimen, b: Specimen): Specimen["make"] =>
  (random) => ({ ...(a.make(random) as object), ...(b.make(random) as object) });

/** An object with the required field `own`, and perhaps others. */
const withOwn = (composer: Composer, most: number, mayKeep: boolean): Specimen =>
  objectOf(
    composer,
    [...randomFields(composer, most), { name: "own", ...composer.child() }],
    mayKeep,
  );

function extended(composer: Composer): Specimen {
  const [a, b] = [
    objectOf(composer, randomFields(composer, 2), false),
    withOwn(composer, 0, false),
  ];
  const options = composer.random.pick<t.ObjectOptions>([
    {},
    { unknownKeys: "warn" },
    { naming: "snake_case" },
  ]);
  const source = `extend(${a.source}, ${b.source}, ${JSON.stringify(options)})`;
  return leaf(source, t.extend(asObject(a), asObject(b), options), both(a, b));
}

function partlyOptional(composer: Composer): Specimen {
  const whole = withOwn(composer, 2, true);
  const partial = t.partial(asObject(whole), ["own"]);
  if (composer.random.chance(0.3))
    return leaf(`required(partial(${whole.source}))`, t.required(partial, ["own"]), whole.make);
  return leaf(`partial(${whole.source}, [own])`, partial, (random) => {
    const value = whole.make(random) as { own?: unknown };
    if (random.chance(0.5)) delete value.own;
    return value;
  });
}

function intersected(composer: Composer): Specimen {
  const [a, b] = [
    objectOf(composer, randomFields(composer, 2), false),
    withOwn(composer, 0, false),
  ];
  const codec = t.intersection(a.codec, b.codec);
  return leaf(`intersection(${a.source}, ${b.source})`, codec, both(a, b));
}

/** The record's codec reads the declared field too. */
function withRecord({ child }: Composer): Specimen {
  const { codec, source, make } = child();
  return leaf(
    `intersection(object({ own }), record(${source}))`,
    t.intersection(t.object({ own: codec }), t.record(codec)),
    (random) => ({ own: make(random), ...(random.chance(0.5) && { extra: make(random) }) }),
  );
}

export const randomDerived = (composer: Composer): Specimen =>
  composer.random.pick([extended, partlyOptional, intersected, withRecord])(composer);
