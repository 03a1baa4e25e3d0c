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
import {
  areAsTyped,
  isCatchAll,
  isExact,
  listingOf,
  membersTaking,
  type Entries,
} from "./listings.js";
import { wrappersOf } from "./wrappers.js";

type Path = readonly string[];

/** What reads a value: a member, a list, the plain path, or a further decision by a tag or by keys. */
export type Decision =
  | { readonly by: "member"; readonly member: Node }
  /** In `firstOf`, the member that a tag names, or the one before a catch-all. It reads the object only if that fits. */
  | { readonly by: "first"; readonly member: Node }
  /** The plain path reads any value that is not listed. If `isComplete`, such a value gives an issue or a warning. */
  | { readonly by: "list"; readonly entries: Entries; readonly isComplete: boolean }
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
  const isLikely = found.length > 0 || isCatchAll(other);
  if (ordered && other && isLikely && found.every((path) => readsKey(only!, path)))
    return { by: "first", member: only! };
  if (!only || !members.every((member) => found.every((path) => readsKey(member, path))))
    return PLAIN;
  if (!other) return { by: "member", member: only };
  const distinguishing = distinguishingKeys(members);
  return distinguishing ? { by: "keys", members, distinguishing } : PLAIN;
}

function decisionForObjects(node: UnionNode): Decision {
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

/** Of two entries with one wire value, the first reads it. */
function withoutRepeats(entries: Entries): Entries {
  const seen = new Set<Scalar>();
  return entries.filter(({ wire }) => !seen.has(wire) && seen.add(wire));
}

/** The decision for a value of one JSON type, or nothing where no member reads that type. */
export function decisionOf(node: UnionNode, type: number): Decision | undefined {
  const [only, other] = membersTaking(node.members, "decode", type);
  if (!only) return undefined;
  if (type === OBJECT) return decisionForObjects(node);
  if (!other) return { by: "member", member: only };
  const { entries, next } = listingOf(node, "decode", type);
  if (next?.kind === "string" && areAsTyped(entries)) return { by: "member", member: next };
  if (!entries.length) return PLAIN;
  return { by: "list", entries: withoutRepeats(entries), isComplete: !next || isCatchAll(next) };
}

/** The values of a union of nothing but literals and exact enums. */
export function listedEntries({ members }: UnionNode): Entries | undefined {
  if (!members.every((member): member is EnumNode => member.kind === "enum" && isExact(member)))
    return undefined;
  return withoutRepeats(members.flatMap(({ entries }) => entries));
}

/** Whether a member of a `tagged` codec can be read in place, passing over the tag's key. */
export const skipsTag = (member: Node): boolean => wrappersOf(member).at(-1)?.kind === "object";
