import { chooseByTrial, decideOnce, reportClosest, tryMember } from "./trials.js";
import { reportTag } from "./follow-tags.js";
import { nearestClass } from "./nearest-class.js";
import { typedMembers } from "./typed-members.js";
import type { InputOfEach } from "./types.js";
import { variantsOf } from "./variants.js";
import { taggedCleaner } from "../../clean/choices.js";
import { fieldOnTag, FROM_TAG_OF, unclearTag, unlisted } from "../../issues/catalogue/choices.js";
import { A_WIRE_OBJECT, AN_OBJECT } from "../../issues/catalogue/types.js";
import { quote } from "../../issues/describe-value.js";
import { withHint } from "../../issues/draft.js";
import { runCallback } from "../../model/callback.js";
import { checkOptions } from "../../model/check-options.js";
import { asCodec, childOf, define } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import { checkEarly } from "../../model/early-check.js";
import { adopt } from "../../model/forks.js";
import type { Fields } from "../../model/layout.js";
import { FAILED, type Node, type TaggedNode } from "../../model/node.js";
import { partOf } from "../../model/parts.js";
import type { Run } from "../../model/run.js";
import { CALLBACK } from "../../model/traits.js";
import { isBeyondJson } from "../../model/typed-input.js";
import type { AnyCodec, CodecMembers, Flat } from "../../types/codec.js";
import type { Ctx } from "../../types/ctx.js";
import { inOrder, isOrderedView } from "../../values/key-order.js";
import { getOwn, isObject, isPlainObject, objectFrom } from "../../values/objects.js";

type Tag = string | number;
type Members = Readonly<Record<string, AnyCodec>>;

/** Options for `tagged`. */
export interface TaggedOptions<M extends Members, O extends AnyCodec> {
  /** Says which member writes a value. `undefined` stands for `otherwise`. */
  readonly tagOf?: (
    value: InputOfEach<M[keyof M] | NoInfer<O>>,
    ctx: Ctx,
  ) => `${keyof M & (string | number)}` | undefined;
  /** The codec for a value with an absent or unlisted tag. It writes no tag. */
  readonly otherwise?: O;
}

export type WithTag<K extends string, Value, E> = E extends unknown
  ? Flat<{ [P in K]: Value } & E>
  : never;

type EncodedOf<K extends string, M extends Members, Tag = keyof M> = Tag extends keyof M
  ? WithTag<K, `${Tag & (string | number)}`, M[Tag]["~encoded"]>
  : never;

/** The codec that `tagged` gives. */
export interface TaggedCodec<
  K extends string,
  M extends Members,
  O extends AnyCodec = never,
> extends CodecMembers {
  readonly "~typed": (M[keyof M] | O)["~typed"];
  readonly "~encoded": EncodedOf<K, M> | O["~encoded"];
  readonly "~input": InputOfEach<M[keyof M] | O>;
  readonly "~marks": never;
  readonly "~tagKey": K;
  readonly "~tagged": M;
  readonly "~otherwise": O;
  readonly "~parts": M[keyof M] | O;
}

/**
 * The object without its tag, for the member to read. Properties that are not enumerable, such as
 * an error's message, stay readable and not enumerable.
 */
function withoutTag(wire: Fields, key: string, run: Run): Fields {
  const listed = Object.keys(wire).filter((other) => other !== key);
  const rest = partOf(wire, listed, run);
  for (const name of Object.getOwnPropertyNames(wire)) {
    if (name !== key && !Object.hasOwn(rest, name))
      Object.defineProperty(rest, name, { get: () => wire[name] });
  }
  return rest;
}

export function taggedNode(
  description: Pick<TaggedNode, "key" | "members" | "otherwise" | "tagOf">,
): TaggedNode {
  const { key, members, otherwise, tagOf } = description;
  const tags = Object.freeze([...members.keys()]);
  const all = [...new Set([...members.values(), ...(otherwise ? [otherwise] : [])])];
  const tagsFor = (member: Node): Tag[] => tags.filter((tag) => members.get(tag) === member);

  function checkMember(member: Node, tag: Tag): void {
    const where = typeof tag === "number" ? `version ${tag}` : `tagged: the member ${quote(tag)}`;
    const variants = variantsOf(member, "decode");
    if (!variants.length) throw new DefinitionError(`${where} is no object on the wire`);
    if (variants.some((variant) => variant.layout?.byWireKey.has(key))) {
      throw new DefinitionError(`${where} has a field on the tag's key, ${quote(key)}`);
    }
  }

  function repeatsTag(wire: Fields, run: Run): boolean {
    if (!run.source?.repeats) return false;
    const before = run.issues.length;
    const level = run.enter(wire);
    run.source.refuseRepeats(node, wire, run);
    run.depth = level;
    return run.issues.length > before;
  }

  function decode(wire: unknown, run: Run): unknown {
    // The tag lives on the wire only, so a typed value has none.
    const owners = isBeyondJson(wire) && typedMembers(all, wire, run);
    if (owners) return chooseByTrial(node, owners, "decode", wire, run);
    if (!isObject(wire))
      return otherwise ? otherwise.decode(wire, run) : run.mismatch(node, AN_OBJECT, wire);
    if (repeatsTag(wire, run)) return FAILED;
    const tag = getOwn(wire, key);
    const member = members.get(tag as string);
    if (!member)
      return otherwise ? otherwise.decode(wire, run) : reportTag(node, wire, [key], tag, tags, run);
    return member.decode(withoutTag(wire, key, run), run);
  }

  /** Puts the tag first. With no tag, the wire value must not read back as a member's. */
  function withTag(tag: Tag | undefined, wire: unknown, run: Run): unknown {
    if (wire === FAILED) return wire;
    const present = isPlainObject(wire) ? getOwn(wire, key) : undefined;
    if (tag === undefined ? members.has(present as string) : present !== undefined) {
      return run.fail(node, fieldOnTag(key));
    }
    if (tag === undefined) return wire;
    if (!isPlainObject(wire)) return run.mismatch(node, A_WIRE_OBJECT, wire);
    const whole = objectFrom([[key, tag], ...Object.entries(wire)]);
    return isOrderedView(wire) ? inOrder(whole, [key, ...Object.keys(wire)]) : whole;
  }

  function encodeWithTag(tag: unknown, value: unknown, run: Run): unknown {
    if (tag === FAILED) return tag;
    const member = tag === undefined ? otherwise : members.get(tag as string);
    if (member) return withTag(tag as string | undefined, member.encode(value, run), run);
    return run.fail(node, withHint(unlisted(tags, tag), FROM_TAG_OF));
  }

  function encode(value: unknown, run: Run): unknown {
    if (tagOf) return encodeWithTag(runCallback(tagOf, value, run, node), value, run);
    const candidates = nearestClass(all, value);
    const [only] = candidates;
    if (only && candidates.length === 1 && tagsFor(only).length < 2) {
      return withTag(tagsFor(only)[0], only.encode(value, run), run);
    }
    return decideOnce(node, "encode", value, run, (outcome) => {
      const trials = candidates.map((member) => tryMember(node, member, "encode", value, outcome));
      const fitting = trials.filter((trial) => trial.value !== FAILED);
      const fewest = Math.min(...fitting.map((trial) => trial.run.dropped));
      const best = fitting.filter((trial) => trial.run.dropped === fewest);
      const [first] = best;
      if (!first) return reportClosest(node, trials, value, outcome);
      // `otherwise` comes last and has no tag, so it loses a tie.
      const tied = best.flatMap((trial) => tagsFor(trial.member));
      if (tied.length > 1 && !run.validating)
        return outcome.fail(node, unclearTag(tied as string[]));
      adopt(outcome, first.run);
      return withTag(tied[0], first.value, outcome);
    });
  }

  const node: TaggedNode = define(
    {
      kind: "tagged",
      ...description,
      cleaner: taggedCleaner,
      traits: tagOf ? CALLBACK : 0,
      children() {
        members.forEach(checkMember);
        return all;
      },
      decode,
      encode,
    },
    all,
  );
  members.forEach((member, tag) => checkEarly(() => checkMember(member, tag)));
  return node;
}

/**
 * One of several codecs, picked by a tag that lives on the wire only and is written first: for
 * class hierarchies. Encoding asks `tagOf`, else takes the nearest class, else the best fit.
 *
 * @example
 * const Shape = t.tagged("type", {
 *   circle: t.object({ radius: t.number }),
 *   square: t.object({ side: t.number }),
 * });
 * t.stringify(Shape, { side: 2 }); // => '{"type":"square","side":2}'
 */
export function tagged<const K extends string, M extends Members, O extends AnyCodec = never>(
  key: K,
  members: M,
  options: TaggedOptions<M, O> = {},
): TaggedCodec<K, M, O> {
  if (typeof key !== "string" || !isObject(members) || !Object.keys(members).length) {
    throw new DefinitionError("tagged: expected a key, and a codec for each of its tags");
  }
  checkOptions(options, ["otherwise", "tagOf"]);
  const entries = Object.entries(members);
  return asCodec(
    taggedNode({
      key,
      members: new Map(
        entries.map(([tag, codec]) => [tag, childOf(codec, `the tag ${quote(tag)}`)]),
      ),
      otherwise: "otherwise" in options ? childOf(options.otherwise, "otherwise") : undefined,
      tagOf: options.tagOf,
    }),
  );
}
