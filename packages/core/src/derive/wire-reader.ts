// The one codec that reads a whole wire value. For a part of a value, see `wire-containers.ts`.
import { jsonNode } from "../codecs/any-json.js";
import { followTags, isDeadEnd } from "../codecs/union/follow-tags.js";
import { tryMember, type Trial } from "../codecs/union/trials.js";
import { detachedFork } from "../model/forks.js";
import { FAILED, type Node, type UnionNode } from "../model/node.js";
import { partOf } from "../model/parts.js";
import type { Run } from "../model/run.js";
import { keepsWire, unwrap, type Through } from "../model/unwrap.js";
import { getOwn, isObject } from "../values/objects.js";

/** A fork for `readerOf`. Its trials share their decisions, so a recursive union is decided once. */
export function trialFork(run: Run): Run {
  const fork = detachedFork(run);
  fork.decisions = new Map();
  return fork;
}

function memberOf(union: UnionNode, wire: unknown, run: Run): Node | undefined {
  const end = isObject(wire)
    ? followTags(union.choice("decode"), wire, "decode", run)
    : union.members;
  if (isDeadEnd(end)) return union.unknownTag === undefined ? undefined : jsonNode;
  if (end.length === 1) return end[0];
  const trials: Trial[] = [];
  for (const member of end) {
    const trial = tryMember(union, member, "decode", wire, run);
    // Decoding stops here too. A later catch-all would read all that lies below, at every level.
    if (trial.value !== FAILED && (union.ordered || !trial.run.dropped)) return member;
    trials.push(trial);
  }
  // A stored value may break a rule, and then belongs to the member with the fewest issues.
  trials.sort(
    ({ run: a }, { run: b }) =>
      a.issues.length - b.issues.length || (union.ordered ? 0 : a.dropped - b.dropped),
  );
  return trials[0]?.member;
}

/**
 * The codec, under unions and the wrappers that `through` accepts, that decoding hands `wire` to.
 * It is `undefined` where a tag matches no member.
 */
export function readerOf(
  codec: Node | undefined,
  wire: unknown,
  run: Run,
  through: Through = keepsWire,
): Node | undefined {
  const node = codec && unwrap(codec, through);
  if (node?.kind === "union") return readerOf(memberOf(node, wire, run), wire, run, through);
  if (node?.kind !== "tagged") return node;
  const member = isObject(wire) && node.members.get(getOwn(wire, node.key) as string);
  if (!member) return readerOf(node.otherwise, wire, run, through);
  const keys = Object.keys(wire).filter((key) => key !== node.key);
  return readerOf(member, partOf(wire, keys, run), run, through);
}
