// Decoding is synchronous and cannot pause. So a schema that returns a promise fails for now. Once
// the promises have settled, the call is decoded again and uses their results.
import type { ForeignResult } from "./types.js";
import { wireHasher } from "../../formats/canonical.js";
import { attempt } from "../../model/call.js";
import { DefinitionError } from "../../model/definition-error.js";
import { forkOf } from "../../model/forks.js";
import type { Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";

/**
 * Each round resolves every reachable schema, so more rounds are needed only where one async
 * schema's output is another's input.
 */
const MOST_ROUNDS = 32;

/** Gives the schema's result, or throws what it rejected with. Absent while it is awaited. */
type Answer = (() => ForeignResult<unknown>) | undefined;

interface ReplayState {
  readonly hash: (wire: unknown) => unknown;
  readonly answers: Map<unknown, Answer>;
  readonly awaited: Promise<unknown>[];
  over: boolean;
}

const calls = /*#__PURE__*/ new WeakMap<Run, ReplayState>();

async function replay(root: Run, state: ReplayState): Promise<unknown> {
  const [node, wire, depth] = root.start as NonNullable<Run["start"]>;
  root.depth = depth;
  for (let round = 0; state.awaited.length && round < MOST_ROUNDS; round++) {
    await Promise.all(state.awaited.splice(0));
    // No limit on issues, so that one pass reaches every value that still needs validating.
    attempt(node, "decode", wire, forkOf(root, { ...root.options, maxIssues: Infinity }));
  }
  state.over = true;
  root.issues.length = root.warnings.length = 0;
  root.pending = undefined;
  return attempt(node, "decode", wire, root);
}

const cacheKeyOf = ({ hash }: ReplayState, node: Node, value: unknown, run: Run): unknown =>
  hash([node.decode, run.path, value]);

/** What `validate` gives for a value in a call that may wait, or `undefined` while it is awaited. */
export function answerFor(
  validate: () => ForeignResult<unknown> | Promise<ForeignResult<unknown>>,
  value: unknown,
  run: Run,
  node: Node,
): ForeignResult<unknown> | undefined {
  const { root } = run;
  const known = calls.get(root);
  const knownKey = known && cacheKeyOf(known, node, value, run);
  if (known?.answers.has(knownKey)) return known.answers.get(knownKey)?.();
  const result = validate();
  if (!("then" in result)) return result;

  const state: ReplayState = known ?? {
    hash: wireHasher(),
    answers: new Map(),
    awaited: [],
    over: false,
  };
  const cacheKey = knownKey ?? cacheKeyOf(state, node, value, run);
  calls.set(root, state);
  root.resume = () => replay(root, state);
  state.answers.set(cacheKey, undefined);
  state.awaited.push(
    result.then(
      (settled) => state.answers.set(cacheKey, () => settled),
      (error: unknown) =>
        state.answers.set(cacheKey, () => {
          throw error;
        }),
    ),
  );
  if (!state.over) return undefined;
  throw new DefinitionError("fromStandard: a callback keeps handing new values to an async schema");
}
