// Choosing a union's member. Fields that allow only listed values and tell members apart are tags,
// which `planChoice` arranges once into a decision tree. An object follows that tree (`followTags`)
// to the members that match its tags. Any other wire value goes to the members that accept its JSON
// type, and encoding also narrows by the value's class (`nearestClass`). If one member is left, it
// is run directly. If several are, `chooseByTrial` runs each in a fork and takes the one that fits
// and drops the fewest keys, or the first on a tie. If none fits, it reports the issues of the
// closest. For example, with
//
//   union([
//     object({ kind: literal("circle"), r: number }),
//     object({ kind: literal("box"), w: number }),
//     object({ kind: literal("box"), w: number, h: number, solid: literal(true) }),
//     object({ name: string }),
//     object({ name: string, age: int }),
//   ])
//
// the tree switches on `kind` first. `{ kind: "circle", r: "x" }` leads to the first member alone,
// so its one issue is at `r`. `{ kind: "box", w: 1, h: 2, solid: true }` needs a second switch, on
// `solid`, which leads to the third. `{ name: "Ada", age: 36 }` has no `kind`, which leaves the
// last two. Both fit, but the fourth would drop `age`, so the fifth wins.
import { chooseByTrial } from "./trials.js";
import { followTags, isDeadEnd, isNewTag, reportTag } from "./follow-tags.js";
import { nearestClass } from "./nearest-class.js";
import { planChoice } from "./plan-choice.js";
import { typedMembers } from "./typed-members.js";
import type { UnionCodec, UnionOptions } from "./types.js";
import { decodeUnknownTag, encodeUnknownTag, unknownTagKey } from "./unknown-tag.js";
import { checkOptions } from "../../model/check-options.js";
import { asCodec, childOf, define } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import { checkEarly } from "../../model/early-check.js";
import type { Fields } from "../../model/layout.js";
import type { Choice, ChooseAmong, Direction, Node, UnionNode } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { traitsOf } from "../../model/traits-of.js";
import { SECRET } from "../../model/traits.js";
import { isBeyondJson } from "../../model/typed-input.js";
import { wireTypeOf, wireTypes } from "../../model/wire-types.js";
import type { AnyCodec } from "../../types/codec.js";
import { getField, isObject } from "../../values/objects.js";

export function unionNode(
  members: readonly Node[],
  unknownTag?: string,
  ordered = false,
): UnionNode {
  const open = unknownTag !== undefined;
  const choices: { decode?: Choice; encode?: Choice } = {};
  const choice = (direction: Direction): Choice =>
    (choices[direction] ??= planChoice(members, direction, open, ordered));
  const byWireType: (readonly Node[] | undefined)[] = [];

  function checkDefinition(): void {
    choice("decode");
    if (open) unknownTagKey(node);
  }

  function chooseAmong(
    candidates: readonly Node[],
    direction: Direction,
    value: unknown,
    run: Run,
  ): unknown {
    const left = direction === "encode" ? nearestClass(candidates, value) : candidates;
    const only = left[0];
    if (only && left.length === 1) return only[direction](value, run);
    // With no candidate, every member is tried, only so that the issue lists what each expects.
    return chooseByTrial(
      node,
      only ? left : members,
      direction,
      value,
      run,
      ordered && direction === "decode",
    );
  }

  function chooseByTags(
    direction: Direction,
    object: Fields,
    run: Run,
    among: ChooseAmong,
  ): unknown {
    const end = followTags(choice(direction), object, direction, run);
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
      ordered,
      choice,
      byClass: nearestClass,
      byTags: chooseByTags,
      byTrial: chooseByTrial,
      children() {
        checkDefinition();
        return members;
      },
      decode(wire, run) {
        const owners = isBeyondJson(wire) && typedMembers(members, wire, run);
        if (owners) return chooseAmong(owners, "decode", wire, run);
        if (isObject(wire)) return chooseByTags("decode", wire, run, chooseAmong);
        // A coerced string may be of any scalar type, and a secret needs `chooseByTrial` to hide
        // its value.
        if ((run.coerce && typeof wire === "string") || traitsOf(node) & SECRET) {
          return chooseByTrial(node, members, "decode", wire, run, ordered);
        }
        const type = wireTypeOf(wire);
        byWireType[type] ??= members.filter((member) => wireTypes(member, "decode") & type);
        return chooseAmong(byWireType[type], "decode", wire, run);
      },
      encode(value, run) {
        if (!isObject(value)) return chooseByTrial(node, members, "encode", value, run);
        if (open && getField(value, unknownTagKey(node)) === unknownTag) {
          return encodeUnknownTag(node, value, run);
        }
        return chooseByTags("encode", value, run, chooseAmong);
      },
    },
    members,
  );
  checkEarly(checkDefinition);
  return node;
}

function membersGiven(where: string, members: unknown): Node[] {
  if (!Array.isArray(members) || !members.length) {
    throw new DefinitionError(`${where}: expected a list of at least one codec`);
  }
  return Array.from(members, (member, index) => childOf(member, `${where} member ${index}`));
}

/**
 * One of several codecs. Literal fields that tell the members apart are tags, and pick one. With no
 * tag, the member that fits and drops the fewest keys wins, and then the first. A value with a listed
 * tag never goes to another member: for a catch-all that takes those too, use `firstOf`.
 *
 * @example
 * const Event = t.union([
 *   t.object({ type: t.literal("sale"), total: t.number }),
 *   t.object({ type: t.literal("refund"), reason: t.string }),
 * ]);
 * t.decodeOrThrow(Event, { type: "sale", total: "9" }); // throws: $.total: expected a number
 */
export function union<const M extends readonly AnyCodec[], const U extends string = never>(
  members: M,
  options?: UnionOptions<U>,
): UnionCodec<M, U> {
  checkOptions(options, ["unknownTag"]);
  return asCodec(unionNode(membersGiven("union", members), options?.unknownTag));
}

/**
 * One of several codecs: the first that fits reads the value, so a catch-all may come last. Encoding
 * takes the member that drops the fewest keys, as in `union`.
 *
 * @example
 * const Text = t.object({ type: t.literal("text"), text: t.string });
 * const Chunk = t.firstOf([Text, t.object({ type: t.string })]);
 * t.decodeOrThrow(Chunk, { type: "text" }); // => { type: "text" }
 */
export function firstOf<const M extends readonly AnyCodec[]>(members: M): UnionCodec<M> {
  return asCodec(unionNode(membersGiven("firstOf", members), undefined, true));
}
