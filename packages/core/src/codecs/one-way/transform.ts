import { oneWayNode, stepAround } from "./step.js";
import type { Transformed } from "./types.js";
import { runCallback } from "../../model/callback.js";
import { idOf, type CallbackOptions } from "../../model/callback-id.js";
import { checkOptions } from "../../model/check-options.js";
import { asCodec, nodeOf } from "../../model/define.js";
import { DefinitionError } from "../../model/definition-error.js";
import type { Node } from "../../model/node.js";
import type { AnyField, Infer } from "../../types/codec.js";
import type { Ctx } from "../../types/ctx.js";

export type StepCallback = (value: never, ctx: Ctx) => unknown;

/** Checks a step's callback and options, and gives its id, to spread into a description. */
export function checkStep(where: string, fn: unknown, options?: CallbackOptions): { id?: string } {
  if (typeof fn !== "function") throw new DefinitionError(`${where}: expected a function`);
  checkOptions(options, ["id"]);
  return idOf(where, options);
}

export function transformNode(base: Node, fn: StepCallback, id: { id?: string }): Node {
  return oneWayNode(base, {
    name: "transform",
    callbacks: [fn],
    ...id,
    rebuild: (change) => transformNode(change(base), fn, id),
    toTyped(value, run, node) {
      const result = runCallback(fn, value, run, node);
      if (!(result instanceof Promise)) return result;
      // The promise is never awaited, so its rejection must not crash the process.
      result.catch(() => {});
      throw new DefinitionError("a one-way step cannot wait for a promise: use transformAsync");
    },
  });
}

/**
 * Decodes with `codec`, and gives what `fn` makes of the value. Around `optional` or `withDefault`,
 * `fn` also gets `undefined` or the default. The result cannot be encoded.
 *
 * @example
 * const Tags = t.transform(t.string, (text) => text.split(","));
 * t.decodeOrThrow(Tags, "red,sale"); // => ["red", "sale"]
 */
export function transform<C extends AnyField, T>(
  codec: C,
  fn: (value: Infer<C>, ctx: Ctx) => T,
  options?: CallbackOptions,
): Transformed<C, T> {
  const node = nodeOf(codec, "transform");
  const id = checkStep("transform", fn, options);
  return asCodec(stepAround(node, (base) => transformNode(base, fn, id)));
}
