// Which member of a union takes an object, where fast code cannot tell at a glance.
import {
  followTags,
  getField,
  isObject,
  nearestClass,
  runCallback,
  unknownTagKey,
  type Direction,
  type Fields,
  type Node,
  type TaggedNode,
  type UnionNode,
} from "@twoway/core/internal";
import type { Call } from "./call.js";
import { catchAllOf } from "../../plans/listings.js";

/** Asking a `tagged` codec for its children checks its definition again. */
const childrenOf = /*#__PURE__*/ new WeakMap<Node, readonly Node[]>();

/** The place in `members` of the one candidate, or -1 where the plain path must decide. */
function soleIndex(members: readonly Node[], candidates: readonly Node[]): number {
  return candidates.length === 1 ? members.indexOf(candidates[0]!) : -1;
}

export function memberByTags(
  node: UnionNode,
  direction: Direction,
  object: Fields,
  call: Call,
): number {
  const { members, unknownTag } = node;
  const encoding = direction === "encode";
  if (!isObject(object)) return -1;
  const catches = catchAllOf(node);
  // A wire value that the first member refuses needs the plain path anyway, for its warning.
  if (catches) return encoding && catches(object) ? -1 : 0;
  if (encoding && unknownTag !== undefined && getField(object, unknownTagKey(node)) === unknownTag)
    return -1;
  const end = followTags(node.choice(direction), object, direction, call.runAt(0, false));
  if ("tag" in end) return -1;
  return soleIndex(members, encoding && end.length > 1 ? nearestClass(end, object) : end);
}

/** The label of the case in which a `tagged` codec writes a value: see `taggedCasesOf`. */
export function labelOf(
  node: TaggedNode,
  value: unknown,
  depth: number,
  validating: boolean,
  call: Call,
): unknown {
  if (node.versions) return node.versions.written;
  if (node.tagOf)
    return call.accept(runCallback(node.tagOf, value, call.runAt(depth, validating), node));
  let all = childrenOf.get(node);
  if (!all) childrenOf.set(node, (all = node.children()));
  return soleIndex(all, nearestClass(all, value));
}
