import { oneWayNode, stepAround, withPresenceOnly } from "./step.js";
import { checkStep, transformNode } from "./transform.js";
import type { Piped, Preprocessed } from "./types.js";
import { any } from "../any.js";
import { firstSeen } from "../standard/replay.js";
import type { CallbackOptions } from "../../model/callback-id.js";
import { asCodec, nodeOf } from "../../model/define.js";
import { fieldNode, modify } from "../../model/field.js";
import type { Node } from "../../model/node.js";
import { traitsOf } from "../../model/traits-of.js";
import { ASYNC, SECRET } from "../../model/traits.js";
import type { AnyField } from "../../types/codec.js";
import type { Ctx } from "../../types/ctx.js";

export function pipeNode(base: Node, next: Node): Node {
  return oneWayNode(base, {
    name: "pipe",
    next,
    rebuild: (change) => pipeNode(change(base), change(next)),
    toTyped(value, run, node, wire) {
      const { hiding } = run;
      run.hiding ||= !!(traitsOf(base) & SECRET);
      const mayRepeat = run.root.async && traitsOf(next) & ASYNC;
      const result = next.decode(mayRepeat ? firstSeen(value, wire, run, node) : value, run);
      run.hiding = hiding;
      return result;
    },
  });
}

/**
 * Decodes with `first`, and then decodes that value with `second`. The field modifiers of `first`
 * are those of the result: an absent key stays absent, unless one of the two has a default. The
 * result cannot be encoded.
 *
 * @example
 * const Port = t.pipe(t.transform(t.string, Number), t.int.with(t.min(1), t.max(65535)));
 * t.decodeOrThrow(Port, "8080"); // => 8080
 */
export function pipe<A extends AnyField, B extends AnyField>(first: A, second: B): Piped<A, B> {
  const [node, next] = [nodeOf(first, "pipe"), withPresenceOnly(nodeOf(second, "pipe"))];
  const wrap = (base: Node): Node => pipeNode(base, next);
  const fills = [node, next].some((one) => one.kind === "field" && one.marks.default);
  return asCodec(fills ? stepAround(node, wrap) : modify(node, "pipe", wrap));
}

/**
 * Hands any value that is present to `fn`, and decodes what that gives with `codec`. If `codec` is
 * optional or has a default, `undefined` from `fn` counts as absent. The result cannot be encoded.
 *
 * @example
 * const note = t.preprocess((value) => (value === "" ? undefined : value), t.optional(t.string));
 * t.decodeOrThrow(t.object({ note }), { note: "" }); // => {}
 */
export function preprocess<C extends AnyField>(
  fn: (value: unknown, ctx: Ctx) => unknown,
  codec: C,
  options?: CallbackOptions,
): Preprocessed<C> {
  const id = checkStep("preprocess", fn, options);
  const node = nodeOf(codec, "preprocess");
  const piped = pipeNode(transformNode(nodeOf(any, "preprocess"), fn, id), withPresenceOnly(node));
  return asCodec(node.kind === "field" ? fieldNode(piped, node.marks) : piped);
}
