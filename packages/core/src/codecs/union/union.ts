import { contest } from "./contest.js";
import { followTags, isDeadEnd, isNewTag, reportTag } from "./follow-tags.js";
import { nearestClass } from "./nearest-class.js";
import { planChoice } from "./plan-choice.js";
import type { UnionCodec, UnionOptions } from "./types.js";
import { decodeUnknownTag, encodeUnknownTag, unknownTagKey } from "./unknown-tag.js";
import { checkOptions } from "../../model/check-options.js";
import { asCodec, childOf, define } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Fields } from "../../model/layout.js";
import type { Direction, Node, UnionNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { traitsOf } from "../../model/traits-of.js";
import { DEFERRED, SECRET } from "../../model/traits.js";
import { wireTypeOf, wireTypes } from "../../model/wire-types.js";
import type { CodecLike } from "../../types/codec.js";
import { getField, isObject } from "../../values/objects.js";
import { once } from "../../values/once.js";

export function unionNode(members: readonly Node[], unknownTag?: string): UnionNode {
  const open = unknownTag !== undefined;
  const choices = {
    decode: once(() => planChoice(members, "decode", open)),
    encode: once(() => planChoice(members, "encode", open)),
  };
  const byWireType: (readonly Node[] | undefined)[] = [];

  function checkDefinition(): void {
    choices.decode();
    if (open) unknownTagKey(node);
  }

  function among(
    candidates: readonly Node[],
    direction: Direction,
    value: unknown,
    run: Run,
  ): unknown {
    const left = direction === "encode" ? nearestClass(candidates, value) : candidates;
    const only = left[0];
    if (only && left.length === 1) return only[direction](value, run);
    // With no candidate every member is tried, only so that each says what it would have taken.
    return contest(node, only ? left : members, direction, value, run);
  }

  function byTags(direction: Direction, object: Fields, run: Run): unknown {
    const end = followTags(choices[direction](), object, direction, run);
    if (!isDeadEnd(end)) return among(end, direction, object, run);
    if (open && direction === "decode" && isNewTag(end)) return decodeUnknownTag(node, object, run);
    const values = end.path.length === end.at.path.length ? [...end.at.cases.keys()] : undefined;
    return reportTag(node, object, end.path, end.tag, values, run);
  }

  const node: UnionNode = define(
    {
      kind: "union",
      members,
      unknownTag,
      choice: (direction) => choices[direction](),
      children() {
        checkDefinition();
        return members;
      },
      decode(wire, run) {
        if (isObject(wire)) return byTags("decode", wire, run);
        // A coerced string may be of any scalar type, and a secret needs the care of a contest.
        if ((run.coerce && typeof wire === "string") || traitsOf(node) & SECRET) {
          return contest(node, members, "decode", wire, run);
        }
        const type = wireTypeOf(wire);
        byWireType[type] ??= members.filter((member) => wireTypes(member, "decode") & type);
        return among(byWireType[type], "decode", wire, run);
      },
      encode(value, run) {
        if (!isObject(value)) return contest(node, members, "encode", value, run);
        if (open && getField(value, unknownTagKey(node)) === unknownTag) {
          return encodeUnknownTag(node, value, run);
        }
        return byTags("encode", value, run);
      },
    },
    members,
  );
  if (!(node.traits & DEFERRED)) checkDefinition();
  return node;
}

/**
 * One of several codecs. Literal fields that tell the members apart are tags, and pick one. With no
 * tag, the member that fits and drops the fewest keys wins, and then the first.
 */
export function union<const M extends readonly CodecLike[], const U extends string = never>(
  members: M,
  options?: UnionOptions<U>,
): UnionCodec<M, U> {
  if (!Array.isArray(members) || !members.length) {
    throw new DefinitionError("union: expected a list of at least one codec");
  }
  checkOptions(options, ["unknownTag"]);
  const nodes = Array.from(members, (member, index) => childOf(member, `union member ${index}`));
  return asCodec(unionNode(nodes, options?.unknownTag));
}
