// The frame around every plain call: start a transform, and turn what it left into a result.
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

/** The error for a codec with an async rule in a call that cannot wait. */
export function needsAsync(): DefinitionError {
  return new DefinitionError("this codec has a refineAsync rule: use decodeAsync or parseAsync");
}

/** Throws where a call that cannot wait is about to decode with this codec. */
export function requireSync(node: Node): void {
  if (traitsOf(node) & ASYNC) throw needsAsync();
}

/** Turns what ended a call into its last issue. Only a wrong definition is thrown on. */
export function reportEnd(error: unknown, node: Node, run: Run): typeof FAILED {
  if (signalOf(error) === "twoway.definition") throw error;
  const draft =
    (signalOf(error) === "twoway.abort" && (error as Abort).draft) ||
    (isStackOverflow(error) ? run.tooDeep(run.holders.length - 1) : run.draft(node, thrown(error)));
  run.issues.splice(run.maxIssues - 1, Infinity, draft);
  return FAILED;
}

/** Runs a codec on the plain path. Gives the value or `FAILED`, whatever the input does. */
export function attempt(node: Node, direction: Direction, value: unknown, run: Run): unknown {
  if (run.async) run.start ??= [node, value, run.depth];
  try {
    return node[direction](value, run);
  } catch (error) {
    return reportEnd(error, node, run);
  }
}

/** The result of a call, with its issues or warnings located and worded. */
export function conclude<T>(node: Node, value: unknown, run: Run): Result<T> {
  if (value === FAILED) return { ok: false, issues: wordAll(run.issues, node, run) };
  if (!run.warnings.length) return { ok: true, value: value as T };
  return { ok: true, value: value as T, warnings: wordAll(run.warnings, node, run) };
}

/** The result of a call whose work is more than one transform. */
export function settle<T>(node: Node, run: Run, work: () => unknown): Result<T> {
  let value: unknown;
  try {
    value = work();
  } catch (error) {
    value = reportEnd(error, node, run);
  }
  return conclude(node, value, run);
}

/** As `conclude`, after the async rules that decoding left. The run must have had `async` set. */
export async function concludeAsync<T>(node: Node, value: unknown, run: Run): Promise<Result<T>> {
  if (run.resume) value = await run.resume();
  // The value passes through no promise, which would unwrap one that has a `then` of its own.
  if (value !== FAILED && run.awaitRules) {
    await run.awaitRules(node, run);
    if (run.issues.length) value = FAILED;
  }
  return conclude(node, value, run);
}

/** `decode`, for a description. */
export function decodeNode<T>(node: Node, wire: unknown, options?: Options): Result<T> {
  requireSync(node);
  const fast = fastCodeOf(node);
  const value = fast ? fast.decode(wire, options, node) : FAILED;
  if (value !== FAILED) return { ok: true, value: value as T };
  const run = new Run(options);
  return conclude(node, attempt(node, "decode", wire, run), run);
}

/** `decodeAsync`, for a description. */
export async function decodeNodeAsync<T>(
  node: Node,
  wire: unknown,
  options?: Options,
): Promise<Result<T>> {
  const run = new Run(options);
  run.async = true;
  return concludeAsync(node, attempt(node, "decode", wire, run), run);
}
