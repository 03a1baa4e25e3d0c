import { oneWayNode, stepAround } from "./step.js";
import { checkStep, type StepCallback } from "./transform.js";
import type { Transformed } from "./types.js";
import { answerLater, failUntilAnswered, WAITING } from "../standard/replay.js";
import { needsAsync } from "../../model/call.js";
import { afterCallback, contextOf, reportThrown } from "../../model/callback.js";
import type { CallbackOptions } from "../../model/callback-id.js";
import { asCodec, nodeOf } from "../../model/define.js";
import { adopt } from "../../model/forks.js";
import type { Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { ASYNC } from "../../model/traits.js";
import { snapshot } from "../../rules/refine-async.js";
import type { AnyField, Infer } from "../../types/codec.js";
import type { Ctx } from "../../types/ctx.js";

/** What a callback gave, or `FAILED`, and the run that holds its issues and warnings. */
interface Outcome {
  readonly value: unknown;
  readonly own: Run;
}

export function transformAsyncNode(base: Node, fn: StepCallback, id: { id?: string }): Node {
  async function call(input: unknown, own: Run, node: Node): Promise<Outcome | undefined> {
    const { depth } = own;
    let value: unknown;
    try {
      value = afterCallback(await fn(input as never, contextOf(own)), own);
    } catch (error) {
      own.depth = depth;
      value = reportThrown(error, own, node);
    }
    // A callback that delegated to another async step is called again, once that has its answer.
    return own.issues.some(({ cause }) => cause === WAITING) ? undefined : { value, own };
  }

  return oneWayNode(base, {
    name: "transformAsync",
    callbacks: [fn],
    ...id,
    traits: ASYNC,
    rebuild: (change) => transformAsyncNode(change(base), fn, id),
    toTyped(value, run, node, wire) {
      if (!run.root.async) throw needsAsync();
      const resume = snapshot(run);
      // The base makes new objects in each pass, so the answer is filed under what it read.
      const outcome = answerLater(() => call(value, resume(), node), wire, run, node);
      if (!outcome) return failUntilAnswered(run, node);
      adopt(run, outcome.own);
      return outcome.value;
    },
  });
}

/**
 * As `transform`, but waits for `fn`, once for each value. The codec works only in the calls that
 * wait, such as `decodeAsync` and `parseAsync`.
 *
 * @example
 * const Owner = t.transformAsync(t.int, async (id) => ({ id, name: "Ada" }));
 * await t.decodeAsync(Owner, 7); // => { ok: true, value: { id: 7, name: "Ada" } }
 */
export function transformAsync<C extends AnyField, T>(
  codec: C,
  fn: (value: Infer<C>, ctx: Ctx) => PromiseLike<T> | T,
  options?: CallbackOptions,
): Transformed<C, T> {
  const node = nodeOf(codec, "transformAsync");
  const id = checkStep("transformAsync", fn, options);
  return asCodec(stepAround(node, (base) => transformAsyncNode(base, fn, id)));
}
