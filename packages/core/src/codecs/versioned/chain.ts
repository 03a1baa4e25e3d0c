// A versioned codec is a `tagged` node whose tags are numbers. Each member reads one version and gives
// the newest type. With three versions, the members are
//
//   1: upgrade(upgrade(first, to: second), to: third)
//   2: upgrade(second, to: third)
//   3: third
//
// So the newest version is read with nothing around it. One member writes, through `down` if it is
// not the newest.
import { convertNode } from "../convert.js";
import { taggedNode } from "../union/tagged.js";
import { cleanerOf } from "../../clean/cleaner.js";
import { A_CUSTOM_VALUE } from "../../issues/catalogue/types.js";
import { afterUpgrade, newerVersion } from "../../issues/catalogue/versions.js";
import { withHint, type Draft } from "../../issues/draft.js";
import { runCallback } from "../../model/callback.js";
import { define } from "../../model/define.js";
import { adopt, detachedFork } from "../../model/forks.js";
import type { Fields } from "../../model/layout.js";
import { FAILED, type Node, type TaggedNode, type Version } from "../../model/node.js";
import { partOf } from "../../model/parts.js";
import type { Run } from "../../model/run.js";
import { CALLBACK } from "../../model/traits.js";
import { isBeyondJson } from "../../model/typed-input.js";
import { writerOf } from "../../model/writer-of.js";
import { getOwn, isObject } from "../../values/objects.js";
import { reportTag } from "../union/follow-tags.js";

/** Whether two drafts say the same of the same place, as where two versions share a `warn` rule. */
function isRepeat(draft: Draft, earlier: Draft): boolean {
  return (
    draft.node === earlier.node &&
    draft.code === earlier.code &&
    draft.path.length === earlier.path.length &&
    draft.path.every((key, level) => key === earlier.path[level])
  );
}

/** Checks a typed value of a version, and fills in its defaults. */
function cleanAs({ codec, number }: Version, value: unknown, run: Run, upgraded: boolean): unknown {
  const fork = detachedFork(run);
  fork.validating = true;
  fork.lossless ||= upgraded;
  fork.coerce = fork.flat = false;
  const cleaned = cleanerOf(writerOf(codec, `version ${number}`)).decode(value, fork);
  if (upgraded) {
    const hinted = (draft: Draft): Draft => withHint(draft, afterUpgrade(number));
    for (const issue of fork.issues.splice(0)) fork.issues.push(hinted(issue));
    for (const warning of fork.warnings.splice(0)) {
      if (!run.warnings.some((earlier) => isRepeat(warning, earlier)))
        fork.warnings.push(hinted(warning));
    }
  }
  // What an upgrade leaves behind was not dropped from the input.
  fork.dropped = 0;
  adopt(run, fork);
  return cleaned;
}

function upgrade(older: Node, to: Version): Node {
  const { up, down, id, restored } = to;
  return convertNode(older, {
    gives: "any",
    name: "custom",
    expected: A_CUSTOM_VALUE,
    traits: CALLBACK,
    callbacks: [up, down],
    ...(id !== undefined && { id }),
    upgradeTo: to,
    toTyped(value, run, node) {
      if (restored) return value;
      const upgraded = runCallback(up!, value, run, node);
      return upgraded === FAILED ? upgraded : cleanAs(to, upgraded, run, true);
    },
    toBase(value, run, node) {
      if (restored) return value;
      const cleaned = cleanAs(to, value, run, false);
      return cleaned === FAILED ? cleaned : runCallback(down!, cleaned, run, node);
    },
  });
}

/** Every version after `written` must have `down`. */
export function versionedNode(key: string, chain: readonly Version[], written: number): TaggedNode {
  const last = chain.at(-1)!;
  const members = new Map<string | number, Node>(
    chain.map(({ number, codec }, at) => [number, chain.slice(at + 1).reduce(upgrade, codec)]),
  );
  const description = { key, members, otherwise: members.get(1), tagOf: undefined };
  const reader = taggedNode(description);
  const writer = taggedNode({
    ...description,
    members: new Map([[written, members.get(written)!]]),
    otherwise: undefined,
  });

  function decode(wire: unknown, run: Run): unknown {
    if (!isObject(wire)) return reader.decode(wire, run);
    if (isBeyondJson(wire) && last.codec.isTyped?.(wire, run)) return last.codec.decode(wire, run);
    const given = getOwn(wire, key);
    if (given === undefined || members.has(given as number)) return reader.decode(wire, run);

    // A query or a form has only strings.
    const version = run.coerce && /^\d+$/.test(given as string) ? Number(given) : given;
    if (members.has(version as number)) {
      const copy: Fields = partOf(wire, Object.keys(wire), run);
      copy[key] = version;
      return reader.decode(copy, run);
    }
    if (!Number.isInteger(version) || (version as number) < last.number)
      return reportTag(node, wire, [key], given, [...members.keys()], run);
    const level = run.enter(wire);
    run.keys[level] = key;
    run.fail(node, newerVersion(version, last.number));
    run.depth = level;
    return FAILED;
  }

  const node: TaggedNode = define(
    {
      kind: "tagged",
      ...description,
      versions: {
        chain,
        written,
        newest: last.codec,
        around: (codec) => versionedNode(key, [...chain.slice(0, -1), { ...last, codec }], written),
      },
      cleaner: () => cleanerOf(last.codec).decode,
      children: reader.children,
      decode,
      encode: writer.encode,
    },
    [...members.values()],
  );
  return node;
}
