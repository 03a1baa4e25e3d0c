// How the reader finds a union's member before it reads anything: by the first byte, and for an
// object by its tags or its keys. What those leave open goes to the union's plain function.
import {
  isSwitch,
  OBJECT,
  wireTypes,
  type Choice,
  type EnumNode,
  type Node,
  type Scalar,
  type UnionNode,
} from "@twoway/core/internal";
import { distinguishingKeys, type DistinguishingKeys } from "./distinguishing-keys.js";
import { wrappersOf } from "./wrappers.js";

type Path = readonly string[];

/** What reads an object: a member, the plain path, or a further decision by its tag or its keys. */
export type Decision =
  | { readonly by: "member"; readonly member: Node }
  /** In `firstOf`, the member that a tag names. It reads the object only if that fits. */
  | { readonly by: "first"; readonly member: Node }
  | { readonly by: "plain" }
  | {
      readonly by: "keys";
      readonly members: readonly Node[];
      readonly distinguishing: DistinguishingKeys;
    }
  | {
      readonly by: "tag";
      readonly path: Path;
      readonly tags: readonly Scalar[];
      /** For each of `tags`. Tags that lead to the same members share one. */
      readonly cases: readonly Decision[];
      readonly absent: Decision;
      readonly unlisted: Decision;
    };

const PLAIN: Decision = { by: "plain" };

/** Tags on many levels may multiply the cases. Past this many switches the plain path decides. */
const MOST_SWITCHES = 200;

/**
 * Whether a codec reads the key at `path`, and so gives up where it is repeated. The reader goes by
 * the first of two tags and the plain path by the last, so for a member that skips the key the two could disagree.
 */
function readsKey(codec: Node, path: Path, unions = 0): boolean {
  const [key, ...rest] = path;
  if (key === undefined) return true;
  const node = wrappersOf(codec).at(-1)!;
  if (node.kind === "union") {
    const takesObjects = (member: Node): boolean => !!(wireTypes(member, "decode") & OBJECT);
    return (
      unions < 4 &&
      node.members.filter(takesObjects).every((member) => readsKey(member, path, unions + 1))
    );
  }
  const field = node.kind === "object" ? node.layout().byWireKey.get(key) : undefined;
  return !!field && readsKey(field.codec, field.inline ? path : rest);
}

function decideAmong(members: readonly Node[], found: readonly Path[], ordered: boolean): Decision {
  const [only, other] = members;
  if (ordered && other && found.length && found.every((path) => readsKey(only!, path)))
    return { by: "first", member: only! };
  if (!only || !members.every((member) => found.every((path) => readsKey(member, path))))
    return PLAIN;
  if (!other) return { by: "member", member: only };
  const distinguishing = distinguishingKeys(members);
  return distinguishing ? { by: "keys", members, distinguishing } : PLAIN;
}

/** The decision for an object. */
export function decisionOf(node: UnionNode): Decision {
  let switches = 0;

  /** `found` are the paths of the tags that have been read on the way here. */
  function decide(choice: Choice, found: readonly Path[]): Decision {
    if (!isSwitch(choice)) return decideAmong(choice, found, node.ordered);
    if (++switches > MOST_SWITCHES) return PLAIN;
    const { path, aliases, cases, absent, unlisted } = choice;
    const decided = new Map<Choice, Decision>();
    const present = (next: Choice): Decision => {
      if (!decided.has(next)) decided.set(next, decide(next, [...found, path]));
      return decided.get(next)!;
    };
    return {
      by: "tag",
      path,
      tags: [...cases.keys()],
      cases: [...cases.values()].map(present),
      absent: aliases.length || path.length > 1 ? PLAIN : decide(absent, found),
      unlisted: present(unlisted),
    };
  }

  return decide(node.choice("decode"), []);
}

/** The members that may read a value of one JSON type. */
export function membersReading({ members }: UnionNode, type: number): Node[] {
  return members.filter((member) => wireTypes(member, "decode") & type);
}

/** The values of a union of nothing but literals and exact enums. The first to list one reads it. */
export function listedEntries({ members }: UnionNode): EnumNode["entries"] | undefined {
  const entries = new Map<Scalar, EnumNode["entries"][number]>();
  for (const member of members) {
    if (member.kind !== "enum" || member.ignoreCase || member.fallback !== undefined)
      return undefined;
    for (const entry of member.entries)
      if (!entries.has(entry.wire)) entries.set(entry.wire, entry);
  }
  return [...entries.values()];
}

/** Whether a member of a `tagged` codec can be read in place, passing over the tag's key. */
export const skipsTag = (member: Node): boolean => wrappersOf(member).at(-1)?.kind === "object";
