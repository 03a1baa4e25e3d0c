// All calls to users' callbacks go through this module.
import { nodeOf } from "./define.js";
import { signalOf } from "./definition-error.js";
import { stopIfEarly } from "./early-check.js";
import { adopt, valueFork } from "./forks.js";
import { FAILED, type Direction, type Node } from "./node.js";
import { originalOf } from "./parts.js";
import { Abort, type Run } from "./run.js";
import { traitsOf } from "./traits-of.js";
import { SECRET } from "./traits.js";
import { thrown } from "../issues/catalogue/callbacks.js";
import type { Draft, Report } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";
import { isStackOverflow } from "../issues/stack-overflow.js";
import type { AnyField } from "../types/codec.js";
import type { Ctx, FailOptions } from "../types/ctx.js";

/** Thrown to fail a callback. Its issues count only if the callback does not catch it. */
class CallbackFailure {
  readonly signal = "twoway.misfit";
  constructor(readonly drafts: readonly Draft[]) {}
}

/** Whether an error must abort the whole call: a limit was exceeded, or a definition is wrong. */
export function isFatal(error: unknown): boolean {
  const signal = signalOf(error);
  return signal === "twoway.abort" || signal === "twoway.definition" || isStackOverflow(error);
}

/** Called whenever a callback hands control back, since it may have changed the compared values. */
function forgetComparisons(run: Run): void {
  run.root.comparisons = undefined;
}

class CallbackContext implements Ctx {
  readonly context: unknown;
  /** An error from a delegated codec that must abort the call, even if the callback catches it. */
  private fatalError: unknown = undefined;

  constructor(readonly run: Run) {
    this.context = run.options.context;
  }

  get path(): PathKey[] {
    return this.runWithPath().path;
  }

  get parent(): unknown {
    const run = this.runWithPath();
    for (let level = run.depth - 1; level >= 0; level--) {
      const holder = run.holders[level];
      if (holder && !Array.isArray(holder)) return originalOf(holder, run);
    }
    return undefined;
  }

  // Arrow functions, so that a callback may destructure `ctx`.
  readonly fail = (message: string, options: FailOptions = {}): never => {
    const { code = "custom", ...cause } = options;
    return failWith(this, { ...cause, code, ownMessage: message });
  };

  readonly decode = (codec: AnyField, value: unknown): never =>
    this.delegate(codec, "decode", value) as never;

  readonly encode = (codec: AnyField, value: unknown): never =>
    this.delegate(codec, "encode", value) as never;

  /** Called after a callback returns or throws. Rethrows a fatal error that the callback caught. */
  settle(): void {
    const { fatalError } = this;
    this.fatalError = undefined;
    if (fatalError) throw fatalError as Error;
  }

  private runWithPath(): Run {
    const { root } = this.run;
    if (!root.speculative) return this.run;
    root.abandoned = true;
    throw new Abort();
  }

  private delegate(codec: AnyField, direction: Direction, value: unknown): unknown {
    const node = nodeOf(codec, `ctx.${direction}`);
    if (traitsOf(node) & SECRET) this.run.root.sensitive = true;
    forgetComparisons(this.run);
    const fork = valueFork(this.run);
    let result: unknown;
    try {
      result = node[direction](value, fork);
    } catch (error) {
      if (isFatal(error)) this.fatalError ??= error;
      throw error;
    }
    if (result === FAILED) throw new CallbackFailure(fork.issues);
    adopt(this.run, fork);
    return result;
  }
}

/** Ends the callback that was given `ctx`, as `ctx.fail` does. */
export function failWith(ctx: Ctx, report: Report): never {
  throw new CallbackFailure([(ctx as CallbackContext).run.draft(undefined, report)]);
}

/** The `ctx` of a run. */
export function contextOf(run: Run): Ctx {
  return (run.ctx ??= new CallbackContext(run));
}

/**
 * Returns a callback's result, or rethrows an error that it caught but that must abort the call.
 */
export function afterCallback<T>(result: T, run: Run): T {
  forgetComparisons(run);
  (run.ctx as CallbackContext | undefined)?.settle();
  return result;
}

/** Reports what a callback threw, unless it must end the whole call. */
export function reportThrown(error: unknown, run: Run, node: Node): typeof FAILED {
  if (isFatal(afterCallback(error, run))) throw error;
  if (signalOf(error) !== "twoway.misfit") return run.fail(node, thrown(error));
  // If the codec holds a secret, the issues of codecs that its callback delegates to are hidden
  // too.
  const hidden = !!(traitsOf(node) & SECRET);
  for (const draft of (error as CallbackFailure).drafts)
    run.issues.push(hidden ? { ...draft, hidden } : draft);
  return FAILED;
}

/** Calls `callback(value, ctx)`, and gives its result or `FAILED`. */
export function runCallback(
  callback: (value: never, ctx: never) => unknown,
  value: unknown,
  run: Run,
  node: Node,
): unknown {
  stopIfEarly();
  const { depth } = run;
  try {
    return afterCallback(callback(value as never, contextOf(run) as never), run);
  } catch (error) {
    run.depth = depth;
    return reportThrown(error, run, node);
  }
}
