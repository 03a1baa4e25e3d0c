// A codec with one random change, of the kinds that people make from one version to the next.
import * as t from "@twoway/core/internal";
import type { Node } from "@twoway/core/internal";
import { FORMAT_RULES } from "../../../core/src/testing/format-examples.js";
import { randomCodec } from "../../../core/src/testing/random-codec.js";
import { hasPrivateBase } from "../../../core/src/testing/random-steps.js";
import type { Random } from "../../../core/src/testing/random.js";
import { ruleFacts } from "../facts.js";

const node = (codec: unknown): Node => t.nodeOf(codec, "a change");
const codecOf = (one: Node): any => one;
const other = (random: Random, depth = 0): Node =>
  node(randomCodec(random.below(1e6), { callbacks: false, overlap: true, depth }).codec);

const RULES: ((random: Random) => unknown)[] = [
  ...[0, 1, 10, 2.5].flatMap((at) => [() => t.min(at), () => t.lt(at)]),
  ...[0, 1, 3, 40].flatMap((at) => [() => t.minLength(at), () => t.maxLength(at)]),
  ...[/^[a-z]*$/, /^\S+$/, /\d/, /^.{0,50}$/su].map((expression) => () => t.pattern(expression)),
  () => t.multipleOf(2),
  () => t.min(new Date(0)),
  ...[t.unique, t.trim, t.lowercase, t.email, t.uuid, t.uri, t.isoDateTime, t.hostname].map(
    (make) => () => make(),
  ),
  ...[t.uppercase, () => t.length(2)],
  (random) => random.pick(FORMAT_RULES)[1],
  (random) => t.warn(random.pick<any>([t.min(1), t.maxLength(1), t.webEmail()])),
];

function changedObject(object: t.ObjectNode, random: Random): Node {
  const declared = new Map(object.declared);
  const name = random.pick([...declared.keys()]);
  const field = object.layout().fields.find((one) => one.name === name);
  const own = field && codecOf(t.fieldNode(field.codec, field.marks));
  const choice = field ? random.below(9) : random.below(3);
  if (choice === 0) {
    const unknownKeys = random.pick(["drop", "warn", "reject", "keep"] as const);
    return t.objectNode(declared, { ...object.settings, unknownKeys, rest: undefined });
  }
  if (choice === 1) declared.set("added", other(random));
  else if (choice === 2) declared.set("added", node(t.optional(codecOf(other(random)))));
  else if (choice === 3) declared.delete(name);
  else if (choice === 4) declared.set(name, node(t.optional(own)));
  else if (choice === 5) declared.set(name, field!.codec);
  else if (choice === 6) declared.set(name, node(t.rename("renamed", own)));
  else if (choice === 7)
    declared.set(name, node(t.rename("renamed", own, { aliases: [field!.wireName] })));
  else declared.set(name, node(t.inline(own)));
  return t.objectNode(declared, object.settings);
}

function changedHere(part: Node, random: Random): Node {
  if (random.chance(0.6) && !isOrUnknown(part)) {
    if ((part.kind === "array" || part.kind === "record") && random.chance(0.3))
      return node(t.skipInvalid(codecOf(part)));
    if (part.kind === "object" && random.chance(0.05))
      return node(t.versioned(codecOf(part), { key: "$version" }));
    if (part.kind === "object") return changedObject(part, random);
    if (part.kind === "array")
      return node(
        random.chance(0.5)
          ? t.set(codecOf(part.item))
          : t.tuple([codecOf(part.item)], codecOf(part.item)),
      );
    if (part.kind === "tuple")
      return t.tupleNode(
        part.items.slice(0, -1),
        random.chance(0.5) ? part.items.at(-1) : undefined,
      );
    if (part.kind === "enum")
      return t.enumNode({
        ...describeEnum(part),
        entries: [...part.entries, { typed: "added", wire: "added" }],
      });
    if (part.kind === "union") {
      const members =
        random.chance(0.6) && part.members.length > 1 ? part.members.slice(1) : part.members;
      return t.unionNode(
        members,
        random.chance(0.6) ? part.unknownTag : part.unknownTag ? undefined : "other",
      );
    }
    if (part.kind === "tagged" && !part.versions)
      return t.taggedNode({
        key: part.key,
        members: new Map([...part.members].slice(0, -1)),
        otherwise: part.otherwise,
        tagOf: part.tagOf,
      });
    if ("inner" in part) return part.inner;
    return codecOf(part).with(random.pick(RULES)(random));
  }
  const choice = random.below(5);
  if (choice === 0) return node(t.nullable(codecOf(part)));
  if (choice === 1) return t.unionNode([part, other(random, 1)], undefined, random.chance(0.3));
  return choice === 2 ? codecOf(part).with(random.pick(RULES)(random)) : other(random);
}

const describeEnum = ({ ignoreCase, fallback }: t.EnumNode) => ({
  literal: false,
  ignoreCase,
  ...(fallback !== undefined && { fallback }),
});

const isOrUnknown = (part: Node): boolean => part.kind === "union" && part.members.some(isCatchAll);

const isCatchAll = (part: Node): boolean =>
  part.kind === "convert" && !!part.conversion.id?.startsWith("orUnknown");

/** No change goes where users cannot. The catch-all of `orUnknown` is bound to the codec before it. */
const isSealed = (part: Node): boolean => hasPrivateBase(part) || isOrUnknown(part);

function partsOf(root: Node): Node[] {
  return [...t.walk([root], (part) => !isSealed(part) && part.children())];
}

/** Throws now what would else be thrown only when a value reaches it. */
function checkDefinition(root: Node): void {
  t.traitsOf(root);
  for (const part of partsOf(root)) {
    if (part.kind === "rules") {
      const ranges = part.steps.filter((step) => ruleFacts((step.warnsOf ?? step).name).range);
      for (const leaf of t.typedLeaves(part.inner, true))
        ranges.forEach(({ rule }) => rule.bind(leaf));
    }
    const keys = part.kind === "record" ? t.typedLeaves(part.key, true) : [];
    const isName = (key: Node) =>
      /^(string|int)$/.test(key.kind) || (key.kind === "enum" && !key.literal);
    if (part.kind === "record" && part.typed === "object" && !keys.every(isName))
      throw new t.DefinitionError("no key");
  }
}

/** It is the codec itself where no change that was tried made a sound definition. */
export function changed(codec: t.AnyCodec, random: Random): t.Codec {
  const parts = partsOf(node(codec));
  for (let turn = 0; turn < 20; turn++) {
    const target = random.pick(parts.filter((part) => part.kind !== "field"));
    try {
      const replacement = changedHere(target, random);
      const swap: (part: Node) => Node = t.remembered((part) =>
        part === target ? replacement : isSealed(part) ? part : t.mapChildren(part, swap),
      );
      const result = swap(node(codec));
      checkDefinition(result);
      return codecOf(result);
    } catch (error) {
      if (!(error instanceof t.DefinitionError)) throw error;
    }
  }
  return codec as t.Codec;
}
