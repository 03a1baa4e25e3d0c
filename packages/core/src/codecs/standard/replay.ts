// Decoding is synchronous and cannot pause. So a schema or a step that has to wait fails for now.
// Once the promises have settled, the call is decoded again and uses their results.
import type { ForeignResult } from "./types.js";
import { wireHasher } from "../../formats/canonical.js";
import { schemaRefused } from "../../issues/catalogue/callbacks.js";
import { attempt } from "../../model/call.js";
import { DefinitionError } from "../../model/definition-error.js";
import { forkOf } from "../../model/forks.js";
import type { FAILED, Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";
import { MOST_WAITING } from "../../rules/await-rules.js";

/**
 * Each round answers all that can be reached, so more rounds are needed only where one answer is
 * another's input. Recursion does that on every level, so each level may take this many.
 */
const MOST_ROUNDS = 32;

/** The cause of the issue that stands in for an answer. A finished call never reports it. */
export const WAITING = "twoway.waiting";

/** Gives the result, or throws what it rejected with. Absent while it is awaited. */
type Answer = (() => unknown) | undefined;

interface ReplayState {
  readonly hash: (wire: unknown) => unknown;
  readonly answers: Map<unknown, Answer>;
  readonly awaited: (() => Promise<unknown>)[];
  /** The depth of the deepest value that has waited. */
  depth: number;
  over: boolean;
}

const calls = /*#__PURE__*/ new WeakMap<Run, ReplayState>();

async function replay(root: Run, state: ReplayState): Promise<unknown> {
  const [node, wire, depth] = root.start as NonNullable<Run["start"]>;
  root.depth = depth;
  const { awaited } = state;
  for (let round = 0; awaited.length && round < MOST_ROUNDS * (state.depth + 1); round++) {
    while (awaited.length) await Promise.all(awaited.splice(0, MOST_WAITING).map((ask) => ask()));
    // No limit on issues, so that one pass reaches every value that still needs an answer.
    attempt(node, "decode", wire, forkOf(root, { ...root.options, maxIssues: Infinity }));
  }
  state.over = true;
  root.issues.length = root.warnings.length = root.moreWarnings = 0;
  root.pending = undefined;
  return attempt(node, "decode", wire, root);
}

function stateOf({ root }: Run): ReplayState {
  let state = calls.get(root);
  if (!state) {
    state = {
      hash: wireHasher(),
      answers: new Map(),
      awaited: [],
      depth: 0,
      over: false,
    };
    calls.set(root, state);
  }
  return state;
}

/** Fails for now. The call will be decoded again. */
export const failUntilAnswered = (run: Run, node: Node): typeof FAILED =>
  run.fail(node, { ...schemaRefused(), cause: WAITING });

function countWait({ root }: Run): void {
  root.waits = (root.waits ?? 0) + 1;
}

function answerUnder(key: unknown, run: Run): unknown {
  const answer = stateOf(run).answers.get(key);
  if (!answer) countWait(run);
  return answer?.();
}

const cacheKeyOf = (input: unknown, run: Run, node: Node): unknown =>
  stateOf(run).hash([node.decode, run.path, input]);

/**
 * What `ask` gives for an input at this path, or `undefined` while it is awaited. `ask` is called
 * only once the call waits. If it gives `undefined`, the next pass asks again.
 */
export function answerLater<T>(
  ask: () => Promise<T | undefined>,
  input: unknown,
  run: Run,
  node: Node,
): T | undefined {
  const state = stateOf(run);
  const { answers } = state;
  const key = cacheKeyOf(input, run, node);
  if (answers.has(key)) return answerUnder(key, run) as T | undefined;
  if (state.over) {
    throw new DefinitionError("a callback keeps handing new values to an async schema or step");
  }
  run.root.resume = () => replay(run.root, state);
  state.depth = Math.max(state.depth, run.depth);
  countWait(run);
  answers.set(key, undefined);
  state.awaited.push(() =>
    ask().then(
      (settled) => (settled === undefined ? answers.delete(key) : answers.set(key, () => settled)),
      (error: unknown) =>
        answers.set(key, () => {
          throw error;
        }),
    ),
  );
  return undefined;
}

/** What `validate` gives for a value in a call that may wait, or `undefined` while it is awaited. */
export function answerFor(
  validate: () => ForeignResult<unknown> | Promise<ForeignResult<unknown>>,
  value: unknown,
  run: Run,
  node: Node,
): ForeignResult<unknown> | undefined {
  const answers = calls.get(run.root)?.answers;
  const key = answers && cacheKeyOf(value, run, node);
  if (answers?.has(key)) return answerUnder(key, run) as ForeignResult<unknown> | undefined;
  const result = validate();
  if (!("then" in result)) return result;
  // It is awaited only later, if at all, and its rejection must not crash the process until then.
  result.then(undefined, () => {});
  return answerLater(() => result, value, run, node);
}

/** The `value` that the first pass made of `input`, so that each pass hands on the same objects. */
export function firstSeen(value: unknown, input: unknown, run: Run, node: Node): unknown {
  const { answers } = stateOf(run);
  const key = cacheKeyOf(input, run, node);
  if (!answers.has(key)) answers.set(key, () => value);
  return answers.get(key)!();
}
