import { isSwitch, once, unknownTagKey } from "@twoway/core/internal";
import type { Choice, Node, TaggedNode, TagSwitch, UnionNode } from "@twoway/core/internal";
import { leavesOf, byType } from "../leaves.js";
import { sealed, type Demand } from "../rules.js";
import { ANY_NATURAL, ANY_STRING, NOTHING, recordShape } from "../shape.js";
import { unionShape, valueShape, withChecks } from "../shape.js";
import type { Exclusion, Leaf, Member, ObjectShape, Shape, Side } from "../shape.js";
import { exclusionsIn, exclusionWithin, isLedTo, switchesIn } from "../tags.js";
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

const ledPast = (choice: Choice, member: Node): Exclusion[] =>
  exclusionsIn(choice, including(member)) ?? [];

/**
 * Encoding follows the typed side's tags. Where those have the form of the wire's, it leads the
 * same objects past a member. Where they do not, the member may write whatever it can.
 */
function exclusionsOf(node: UnionNode, member: Node, shape: Shape, side: Side): Exclusion[] {
  if (side === "typed" || isLedTo(shape, node.choice("decode"), including(member))) return [];
  const wire = ledPast(node.choice("decode"), member);
  if (side === "decode") return wire;
  const form = (exclusions: Exclusion[]): string =>
    JSON.stringify(
      exclusions.map((tests) => tests.map((test) => [test.finds, test.listed.length])),
    );
  return form(wire) === form(ledPast(node.choice("encode"), member)) ? wire : [];
}

const holding = (key: string, shape: Shape): ObjectShape => ({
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
      .reduceRight((inner, key) => holding(key, inner), holding(name, tag));
    const met = except.map((one) => exclusionWithin(object, one)).filter((one) => !!one);
    return { ...object, except: met, spare: true };
  });
}

function typedUnknownTag(node: UnionNode): ObjectShape {
  const tag = holding(unknownTagKey(node), valueShape(node.unknownTag ?? null));
  const raw = holding("raw", recordShape(ANY_STRING, ANY_NATURAL));
  return { ...tag, members: [...tag.members, ...raw.members], rest: undefined };
}

export function unionNodeShape(
  node: UnionNode,
  side: Side,
  demands: readonly Demand[],
  build: Build,
): Shape {
  const options = node.members.map((member) => {
    const shape = build(member, demands);
    return excluding(shape, () => exclusionsOf(node, member, shape, side));
  });
  if (node.unknownTag === undefined) return unionShape(options);
  const root = node.choice("decode");
  const others =
    side === "typed"
      ? [typedUnknownTag(node)]
      : switchesIn(root).flatMap((at) => unknownTags(root, at));
  return unionShape([...options, ...others.map((other) => withChecks(other, sealed(demands)))]);
}

function withTag(leaf: Leaf, tag: Member): Shape {
  const object = leaf.type === "any" ? byType(leaf).find(({ type }) => type === "object") : leaf;
  if (object?.type !== "object") return NOTHING;
  const { members, min, max, checks = [] } = object;
  return {
    ...object,
    members: [tag, ...members],
    min: min && min + 1,
    max: max + 1,
    ...(checks.length && { checks: checks.map((check) => ({ ...check, partial: true })) }),
  };
}

export function taggedShape(
  node: TaggedNode,
  side: Side,
  demands: readonly Demand[],
  build: Build,
): Shape {
  const { key, members, otherwise } = node;
  const options = [...members].map(([value, member]): Shape => {
    const shape = build(member, demands);
    if (side === "typed") return shape;
    const tag: Member = { keys: [key], shape: valueShape(value), required: true };
    const target = once(() => unionShape(leavesOf(shape).map((leaf) => withTag(leaf, tag))));
    return { type: "link", target };
  });
  if (!otherwise) return unionShape(options);
  const listed = [...members.keys()];
  const exclusions: Exclusion[] =
    side === "typed" ? [] : [[{ path: [key], aliases: [], finds: "listed", listed }]];
  return unionShape([...options, excluding(build(otherwise, demands), () => exclusions)]);
}
