import { expect, it } from "vitest";
import { nodeOf } from "./define.js";
import { traitsOf } from "./traits-of.js";
import { DEFAULTS, DEFERRED, SECRET } from "./traits.js";
import { childrenOf, walk } from "./walk.js";
import * as t from "../index.js";
import { Random } from "../testing/random.js";

const traits = (codec: t.Codec): number => traitsOf(nodeOf(codec, "test"));

it("gives each codec of a tangled API the traits of just those that it leads to", () => {
  const seen = new Set<number>();
  for (let seed = 1; seed <= 200; seed++) {
    const random = new Random(seed);
    const leaves = [t.int, t.int, t.int, t.secret(t.int), t.withDefault(t.int, 0)];
    const link = (to: number) => t.array(t.lazy(() => all[to]!));
    const all: t.Codec[] = Array.from({ length: 8 }, () =>
      t.object({
        own: random.pick(leaves),
        one: link(random.below(8)),
        other: random.chance(0.3) ? link(random.below(8)) : t.int,
      }),
    );
    for (const codec of all) {
      const parts = [...walk([nodeOf(codec, "test")], childrenOf)];
      expect(traits(codec)).toBe(parts.reduce((bits, part) => bits | part.traits, 0));
      seen.add(traits(codec));
    }
  }
  expect(seen).toEqual(
    new Set([0, SECRET, DEFAULTS, SECRET | DEFAULTS].map((bit) => bit | DEFERRED)),
  );
});

it("finds a secret below the place where a walk of an endless codec stopped", () => {
  const made: t.Codec[] = [];
  function endless(): t.Codec {
    const codec = t.object({ key: t.lazy(() => t.secret(t.int)), next: t.array(t.lazy(endless)) });
    made.push(codec);
    return codec;
  }
  expect(traits(endless()) & SECRET).toBe(SECRET);
  expect(made.slice(-3).map((codec) => traits(codec) & SECRET)).toEqual([SECRET, SECRET, SECRET]);
});
