// Specimens that give warnings where others give issues. Their values warn only under `overlap`.
import type { Composer, Specimen } from "./random-codec.js";
import { leaf } from "./random-leaves.js";
import { randomJson, randomString } from "./random-values.js";
import * as t from "../index.js";

type Maker = (composer: Composer) => Specimen;

/** A union of objects whose tag is `type`, which also keeps members that it does not know. */
export function orUnknownMember({ random, overlap }: Composer, known: Specimen): Specimen {
  const tag: Record<string, string> = random.chance(0.7) ? { type: "unknown" } : {};
  const source = `orUnknown(${known.source}, ${JSON.stringify(tag)})`;
  return leaf(source, t.orUnknown(known.codec, tag), (random) =>
    overlap && random.chance(0.3)
      ? { ...tag, raw: { note: randomJson(random, true), type: "new" } }
      : known.make(random),
  );
}

function orUnknownValue({ random, overlap }: Composer): Specimen {
  const [name, known, listed, unlisted] = random.pick<[string, t.AnyCodec, unknown[], unknown[]]>([
    ["words", t.enumOf(["open", "名"]), ["open", "名"], ["opened", ""]],
    ["nullable numbers", t.nullable(t.enumOf([1, 20])), [1, 20, null], [2, 0.5]],
    ["wire", t.enumOf(["low", "high"], { wire: { low: 1, high: "H" } }), ["low", "high"], [2, "M"]],
  ]);
  return leaf(`orUnknown(enumOf(${name}))`, t.orUnknown(known), (random) =>
    random.pick(overlap ? [...listed, ...unlisted] : listed),
  );
}

function warningList({ child, overlap }: Composer): Specimen {
  const item = child();
  const list = t.array(item.codec).with(t.warn(t.maxLength(2)), t.maxLength(3));
  return leaf(`array(${item.source}).with(warn(maxLength 2), maxLength 3)`, list, (random) =>
    random.several(overlap ? 3 : 2, () => item.make(random)),
  );
}

function warningObject({ child, overlap }: Composer): Specimen {
  const other = child();
  const isShort = t.refine(({ title }: { title: string }) => title.length < 9, {
    fields: ["title"],
    path: ["title"],
  });
  const codec = t.object({ title: t.string, other: other.codec }).with(t.warn(isShort));
  return leaf(`object({ title, other: ${other.source} }).with(warn(refine))`, codec, (random) => ({
    title: overlap ? randomString(random) : "short",
    other: other.make(random),
  }));
}

/** `containers` make what `skipInvalid` takes. */
export function randomTolerant(composer: Composer, containers: readonly Maker[]): Specimen {
  const { random, callbacks } = composer;
  if (random.chance(0.5)) {
    const makers = callbacks ? [orUnknownValue, orUnknownValue, warningObject] : [];
    if (makers.length && random.chance(0.75)) return random.pick(makers)(composer);
    return warningList(composer);
  }
  const { codec, source, make } = random.pick([...containers, warningList])(composer);
  return leaf(`skipInvalid(${source})`, t.skipInvalid(codec), make);
}

/** Whether a value that the specimen's codec writes or cleans may still give a warning. */
export const mayWarn = (source: string): boolean => /\b(warn|orUnknown)\(/.test(source);
