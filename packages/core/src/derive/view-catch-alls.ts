// A member such as `json` takes values whatever their keys, and writes them whole. In a view it wins
// as soon as the member that they were meant for refuses them, or would drop a key.
import { hiddenFieldIn, isShown, MOST_PAIRS, refuses } from "./view-fields.js";
import { jsonNode } from "../codecs/any-json.js";
import { tupleNode } from "../codecs/tuple.js";
import { tagsOf, variantsOf } from "../codecs/union/variants.js";
import { hasRole, type NodeAs } from "../model/kinds.js";
import type { Layout } from "../model/layout.js";
import type { Node, ObjectNode, TaggedNode, TupleNode, UnionNode } from "../model/node.js";
import { search } from "../model/walk.js";
import { typedLeaves } from "../rules/typed-side.js";

/** A codec that may be handed a value, and the one that the value is meant for. */
type Pair = readonly [taker: Node, owner: Node];

const isOpen = (node: Node): boolean => node.kind === "json" || node.kind === "unknown";
const isMap = (node: Node): boolean => node.kind === "record" && node.typed === "map";

/** Containers of one form may take each other's values. */
const FORMS: Record<NodeAs<"container">["kind"], string> = {
  array: "list",
  tuple: "list",
  record: "record",
  object: "object",
};

const formOf = (node: Node): string =>
  isMap(node) ? "list" : hasRole(node, "container") ? FORMS[node.kind] : node.kind;

/** What a codec's values are made of. A `Map` is a list of pairs, whatever its form on the wire. */
const partsOf = (node: Node): readonly Node[] =>
  isMap(node) ? [tupleNode(node.children(), undefined)] : node.children();

/** As `typedLeaves`, with each conversion that may hand its parts on taken for its base. */
function containersIn(codec: Node): Node[] {
  return typedLeaves(codec, true).flatMap((leaf) =>
    leaf.kind === "convert" && (!leaf.conversion.is || leaf.conversion.name !== "custom")
      ? containersIn(leaf.base)
      : leaf,
  );
}

/** The codec with which `taker` writes a property that it does not declare. */
function undeclaredCodec(taker: Node, name: string): Node | undefined {
  if (taker.kind === "record") return taker.typed === "object" ? taker.value : undefined;
  if (taker.kind !== "object" || taker.settings.unknownKeys !== "keep") return undefined;
  return taker.layout().reserved.has(name) ? undefined : jsonNode;
}

/** Whether `taker` may write a value of `owner`. One that takes only containers refuses a scalar. */
function mayWrite(taker: Node, owner: Node): boolean {
  const mayHaveParts = (node: Node): boolean =>
    node.kind === "lazy" || !hasRole(node, "scalar", "transparent");
  if (search(owner, mayHaveParts)) return true;
  return typedLeaves(taker, true).some((leaf) => !hasRole(leaf, "container"));
}

/** A hidden field of `owner` that `taker` writes as an undeclared key, or else their common parts. */
function compareWithObject(taker: Node, owner: ObjectNode, view: string): string | Pair[] {
  const own = taker.kind === "object" ? taker.layout() : undefined;
  if (own && refuses(own, owner.layout(), view)) return [];
  const parts: Pair[] = [];
  for (const field of owner.layout().fields) {
    const rest = undeclaredCodec(taker, field.name);
    if (rest && !isShown(field, view) && mayWrite(rest, field.codec)) return field.name;
    const twin = own?.fields.find((other) => other.name === field.name && isShown(other, view));
    const codec = twin?.codec ?? rest;
    if (codec) parts.push([codec, field.codec]);
  }
  return parts;
}

function areDistinctTags([taker, owner]: Pair): boolean {
  if (taker.kind !== "enum" || owner.kind !== "enum") return false;
  return !taker.entries.some(({ typed }) => owner.entries.some((other) => other.typed === typed));
}

/** The items that stand in the same place, or none where a tag tells the tuples apart. */
function compareTuples(taker: TupleNode, owner: TupleNode): Pair[] {
  const pairs: Pair[] = [];
  for (let index = 0; index <= Math.max(taker.items.length, owner.items.length); index++) {
    const part = taker.items[index] ?? taker.rest;
    const child = owner.items[index] ?? owner.rest;
    if (part && child) pairs.push([part, child]);
  }
  const required = pairs.slice(0, Math.min(taker.items.length, owner.items.length));
  return required.some(areDistinctTags) ? [] : pairs;
}

/** A hidden field of `owner` that `taker` writes unseen, or else the parts to compare next. */
function compare(taker: Node, owner: Node, view: string): string | Pair[] {
  if (isOpen(taker)) return hiddenFieldIn(owner, view) ?? [];
  if (owner.kind === "object") return compareWithObject(taker, owner, view);
  if (taker.kind === "tuple" && owner.kind === "tuple") return compareTuples(taker, owner);
  let parts: readonly Node[] = [];
  if (taker.kind === "object" && owner.kind === "record") {
    parts = taker.settings.unknownKeys === "keep" ? [jsonNode] : taker.children();
  } else if (formOf(taker) === formOf(owner)) parts = partsOf(taker);
  return parts.flatMap((part) => partsOf(owner).map((child): Pair => [part, child]));
}

function searchPairs(pairs: Pair[], view: string): string | undefined {
  const met = new Map<Node, Set<Node>>();
  for (const [taker, owner] of pairs) {
    const owners = met.get(taker) ?? new Set();
    if (taker === owner || owners.has(owner) || met.size > MOST_PAIRS) continue;
    met.set(taker, owners.add(owner));
    const found = compare(taker, owner, view);
    if (typeof found === "string") return found;
    for (const [part, child] of found) {
      if (part === child) continue;
      for (const a of containersIn(part)) for (const b of containersIn(child)) pairs.push([a, b]);
    }
  }
  return undefined;
}

/** Whether a literal that the view shows leads the values of `owner` past the member `taker`. */
function isPickedByTag(owner: Layout, taker: Node, view: string): boolean {
  const variants = variantsOf(taker, "encode");
  return [...tagsOf(owner, "encode", 1)].some(
    ([id, { literal, mayBeAbsent, path }]) =>
      literal &&
      !mayBeAbsent &&
      owner.fields.some((field) => field.name === path.join() && isShown(field, view)) &&
      variants.every(({ layout, unbound }) => !unbound && !tagsOf(layout, "encode", 1).has(id)),
  );
}

/** A field that one member hides, and that a catch-all in another would write. */
export function swallowedField(node: UnionNode | TaggedNode, view: string): string | undefined {
  const pairs: Pair[] = [];
  for (const member of node.children()) {
    const takers = containersIn(member);
    for (const other of node.children()) {
      for (const owner of other === member ? [] : typedLeaves(other, true)) {
        // An instance finds its member by its class, in a view too.
        if (owner.kind === "convert" && owner.conversion.Class) continue;
        const mayHaveTag = node.kind === "union" && owner.kind === "object";
        if (mayHaveTag && isPickedByTag(owner.layout(), member, view)) continue;
        for (const base of containersIn(owner))
          for (const taker of takers) pairs.push([taker, base]);
      }
    }
  }
  return searchPairs(pairs, view);
}
