// A catch-all, such as `json` or a record, accepts values whatever their keys and writes them
// whole. In a view of a union, it is chosen as soon as the member that a value was meant for
// refuses the value or would drop a key. It would then write the fields that the view hides.
import { hiddenFieldIn, isShown, MOST_PAIRS, refuses } from "./view-fields.js";
import { jsonNode } from "../codecs/any-json.js";
import { tupleNode } from "../codecs/tuple.js";
import { tagsOf, variantsOf } from "../codecs/union/variants.js";
import { hasRole, type NodeAs } from "../model/kinds.js";
import type { Layout } from "../model/layout.js";
import type { Node, ObjectNode, TaggedNode, TupleNode, UnionNode } from "../model/node.js";
import { search } from "../model/walk.js";
import { typedLeaves } from "../rules/typed-side.js";

/** A codec that may be given a value, and the codec that the value is meant for. */
type Pair = readonly [catchAll: Node, owner: Node];

const isAnyJson = (node: Node): boolean => node.kind === "json" || node.kind === "unknown";
const isMap = (node: Node): boolean => node.kind === "record" && node.typed === "map";

/** Containers in the same group may accept each other's values. */
const CONTAINER_GROUPS: Record<NodeAs<"container">["kind"], string> = {
  array: "list",
  tuple: "list",
  record: "record",
  object: "object",
};

const groupOf = (node: Node): string =>
  isMap(node) ? "list" : hasRole(node, "container") ? CONTAINER_GROUPS[node.kind] : node.kind;

/** What a codec's values are made of. A `Map` is a list of pairs, whatever its form on the wire. */
const partsOf = (node: Node): readonly Node[] =>
  isMap(node) ? [tupleNode(node.children(), undefined)] : node.children();

/** As `typedLeaves`, but a conversion that may pass its parts through is replaced by its base. */
function containersIn(codec: Node): Node[] {
  return typedLeaves(codec, true).flatMap((leaf) =>
    leaf.kind === "convert" && (!leaf.conversion.is || leaf.conversion.name !== "custom")
      ? containersIn(leaf.base)
      : leaf,
  );
}

/** The codec with which `catchAll` writes a property that it does not declare. */
function undeclaredCodec(catchAll: Node, name: string): Node | undefined {
  if (catchAll.kind === "record") return catchAll.typed === "object" ? catchAll.value : undefined;
  if (catchAll.kind !== "object" || catchAll.settings.unknownKeys !== "keep") return undefined;
  return catchAll.layout().reserved.has(name) ? undefined : (catchAll.settings.rest ?? jsonNode);
}

/** The codecs with which `catchAll` may write a property whose name is not known. */
function valueCodecsOf(catchAll: Node): readonly Node[] {
  if (catchAll.kind === "record") return catchAll.typed === "object" ? [catchAll.value] : [];
  if (catchAll.kind !== "object") return [];
  const { unknownKeys, rest } = catchAll.settings;
  return unknownKeys === "keep" && !rest ? [jsonNode] : catchAll.children();
}

/** Whether `catchAll` may write a value of `owner`. A codec of only containers refuses a scalar. */
function mayWrite(catchAll: Node, owner: Node): boolean {
  const mayHaveParts = (node: Node): boolean =>
    node.kind === "lazy" || !hasRole(node, "scalar", "transparent");
  if (search(owner, mayHaveParts)) return true;
  return typedLeaves(catchAll, true).some((leaf) => !hasRole(leaf, "container"));
}

/**
 * A hidden field of `owner` that `catchAll` writes as an undeclared key, or else the pairs of field
 * codecs to compare next.
 */
function compareWithObject(catchAll: Node, owner: ObjectNode, view: string): string | Pair[] {
  const own = catchAll.kind === "object" ? catchAll.layout() : undefined;
  if (own && refuses(own, owner.layout(), view)) return [];
  const parts: Pair[] = [];
  for (const field of owner.layout().fields) {
    const rest = undeclaredCodec(catchAll, field.name);
    if (rest && !isShown(field, view) && mayWrite(rest, field.codec)) return field.name;
    const sameName = own?.fields.find((other) => other.name === field.name && isShown(other, view));
    const codec = sameName?.codec ?? rest;
    if (codec) parts.push([codec, field.codec]);
  }
  const { rest } = owner.settings;
  if (rest) for (const codec of valueCodecsOf(catchAll)) parts.push([codec, rest]);
  return parts;
}

function areDistinctTags([catchAll, owner]: Pair): boolean {
  if (catchAll.kind !== "enum" || owner.kind !== "enum") return false;
  return !catchAll.entries.some(({ typed }) =>
    owner.entries.some((other) => other.typed === typed),
  );
}

/** The pairs of items at the same index, or none where a tag tells the tuples apart. */
function compareTuples(catchAll: TupleNode, owner: TupleNode): Pair[] {
  const pairs: Pair[] = [];
  for (let index = 0; index <= Math.max(catchAll.items.length, owner.items.length); index++) {
    const part = catchAll.items[index] ?? catchAll.rest;
    const child = owner.items[index] ?? owner.rest;
    if (part && child) pairs.push([part, child]);
  }
  const required = pairs.slice(0, Math.min(catchAll.items.length, owner.items.length));
  return required.some(areDistinctTags) ? [] : pairs;
}

/** A hidden field of `owner` that `catchAll` would write, or else the parts to compare next. */
function compare(catchAll: Node, owner: Node, view: string): string | Pair[] {
  if (isAnyJson(catchAll)) return hiddenFieldIn(owner, view) ?? [];
  if (owner.kind === "object") return compareWithObject(catchAll, owner, view);
  if (catchAll.kind === "tuple" && owner.kind === "tuple") return compareTuples(catchAll, owner);
  let parts: readonly Node[] = [];
  if (catchAll.kind === "object" && owner.kind === "record") {
    parts = valueCodecsOf(catchAll);
  } else if (groupOf(catchAll) === groupOf(owner)) parts = partsOf(catchAll);
  return parts.flatMap((part) => partsOf(owner).map((child): Pair => [part, child]));
}

function searchPairs(pairs: Pair[], view: string): string | undefined {
  const visited = new Map<Node, Set<Node>>();
  for (const [catchAll, owner] of pairs) {
    const owners = visited.get(catchAll) ?? new Set();
    if (catchAll === owner || owners.has(owner) || visited.size > MOST_PAIRS) continue;
    visited.set(catchAll, owners.add(owner));
    const found = compare(catchAll, owner, view);
    if (typeof found === "string") return found;
    for (const [part, child] of found) {
      if (part === child) continue;
      for (const a of containersIn(part)) for (const b of containersIn(child)) pairs.push([a, b]);
    }
  }
  return undefined;
}

/** Whether a literal that the view shows keeps the values of `owner` from reaching `catchAll`. */
function isPickedByTag(owner: Layout, catchAll: Node, view: string): boolean {
  const variants = variantsOf(catchAll, "encode");
  return [...tagsOf(owner, "encode", 1)].some(
    ([id, { literal, mayBeAbsent, path }]) =>
      literal &&
      !mayBeAbsent &&
      owner.fields.some((field) => field.name === path.join() && isShown(field, view)) &&
      variants.every(
        ({ layout, recognisesValues }) => !recognisesValues && !tagsOf(layout, "encode", 1).has(id),
      ),
  );
}

/** A field that one member hides, and that a catch-all in another would write. */
export function fieldLeakedByCatchAll(
  node: UnionNode | TaggedNode,
  view: string,
): string | undefined {
  const pairs: Pair[] = [];
  for (const member of node.children()) {
    const catchAlls = containersIn(member);
    for (const other of node.children()) {
      for (const owner of other === member ? [] : typedLeaves(other, true)) {
        // An instance finds its member by its class, in a view too.
        if (owner.kind === "convert" && owner.conversion.Class) continue;
        const mayHaveTag = node.kind === "union" && !node.ordered && owner.kind === "object";
        if (mayHaveTag && isPickedByTag(owner.layout(), member, view)) continue;
        for (const base of containersIn(owner))
          for (const catchAll of catchAlls) pairs.push([catchAll, base]);
      }
    }
  }
  return searchPairs(pairs, view);
}
