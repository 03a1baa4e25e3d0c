// A member is chosen as in encoding: by the tags' property names, then by class, then by trial.
import type { CleanerOf } from "./types.js";
import { followTags, isDeadEnd, reportTag } from "../codecs/union/follow-tags.js";
import { nearestClass } from "../codecs/union/nearest-class.js";
import { chooseByTrial } from "../codecs/union/trials.js";
import { encodeUnknownTag, unknownTagKey } from "../codecs/union/unknown-tag.js";
import { FROM_TAG_OF, unlisted } from "../issues/catalogue/choices.js";
import { withHint } from "../issues/draft.js";
import { runCallback } from "../model/callback.js";
import { FAILED, type Node, type TaggedNode, type Transform } from "../model/node.js";
import type { UnionNode } from "../model/node.js";
import type { Run } from "../model/run.js";
import { getField, isObject } from "../values/objects.js";

function cleanAmong(
  node: Node,
  candidates: readonly Node[],
  value: unknown,
  run: Run,
  cleanerOf: CleanerOf,
): unknown {
  const left = nearestClass(candidates.length ? candidates : node.children(), value).map(cleanerOf);
  if (left.length === 1) return left[0]!.decode(value, run);
  return chooseByTrial(cleanerOf(node), left, "decode", value, run);
}

export function unionCleaner(node: UnionNode, cleanerOf: CleanerOf): Transform {
  const { members, unknownTag } = node;
  return (value, run) => {
    if (!isObject(value)) return cleanAmong(node, members, value, run, cleanerOf);
    if (unknownTag !== undefined && getField(value, unknownTagKey(node)) === unknownTag) {
      const raw = encodeUnknownTag(node, value, run);
      return raw === FAILED ? raw : { [unknownTagKey(node)]: unknownTag, raw };
    }
    const end = followTags(node.choice("encode"), value, "encode", run);
    if (!isDeadEnd(end)) return cleanAmong(node, end, value, run, cleanerOf);
    const values = end.path.length === end.at.path.length ? [...end.at.cases.keys()] : undefined;
    return reportTag(node, value, end.path, end.tag, values, run);
  };
}

export function taggedCleaner(node: TaggedNode, cleanerOf: CleanerOf): Transform {
  const { members, otherwise, tagOf, versions } = node;
  if (versions) return cleanerOf(versions.newest).decode;
  return (value, run) => {
    if (!tagOf) return cleanAmong(node, [], value, run, cleanerOf);
    const tag = runCallback(tagOf, value, run, node);
    if (tag === FAILED) return tag;
    const member = tag === undefined ? otherwise : members.get(tag as string);
    if (member) return cleanerOf(member).decode(value, run);
    return run.fail(node, withHint(unlisted([...members.keys()], tag), FROM_TAG_OF));
  };
}
