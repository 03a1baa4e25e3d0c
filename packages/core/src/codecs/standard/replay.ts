// Decoding cannot stop in the middle to wait. So a schema that gives a promise fails for now, and
// once the answers are in, the call is decoded again and finds them.
import type { ForeignResult } from "./types.js";
import { wireHasher } from "../../formats/canonical.js";
import { attempt } from "../../model/call.js";
import { DefinitionError } from "../../model/definition-error.js";
import { forkOf } from "../../model/forks.js";
import type { Node } from "../../model/node.js";
import type { Run } from "../../model/run.js";

/** Each round answers all that can be asked, so there are as many as schemas that feed each other. */
const MOST_ROUNDS = 32;

/** Gives the schema's result, or throws what it rejected with. Absent while it is awaited. */
type Answer = (() => ForeignResult<unknown>) | undefined;

interface Waiting {
  readonly hash: (wire: unknown) => unknown;
  readonly answers: Map<unknown, Answer>;
  readonly awaited: Promise<unknown>[];
  over: boolean;
}

const calls = /*#__PURE__*/ new WeakMap<Run, Waiting>();

async function replay(root: Run, waiting: Waiting): Promise<unknown> {
  const [node, wire, depth] = root.start as NonNullable<Run["start"]>;
  root.depth = depth;
  for (let round = 0; waiting.awaited.length && round < MOST_ROUNDS; round++) {
    await Promise.all(waiting.awaited.splice(0));
    // With no bound on issues, so that one pass meets every value that is left to ask about.
    attempt(node, "decode", wire, forkOf(root, { ...root.options, maxIssues: Infinity }));
  }
  waiting.over = true;
  root.issues.length = root.warnings.length = 0;
  root.pending = undefined;
  return attempt(node, "decode", wire, root);
}

const questionOf = ({ hash }: Waiting, node: Node, value: unknown, run: Run): unknown =>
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
  const asked = known && questionOf(known, node, value, run);
  if (known?.answers.has(asked)) return known.answers.get(asked)?.();
  const result = validate();
  if (!("then" in result)) return result;

  const waiting: Waiting = known ?? {
    hash: wireHasher(),
    answers: new Map(),
    awaited: [],
    over: false,
  };
  const question = asked ?? questionOf(waiting, node, value, run);
  calls.set(root, waiting);
  root.resume = () => replay(root, waiting);
  waiting.answers.set(question, undefined);
  waiting.awaited.push(
    result.then(
      (settled) => waiting.answers.set(question, () => settled),
      (error: unknown) =>
        waiting.answers.set(question, () => {
          throw error;
        }),
    ),
  );
  if (!waiting.over) return undefined;
  throw new DefinitionError("fromStandard: a callback keeps handing new values to an async schema");
}
