// The values that the enums at the front of a union list. Each is sure to go to its enum, so no
// member has to be tried. In `orUnknown(nullable(enumOf(["a", "b"])))` those are "a" and "b".
import {
  NULL,
  unwrap,
  wireTypeOf,
  wireTypes,
  type Conversion,
  type Direction,
  type EnumNode,
  type Node,
  type UnionNode,
} from "@twoway/core/internal";
import { typedTypes } from "./typed-types.js";

export type Entries = EnumNode["entries"];

/** What a codec does with the values of one JSON type other than objects. */
export interface Listing {
  /** The values that its leading enums take, in order. */
  readonly entries: Entries;
  /** The first codec after those enums, which gets any other value. */
  readonly next?: Node | undefined;
}

/** The members that may take a value of one type, given as a bit of `wireTypeOf`. */
export function membersTaking(
  members: readonly Node[],
  direction: Direction,
  type: number,
): Node[] {
  return members.filter(
    (member) => (direction === "decode" ? wireTypes(member, direction) : typedTypes(member)) & type,
  );
}

/** Whether an enum reads its listed values and no others. */
export const isExact = (node: EnumNode): boolean => !node.ignoreCase && node.fallback === undefined;

/** Whether each value is the same on the wire and when typed. */
export const areAsTyped = (entries: Entries): boolean =>
  entries.every(({ wire, typed }) => wire === typed);

const passesAll = ({ kind }: Node): boolean => kind === "annotated" || kind === "lazy";
const passesPresent = (node: Node): boolean => passesAll(node) || node.kind === "nullable";

export function listingOf(codec: Node, direction: Direction, type: number): Listing {
  const node = unwrap(codec, type === NULL ? passesAll : passesPresent);
  if (node.kind === "enum" && (direction === "encode" || isExact(node))) {
    const side = direction === "decode" ? "wire" : "typed";
    return { entries: node.entries.filter((entry) => wireTypeOf(entry[side]) === type) };
  }
  if (node.kind !== "union") return { entries: [], next: node };
  const listings: Listing[] = [];
  for (const member of membersTaking(node.members, direction, type)) {
    listings.push(listingOf(member, direction, type));
    if (listings.at(-1)!.next) break;
  }
  return { entries: listings.flatMap(({ entries }) => entries), next: listings.at(-1)?.next };
}

/** The codec that gets the first try at a string, in both directions. If it fits, no other is tried. */
export function firstTried(codec: Node): Node {
  const node = passesPresent(codec) ? unwrap(codec, passesPresent) : codec;
  return node.kind === "union" ? firstTried(node.members[0]!) : node;
}

/** Whether a codec is a catch-all that `orUnknown` has added. */
export const isCatchAll = (node: Node | undefined): boolean =>
  node?.kind === "convert" && !!node.conversion.catches;

/** For an `orUnknown` with one catch-all, the test of whether a typed value is one that it has kept. */
export function catchAllOf({ members, ordered }: UnionNode): Conversion["catches"] {
  const last = members[1];
  return ordered && members.length === 2 && last?.kind === "convert"
    ? last.conversion.catches
    : undefined;
}
