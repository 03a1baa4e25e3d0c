// An intersection is worked out when it is defined, and is then an ordinary codec. `meet` takes the
// wrappers off both sides, combines what is under them, and puts the wrappers back on the result. So
//
//   intersection(object({ id: string.with(minLength(1)) }), union([object({ id: string }), B]))
//
// becomes a union of two objects, and in the first `id` is a string with that rule.
import { cannotCombine, Disjoint, orNever, unlessDisjoint, type Place } from "./conflict.js";
import { asObject, meetObjects } from "./meet-objects.js";
import { withoutLiterals } from "./without-literals.js";
import { mapChildren, skippingLike } from "../rebuild.js";
import { arrayNode } from "../../codecs/array.js";
import { convertNode } from "../../codecs/convert.js";
import { enumNode } from "../../codecs/enum.js";
import { lazyNode } from "../../codecs/lazy.js";
import { recordNode } from "../../codecs/record.js";
import { tupleNode } from "../../codecs/tuple.js";
import { unionNode } from "../../codecs/union/union.js";
import type { EnumNode, Node } from "../../model/node.js";
import { Run } from "../../model/run.js";
import { checkEarly } from "../../model/early-check.js";
import { innerOf } from "../../model/unwrap.js";
import { wireTypes } from "../../model/wire-types.js";
import { nullableNode } from "../../modifiers/nullable.js";
import { withRules } from "../../model/rules.js";
import { secretNode } from "../../modifiers/secret.js";

const nameOf = (node: Node): string =>
  node.kind === "convert" ? node.conversion.name : node.kind === "bigint" ? node.name : node.kind;

const isExactEnum = (node: Node): node is EnumNode =>
  node.kind === "enum" && !node.ignoreCase && node.fallback === undefined;

/** `change` applied to what is under a transparent wrapper. A description is of the old codec, and goes. */
function under(node: Node, change: (inner: Node) => Node): Node | undefined {
  switch (node.kind) {
    case "rules":
      return withRules(
        change(node.inner),
        node.steps.map((step) => step.rule),
      );
    case "secret":
      return secretNode(change(node.inner));
    case "annotated":
      return node.message ? node.message.around(change(node.inner)) : change(node.inner);
    case "lazy":
      return lazyNode(() => change(innerOf(node)));
    default:
      return undefined;
  }
}

/** `other` combined with each member of a union, in the order that `combine` has them. */
function distribute(
  node: Node,
  other: Node,
  place: Place,
  combine: (member: Node, other: Node) => Node,
): Node | undefined {
  if (node.kind === "tagged") return mapChildren(node, (member) => combine(member, other));
  if (node.kind !== "union") return undefined;
  if (node.unknownTag !== undefined) throw cannotCombine(place, "a union with unknownTag");
  const shared = withoutLiterals(other);
  const members = node.members.flatMap(
    (member) => unlessDisjoint(() => combine(member, shared)) ?? [],
  );
  if (!members.length) throw new Disjoint(place);
  return members.length > 1 ? unionNode(members, undefined, node.ordered) : members[0];
}

/** The values of an enum that a scalar codec reads in the same way. */
function meetEnum(node: EnumNode, other: Node, place: Place): Node {
  const entries = node.entries.filter(({ wire, typed }) => other.decode(wire, new Run()) === typed);
  if (!entries.length) throw new Disjoint(place);
  const literal = node.literal || (other.kind === "enum" && other.literal);
  return enumNode({ literal, entries, ignoreCase: false });
}

function meetNullable(a: Node, b: Node, place: Place): Node {
  const takesNull = (node: Node): boolean =>
    node.kind === "nullable" ||
    (node.kind === "enum" && node.entries.some(({ wire }) => wire === null));
  const [left, right] = [a, b].map((node) => (node.kind === "nullable" ? node.inner : node));
  const make = (): Node => meet(left!, right!, place);
  if (!takesNull(a) || !takesNull(b)) return make();
  const inner = unlessDisjoint(make);
  return inner
    ? nullableNode(inner)
    : enumNode({ literal: true, entries: [{ wire: null, typed: null }], ignoreCase: false });
}

/** Two codecs with no wrapper or union around them, where they are of kinds that combine. */
function meetKinds(a: Node, b: Node, place: Place): Node | undefined {
  const both = (left: Node, right: Node): Node => meet(left, right, place);
  const items = (left: Node, right: Node): Node => orNever(() => both(left, right));
  const isPlainScalar = (node: Node): boolean =>
    node.kind === "enum"
      ? isExactEnum(node)
      : ["string", "boolean", "number", "int"].includes(node.kind);
  if (isExactEnum(a) && isPlainScalar(b)) return meetEnum(a, b, place);
  if (isExactEnum(b) && isPlainScalar(a)) return meetEnum(b, a, place);
  if (a.kind === "int" && b.kind === "number") return a;
  if (a.kind === "number" && b.kind === "int") return b;
  // An item that one side refuses is skipped only if both sides skip.
  if (a.kind === "array" && b.kind === "array")
    return skippingLike(a.skipping ? b : a, arrayNode(items(a.item, b.item)));
  if (a.kind === "tuple" && b.kind === "tuple" && a.items.length === b.items.length)
    return tupleNode(
      a.items.map((item, index) => both(item, b.items[index]!)),
      a.rest && b.rest && items(a.rest, b.rest),
    );
  if (a.kind === "record" && b.kind === "record" && a.typed === b.typed)
    return skippingLike(
      a.skipping ? b : a,
      recordNode(items(a.key, b.key), items(a.value, b.value), a.typed),
    );
  if (a.kind === "convert" && b.kind === "convert" && a.conversion === b.conversion)
    return convertNode(both(a.base, b.base), a.conversion);
  if (a.kind === "quoted" && b.kind === "quoted" && a.content === b.content)
    return a.around(both(a.inner, b.inner));
  const hasKeys = (node: Node): node is Node & { kind: "object" | "record" } =>
    node.kind === "object" || (node.kind === "record" && node.typed === "object");
  if (!hasKeys(a) || !hasKeys(b)) return undefined;
  const [left, right] = [a, b].map((node) =>
    node.kind === "record" ? asObject(node, place) : node,
  );
  return meetObjects(left!, right!, place, meet);
}

function combine(a: Node, b: Node, place: Place): Node {
  const isAnyJson = ({ kind }: Node): boolean => kind === "json" || kind === "unknown";
  if (a === b || isAnyJson(b)) return a;
  if (isAnyJson(a)) return b;
  // `b` goes first, which puts its rules after those of `a`.
  const met =
    under(b, (inner) => meet(a, inner, place)) ??
    under(a, (inner) => meet(inner, b, place)) ??
    distribute(a, b, place, (member, other) => meet(member, other, place)) ??
    distribute(b, a, place, (member, other) => meet(other, member, place)) ??
    (a.kind === "nullable" || b.kind === "nullable" ? meetNullable : meetKinds)(a, b, place);
  if (met) return met;
  checkEarly(() => {
    if (!(wireTypes(a, "decode") & wireTypes(b, "decode"))) throw new Disjoint(place);
  });
  throw cannotCombine(place, `${nameOf(a)} and ${nameOf(b)}`);
}

const known = /*#__PURE__*/ new WeakMap<Node, WeakMap<Node, Node>>();

/** The codec for the values that fit both. It is memoised, so that two recursive codecs give one. */
export function meet(a: Node, b: Node, place: Place): Node {
  let withA = known.get(a);
  if (!withA) known.set(a, (withA = new WeakMap()));
  let met = withA.get(b);
  if (!met) withA.set(b, (met = combine(a, b, place)));
  return met;
}
