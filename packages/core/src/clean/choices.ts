// A member is chosen as in encoding: by the tags' property names, then by class, then by trial.
import type { CleanerOf } from "./types.js";
import { nearestClass } from "../codecs/union/nearest-class.js";
import { chooseByTrial } from "../codecs/union/trials.js";
import { FROM_TAG_OF, unlisted } from "../issues/catalogue/choices.js";
import { withHint } from "../issues/draft.js";
import { runCallback } from "../model/callback.js";
import { FAILED, type Node, type TaggedNode, type Transform } from "../model/node.js";
import type { ChooseAmong, TagSwitch, UnionNode } from "../model/node.js";
import { getField, isObject } from "../values/objects.js";

function cleanAmong(
  node: Node,
  { byClass, byTrial }: Pick<UnionNode, "byClass" | "byTrial">,
  cleanerOf: CleanerOf,
): ChooseAmong {
  return (candidates, _direction, value, run) => {
    const left = byClass(candidates.length ? candidates : node.children(), value).map(cleanerOf);
    if (left.length === 1) return left[0]!.decode(value, run);
    return byTrial(cleanerOf(node), left, "decode", value, run);
  };
}

export function unionCleaner(node: UnionNode, cleanerOf: CleanerOf): Transform {
  const { members, unknownTag } = node;
  const among = cleanAmong(node, node, cleanerOf);
  return (value, run) => {
    if (!isObject(value)) return among(members, "encode", value, run);
    if (unknownTag !== undefined) {
      // A union with an unknown tag has been checked to have one field as its tag.
      const key = (node.choice("encode") as TagSwitch).path[0]!;
      if (getField(value, key) === unknownTag) {
        const raw = node.encode(value, run);
        return raw === FAILED ? raw : { [key]: unknownTag, raw };
      }
    }
    return node.byTags("encode", value, run, among);
  };
}

/** `tagged` brings this, since it needs the code for callbacks and trials. */
export function taggedCleaner(node: TaggedNode, cleanerOf: CleanerOf): Transform {
  const { members, otherwise, tagOf } = node;
  const among = cleanAmong(node, { byClass: nearestClass, byTrial: chooseByTrial }, cleanerOf);
  return (value, run) => {
    if (!tagOf) return among([], "encode", value, run);
    const tag = runCallback(tagOf, value, run, node);
    if (tag === FAILED) return tag;
    const member = tag === undefined ? otherwise : members.get(tag as string);
    if (member) return cleanerOf(member).decode(value, run);
    return run.fail(node, withHint(unlisted([...members.keys()], tag), FROM_TAG_OF));
  };
}
