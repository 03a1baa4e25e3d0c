// Randomly composed codecs, each with a maker of its typed values, for property tests.
import { randomCollection, randomConvertedLeaf } from "./random-conversions.js";
import { randomDerived } from "./random-derived.js";
import { randomLeaf } from "./random-leaves.js";
import { randomObject } from "./random-object.js";
import { randomTolerant } from "./random-tolerant.js";
import { randomUnion } from "./random-union.js";
import { KEYS, randomInt, randomString } from "./random-values.js";
import { Random } from "./random.js";
import * as t from "../index.js";

/** A codec and what a test needs to know about it. */
export interface Specimen {
  readonly codec: t.Codec;
  /** Its definition, for the message of a failed test. */
  readonly source: string;
  /** Makes a valid typed value. */
  readonly make: (random: Random) => unknown;
}

export interface Settings {
  /** Whether `custom`, `refine` and the like may appear. Default: true. */
  readonly callbacks?: boolean;
  /** Whether union members may overlap, so that a value need not come back as it was. Default: false. */
  readonly overlap?: boolean;
  /** Default: 3. */
  readonly depth?: number;
  /** Specimens of other packages, which then make up a third of the leaves. */
  readonly leaves?: readonly Specimen[];
}

/** What each maker of specimens is handed. */
export interface Composer extends Required<Settings> {
  readonly random: Random;
  /** Any specimen, one level further down. */
  readonly child: () => Specimen;
}

/** A specimen made of another. */
export function around(
  name: string,
  inner: Specimen,
  codec: t.AnyCodec,
  make: Specimen["make"] = inner.make,
): Specimen {
  return { codec: codec as t.Codec, source: `${name}(${inner.source})`, make };
}

function array({ child }: Composer): Specimen {
  const item = child();
  return around("array", item, t.array(item.codec), (random) =>
    random.several(3, () => item.make(random)),
  );
}

function tuple({ random, child }: Composer): Specimen {
  const items = random.several(3, child);
  const rest = random.chance(0.3) ? child() : undefined;
  const codecs = items.map((item) => item.codec);
  return {
    codec: rest ? t.tuple(codecs, rest.codec) : t.tuple(codecs),
    source: `tuple([${items.map((item) => item.source).join(", ")}]${rest ? `, ${rest.source}` : ""})`,
    make: (random) => [
      ...items.map((item) => item.make(random)),
      ...(rest ? random.several(2, () => rest.make(random)) : []),
    ],
  };
}

function record({ random, child }: Composer): Specimen {
  const value = child();
  const [name, key, makeKey] = random.pick<
    [string, t.Codec<string | number>, (random: Random) => unknown]
  >([
    [
      "string",
      t.string,
      (random) => (random.chance(0.5) ? random.pick(KEYS) : randomString(random)),
    ],
    ["int", t.int, randomInt],
    ["enumOf", t.enumOf(["on", "off"]), (random) => random.pick(["on", "off"])],
  ]);
  return around(`record<${name}>`, value, t.record(key, value.codec), (random) =>
    Object.fromEntries(random.several(3, () => [makeKey(random), value.make(random)])),
  );
}

function recursive({ random, child }: Composer): Specimen {
  const label = child();
  const byGetter = random.chance(0.5);
  const tree: t.Codec = byGetter
    ? t.object({
        label: label.codec,
        get branches() {
          return t.array(tree);
        },
      })
    : t.object({ label: label.codec, branches: t.array(t.lazy(() => tree)) });
  const grow = (random: Random, depth: number): unknown => ({
    label: label.make(random),
    branches: random.several(depth, () => grow(random, depth - 1)),
  });
  return around(byGetter ? "treeByGetter" : "treeByLazy", label, tree, (random) => grow(random, 2));
}

class Box {
  constructor(readonly content: unknown) {}
}

function wrapped({ random, child, callbacks }: Composer): Specimen {
  const inner = child();
  const { codec, make } = inner;
  const boxed = (random: Random): Box => new Box(make(random));
  const is = (value: unknown): boolean => value instanceof Box;
  switch (random.below(callbacks ? 8 : 6)) {
    case 0:
    case 1:
      return around("nullable", inner, t.nullable(codec), (random) =>
        random.chance(0.3) ? null : make(random),
      );
    case 2:
      return around("fallback", inner, t.fallback(codec, make(random)));
    case 3:
      return around("secret", inner, t.secret(codec));
    case 4:
      return random.chance(0.5)
        ? around("describe", inner, t.describe(codec, { description: "Some words." }))
        : around(
            "withMessage",
            inner,
            t.withMessage(
              codec,
              random.pick([({ message }: t.Issue) => `${message}!`, "No.", { missing: "Needed." }]),
            ),
          );
    case 5:
      return around(
        "lazy",
        inner,
        t.lazy(() => codec),
      );
    case 6: {
      const box = t.custom(codec, {
        decode: (value) => new Box(value),
        encode: (box) => box.content,
        is,
      });
      return around("custom", inner, box, boxed);
    }
    default: {
      const box = t.custom(t.json, {
        decode: (wire, ctx) => new Box(ctx.decode(codec, wire)),
        encode: (box, ctx) => ctx.encode(codec, box.content) as t.Json,
        is,
      });
      return around("delegating", inner, box, boxed);
    }
  }
}

const tolerant = (composer: Composer): Specimen =>
  randomTolerant(composer, [array, record, randomCollection]);

const COMPOSITES = [
  array,
  tuple,
  record,
  randomCollection,
  tolerant,
  tolerant,
  recursive,
  wrapped,
  wrapped,
  randomObject,
  randomObject,
  randomObject,
  randomDerived,
  randomUnion,
  randomUnion,
];

function compose(random: Random, settings: Required<Settings>, top: boolean): Specimen {
  const child = (): Specimen => compose(random, { ...settings, depth: settings.depth - 1 }, false);
  const composer = { ...settings, random, child };
  const leaf = settings.depth <= 0 || random.chance(top ? 0.1 : 0.5);
  if (!leaf) return random.pick(COMPOSITES)(composer);
  if (settings.leaves.length && random.chance(1 / 3)) return random.pick(settings.leaves);
  return random.chance(0.25) ? randomConvertedLeaf(composer) : randomLeaf(composer);
}

/** The specimen for a seed. */
export function randomCodec(seed: number, settings: Settings = {}): Specimen {
  return compose(
    new Random(seed),
    { callbacks: true, overlap: false, depth: 3, leaves: [], ...settings },
    true,
  );
}

/** Set `TWOWAY_FIRST_SEED` to try the laws on other codecs. */
const FIRST_SEED = Number(process.env["TWOWAY_FIRST_SEED"] ?? 0);

/** Runs `check` on the specimens of `count` seeds. A failure names the seed and the codec. */
export function forRandomCodecs(
  count: number,
  settings: Settings,
  check: (specimen: Specimen, random: Random) => void,
): void {
  for (let seed = FIRST_SEED; seed < FIRST_SEED + count; seed++) {
    const specimen = randomCodec(seed, settings);
    try {
      check(specimen, new Random(~seed));
    } catch (error) {
      if (error instanceof Error)
        error.message = `seed ${seed}: ${specimen.source}\n${error.message}`;
      throw error;
    }
  }
}
