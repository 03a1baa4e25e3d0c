import type { Composer, Specimen } from "./random-codec.js";
import { BOOLEAN, INT, leaf, NUMBER, STRING } from "./random-leaves.js";
import { classFields, objectOf, randomFields, type RandomField } from "./random-object.js";
import { orUnknownMember } from "./random-tolerant.js";
import { randomJson } from "./random-values.js";
import * as t from "../index.js";

const tag = (name: string, value: string | number): RandomField => ({
  name,
  codec: t.rename(name, t.literal(value)),
  source: `literal(${JSON.stringify(value)})`,
  make: () => value,
});

function unionOf(members: readonly Specimen[], name: "union" | "firstOf" = "union"): Specimen {
  return {
    codec: (name === "union" ? t.union : t.firstOf)(members.map((member) => member.codec)),
    source: `${name}([${members.map((member) => member.source).join(", ")}])`,
    make: (random) => random.pick(members).make(random),
  };
}

function byTags(composer: Composer): Specimen {
  const { random } = composer;
  const tagSets = random.pick([
    [[tag("type", "sale")], [tag("type", "refund")], [tag("type", "é")]],
    [[tag("type", 1)], [tag("type", 2)]],
    [
      [tag("type", "text")],
      [tag("type", "media"), tag("format", "photo")],
      [tag("type", "media"), tag("format", "clip")],
    ],
  ]);
  const members = tagSets.map((tags) =>
    objectOf(composer, random.shuffled([...tags, ...randomFields(composer, 2)])),
  );
  if (random.chance(0.2)) {
    const other = { name: "type", ...leaf("string", t.string, () => "new") };
    return unionOf([...members, objectOf(composer, [other], false)], "firstOf");
  }
  if (composer.callbacks && random.chance(0.2)) return orUnknownMember(composer, unionOf(members));
  if (tagSets[0]?.[0]?.make(random) === 1 || random.chance(0.7)) return unionOf(members);
  const known = unionOf(members);
  return {
    codec: t.union(
      members.map((member) => member.codec),
      { unknownTag: "other" },
    ),
    source: `open ${known.source}`,
    make: (random) =>
      random.chance(0.3)
        ? { type: "other", raw: { note: randomJson(random, true), type: "new" } }
        : known.make(random),
  };
}

function byType(composer: Composer): Specimen {
  const { random, child } = composer;
  const item = child();
  const list = leaf(`array(${item.source})`, t.array(item.codec), (random) =>
    random.several(2, () => item.make(random)),
  );
  const members = [
    STRING,
    random.pick([INT, NUMBER]),
    BOOLEAN,
    list,
    objectOf(composer, randomFields(composer, 2)),
  ];
  return unionOf(
    random.shuffled(members).slice(0, 2 + random.below(3)),
    random.pick(["union", "union", "firstOf"] as const),
  );
}

/** Objects that only a required key of their own tells apart. */
function byKeys(composer: Composer): Specimen {
  const member = (name: string): Specimen =>
    objectOf(
      composer,
      [
        { name, ...STRING },
        { name: "shared", ...shared },
      ],
      false,
    );
  const shared = composer.random.pick([INT, leaf("array(string)", t.array(t.string), () => ["x"])]);
  return unionOf([member("left"), member("right")]);
}

/** Fields of its own, merged into each member of a union. */
function intersected(composer: Composer): Specimen {
  const base = objectOf(composer, [{ name: "base", ...composer.child() }], false);
  const members = byKeys(composer);
  return {
    codec: t.readonly(t.intersection(base.codec, members.codec)),
    source: `readonly(intersection(${base.source}, ${members.source}))`,
    make: (random) => ({ ...(base.make(random) as object), ...(members.make(random) as object) }),
  };
}

function tagged(composer: Composer): Specimen {
  const member = (name: string): Specimen =>
    objectOf(
      composer,
      [{ name, ...INT }, ...classFields(randomFields(composer, 2))],
      false,
      composer.callbacks,
    );
  const [dog, cat] = [member("barks"), member("lives")];
  const otherwise = composer.random.chance(0.3);
  return {
    codec: t.tagged(
      "$type",
      { dog: dog.codec, cat: cat.codec },
      otherwise ? { otherwise: t.string } : {},
    ),
    source: `tagged({ dog: ${dog.source}, cat: ${cat.source} }${otherwise ? ", otherwise: string" : ""})`,
    make: (random) => random.pick(otherwise ? [dog, cat, STRING] : [dog, cat]).make(random),
  };
}

/** Version 1 holds the same fields one level down. A codec that writes it goes through both callbacks. */
function versioned(composer: Composer): Specimen {
  const { random } = composer;
  const { codec, source, make } = objectOf(composer, randomFields(composer, 3));
  const fields = codec as t.Codec<object, object>;
  const version = random.pick([1, 1, 4] as const);
  const options = { key: "$v", version };
  if (!composer.callbacks)
    return {
      codec: t.versioned(fields, options),
      source: `versioned(${source}, ${version})`,
      make,
    };
  const chain = t.nextVersion(t.versioned(t.object({ old: fields }), options), fields, {
    up: ({ old }) => old,
    down: (old) => ({ old }),
    id: "unwrap",
  });
  const written = version + random.below(2);
  return {
    codec: t.asVersion(chain, written as never),
    source: `asVersion(nextVersion(${version}, ${source}), ${written})`,
    make,
  };
}

function overlapping({ child, random }: Composer): Specimen {
  const members = [child(), child(), child()];
  try {
    return unionOf(members, random.pick(["union", "firstOf"] as const));
  } catch {
    // Two members had the same literals.
    return unionOf([STRING, NUMBER, INT]);
  }
}

export function randomUnion(composer: Composer): Specimen {
  const makers = [
    byTags,
    byTags,
    byType,
    byKeys,
    intersected,
    tagged,
    versioned,
    ...(composer.overlap ? [overlapping, overlapping] : []),
  ];
  return composer.random.pick(makers)(composer);
}
