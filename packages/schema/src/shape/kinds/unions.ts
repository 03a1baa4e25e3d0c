import { isSwitch, once, unknownTagKey } from "@twoway/core/internal";
import type { Choice, Node, TaggedNode, TagSwitch, UnionNode } from "@twoway/core/internal";
import { leavesOf, byType } from "../leaves.js";
import { sealed, type Constraint } from "../rules.js";
import { ANY_NATURAL, ANY_STRING, NOTHING, recordShape } from "../shape.js";
import { unionShape, valueShape, withChecks } from "../shape.js";
import type { Exclusion, Leaf, ShapeMember, ObjectShape, Shape, Side } from "../shape.js";
import { exclusionsIn, exclusionWithin, alwaysSelects, switchesIn } from "../tags.js";
import type { Build } from "./build.js";

function excluding(shape: Shape, exclusions: () => readonly Exclusion[]): Shape {
  const except = once(() =>
    exclusions()
      .map((one) => exclusionWithin(shape, one))
      .filter((one) => !!one),
  );
  return { type: "link", target: () => shape, except };
}

const including = (member: Node) => (branch: Choice) =>
  (branch as readonly Node[]).includes(member);

const exclusionsFor = (choice: Choice, member: Node): Exclusion[] =>
  exclusionsIn(choice, including(member)) ?? [];

/**
 * The objects that the union's tags route away from a member. Encoding goes by the typed side's
 * tags. If those have the same structure as the wire's, the same objects are excluded. Otherwise
 * the member is assumed to write any of its values.
 */
function exclusionsOf(node: UnionNode, member: Node, shape: Shape, side: Side): Exclusion[] {
  if (side === "typed" || alwaysSelects(shape, node.choice("decode"), including(member))) return [];
  const wire = exclusionsFor(node.choice("decode"), member);
  if (side === "decode") return wire;
  const form = (exclusions: Exclusion[]): string =>
    JSON.stringify(
      exclusions.map((tests) => tests.map((test) => [test.finds, test.listed.length])),
    );
  return form(wire) === form(exclusionsFor(node.choice("encode"), member)) ? wire : [];
}

const objectWithKey = (key: string, shape: Shape): ObjectShape => ({
  ...recordShape(ANY_STRING, ANY_NATURAL),
  members: [{ keys: [key], shape, required: true }],
});

/** The objects that `unknownTag` takes at one switch: those with a new tag of a listed type. */
function unknownTags(root: Choice, at: TagSwitch): ObjectShape[] {
  if (isSwitch(at.unlisted) || at.unlisted.length) return [];
  const types = new Set([...at.cases.keys()].map((tag) => (tag === null ? "null" : typeof tag)));
  const tag = unionShape([
    ...(types.has("string") ? [ANY_STRING] : []),
    ...(types.has("number") ? [{ type: "number", double: true } as const] : []),
    ...(types.has("boolean") ? [valueShape(true), valueShape(false)] : []),
  ]);
  const except = exclusionsIn(root, (_, from, finds) => from === at && finds === "unlisted") ?? [];
  return [at.path.at(-1)!, ...at.aliases].map((name) => {
    const object = at.path
      .slice(0, -1)
      .reduceRight((inner, key) => objectWithKey(key, inner), objectWithKey(name, tag));
    const met = except.map((one) => exclusionWithin(object, one)).filter((one) => !!one);
    return { ...object, except: met, catchAll: true };
  });
}

function typedUnknownTag(node: UnionNode): ObjectShape {
  const tag = objectWithKey(unknownTagKey(node), valueShape(node.unknownTag ?? null));
  const raw = objectWithKey("raw", recordShape(ANY_STRING, ANY_NATURAL));
  return { ...tag, members: [...tag.members, ...raw.members], rest: undefined };
}

export function unionNodeShape(
  node: UnionNode,
  side: Side,
  constraints: readonly Constraint[],
  build: Build,
): Shape {
  const options = node.members.map((member) => {
    const shape = build(member, constraints);
    return excluding(shape, () => exclusionsOf(node, member, shape, side));
  });
  if (node.unknownTag === undefined) return unionShape(options);
  const root = node.choice("decode");
  const others =
    side === "typed"
      ? [typedUnknownTag(node)]
      : switchesIn(root).flatMap((at) => unknownTags(root, at));
  return unionShape([...options, ...others.map((other) => withChecks(other, sealed(constraints)))]);
}

function withTag(leaf: Leaf, tag: ShapeMember): Shape {
  const object = leaf.type === "any" ? byType(leaf).find(({ type }) => type === "object") : leaf;
  if (object?.type !== "object") return NOTHING;
  const { members, min, max, checks = [] } = object;
  return {
    ...object,
    members: [tag, ...members],
    min: min && min + +tag.required,
    max: max + 1,
    ...(checks.length && { checks: checks.map((check) => ({ ...check, partial: true })) }),
  };
}

export function taggedShape(
  node: TaggedNode,
  side: Side,
  constraints: readonly Constraint[],
  build: Build,
): Shape {
  const { key, members, otherwise, versions } = node;
  if (versions && side === "typed") return build(versions.newest, constraints);
  const travelling = [...members].filter(
    ([value]) => !versions || side === "decode" || value === versions.written,
  );
  const options = travelling.map(([value, member]): Shape => {
    const shape = build(member, constraints);
    if (side === "typed") return shape;
    // A document with no version is version 1.
    const required = value !== 1 || side !== "decode";
    const tag: ShapeMember = { keys: [key], shape: valueShape(value), required };
    const target = once(() => unionShape(leavesOf(shape).map((leaf) => withTag(leaf, tag))));
    return { type: "link", target };
  });
  if (!otherwise || versions) return unionShape(options);
  const listed = [...members.keys()];
  const exclusions: Exclusion[] =
    side === "typed" ? [] : [[{ path: [key], aliases: [], finds: "listed", listed }]];
  return unionShape([...options, excluding(build(otherwise, constraints), () => exclusions)]);
}
