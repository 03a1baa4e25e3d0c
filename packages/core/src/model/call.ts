// What every call on the plain path shares: run a transform, and turn its outcome into a result.
import { DefinitionError, signalOf } from "./definition-error.js";
import { fastCodeOf } from "./fast-code.js";
import { FAILED, type Direction, type Node } from "./node.js";
import type { Options } from "./options.js";
import { Run, type Abort } from "./run.js";
import { traitsOf } from "./traits-of.js";
import { ASYNC } from "./traits.js";
import { wordAll } from "./word.js";
import { thrown } from "../issues/catalogue/callbacks.js";
import type { Result } from "../issues/issue.js";
import { isStackOverflow } from "../issues/stack-overflow.js";

/** The error for a codec with an async rule in a synchronous call. */
export function needsAsync(): DefinitionError {
  return new DefinitionError(
    "this codec has a refineAsync rule or an async step: use decodeAsync or parseAsync",
  );
}

/** Throws if the codec has an async rule. Synchronous calls check this before they decode. */
export function requireSync(node: Node): void {
  if (traitsOf(node) & ASYNC) throw needsAsync();
}

/**
 * Records the error that aborted a call as its last issue. Only a `DefinitionError` is rethrown.
 */
export function reportAbort(error: unknown, node: Node, run: Run): typeof FAILED {
  if (signalOf(error) === "twoway.definition") throw error;
  const draft =
    (signalOf(error) === "twoway.abort" && (error as Abort).draft) ||
    (isStackOverflow(error) ? run.tooDeep(run.holders.length - 1) : run.draft(node, thrown(error)));
  run.issues.splice(run.maxIssues - 1, Infinity, draft);
  return FAILED;
}

/**
 * Runs a codec on the plain path. Returns the value or `FAILED`, and never throws for bad input.
 */
export function attempt(node: Node, direction: Direction, value: unknown, run: Run): unknown {
  if (run.async) run.start ??= [node, value, run.depth];
  try {
    return node[direction](value, run);
  } catch (error) {
    return reportAbort(error, node, run);
  }
}

/** The result of a call, with locations and messages added to its issues or warnings. */
export function conclude<T>(node: Node, value: unknown, run: Run): Result<T> {
  if (value === FAILED) return { ok: false, issues: wordAll(run.issues, node, run) };
  if (!run.warnings.length) return { ok: true, value: value as T };
  const { moreWarnings } = run;
  const warnings = wordAll(run.warnings, node, run);
  return { ok: true, value: value as T, warnings, ...(moreWarnings && { moreWarnings }) };
}

/** The result of a call whose work is more than one transform. */
export function settle<T>(node: Node, run: Run, work: () => unknown): Result<T> {
  let value: unknown;
  try {
    value = work();
  } catch (error) {
    value = reportAbort(error, node, run);
  }
  return conclude(node, value, run);
}

/**
 * As `conclude`, after running the async rules that decoding queued. The run must have had `async`
 * set.
 */
export async function concludeAsync<T>(node: Node, value: unknown, run: Run): Promise<Result<T>> {
  if (run.resume) value = await run.resume();
  // The bare value never goes through a promise, which would unwrap it if it had a `then` method.
  if (value !== FAILED && run.awaitRules) {
    await run.awaitRules(node, run);
    if (run.issues.length) value = FAILED;
  }
  return conclude(node, value, run);
}

/** `decode`, for a node. */
export function decodeNode<T>(node: Node, wire: unknown, options?: Options): Result<T> {
  requireSync(node);
  const fast = fastCodeOf(node);
  const value = fast ? fast.decode(wire, options, node) : FAILED;
  if (value !== FAILED) return { ok: true, value: value as T };
  const run = new Run(options);
  return conclude(node, attempt(node, "decode", wire, run), run);
}

/** `decodeAsync`, for a node. */
export async function decodeNodeAsync<T>(
  node: Node,
  wire: unknown,
  options?: Options,
): Promise<Result<T>> {
  const run = new Run(options);
  run.async = true;
  return concludeAsync(node, attempt(node, "decode", wire, run), run);
}
