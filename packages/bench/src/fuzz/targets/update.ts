// `updateText`, against writing the new value afresh.
import { isDeepStrictEqual } from "node:util";
import * as t from "twoway/browser";
import { REFUSED, type Case } from "../case.js";
import { faithfulSpecimen } from "../inputs/specimens.js";
import { Speller, wireOf } from "../inputs/spelling.js";
import { readByPeer } from "../peers.js";
import { SYNTAXES } from "../reading.js";

export function update(one: Case): boolean {
  const { random } = one;
  const { codec, make } = faithfulSpecimen(one);
  const syntax = random.pick(SYNTAXES);
  const options = { syntax, duplicateKeys: random.pick(["reject", "first", "last"] as const) };
  const wire = wireOf(t.stringify(codec, make(random)));
  const text = new Speller(random, syntax, random.chance(0.3)).text(wire);
  const value = make(random);
  one.note({ options, text, value });
  const old = t.parse(codec, text, options);
  if (!old.ok) return false;

  one.same(
    "an unchanged value changes nothing",
    t.updateText(codec, text, old.value, options),
    text,
  );
  const updated = t.updateText(codec, text, value, options);
  const read = t.parseOrThrow(codec, updated, options);
  one.note({ updated, read });
  // Compared as they are written, since the order of keys is the old text's.
  const written = (typed: unknown): unknown => wireOf(t.stringify(codec, typed));
  one.holds(
    "the text holds the new value",
    isDeepStrictEqual(read, value) || isDeepStrictEqual(written(read), written(value)),
  );
  one.holds("the peer reads it", syntax === "lenient" || readByPeer(updated, syntax) !== REFUSED);
  return true;
}
