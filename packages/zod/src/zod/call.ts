// Every call of Zod's code that may reach a user's callback goes through here.
import {
  abandonRun,
  answerFor,
  DefinitionError,
  FAILED,
  runCallback,
  schemaRefused,
  type Node,
  type Run,
} from "@twoway/core/internal";
import { payloadOf, type Context, type Outcome, type Payload, type Schema } from "./internals.js";
import { reportIssues } from "./issues.js";

export type Work = (context: Context) => Outcome;

/** Stands for a promise in a call that cannot wait. */
export const NOT_AWAITED: unique symbol = /*#__PURE__*/ Symbol("not awaited");

const isAsyncError = (error: unknown): boolean =>
  error instanceof Error && error.message.startsWith("Encountered Promise during");

function atOnce(work: Work): Payload | typeof NOT_AWAITED {
  try {
    const outcome = work({ async: false });
    if (!(outcome instanceof Promise)) return outcome;
    // The promise is never awaited, so its rejection must not crash the process.
    outcome.catch(() => {});
  } catch (error) {
    if (!isAsyncError(error)) throw error;
  }
  return NOT_AWAITED;
}

/**
 * Zod's result, or `FAILED` if a callback threw or has not answered yet. A call that may wait decodes
 * its input again once the answer has come, and finds it under `site` and `input`.
 */
export function tryZod(
  work: Work,
  site: unknown,
  input: unknown,
  run: Run,
  node: Node,
): Payload | typeof FAILED | typeof NOT_AWAITED {
  if (!run.root.async) {
    const outcome = runCallback(atOnce, work, run, node) as Payload;
    return (outcome as unknown) === NOT_AWAITED && run.root.speculative ? abandonRun(run) : outcome;
  }
  const ask = (): unknown =>
    answerFor(() => work({ async: true }) as never, [site, input], run, node);
  const outcome = runCallback(ask, undefined, run, node) as Payload | undefined;
  return outcome ?? run.fail(node, schemaRefused());
}

export const cannotWait = (): DefinitionError =>
  new DefinitionError(
    "fromZod: the schema is async, so it works only under decodeAsync and parseAsync. " +
      "Where a library makes the call, pass { async: true } to fromZod",
  );

/** The value that `work` gives, or `FAILED` with its issues reported. */
export function callZod(work: Work, schema: Schema, input: unknown, run: Run, node: Node): unknown {
  const outcome = tryZod(work, schema._zod.run, input, run, node);
  if (outcome === NOT_AWAITED) throw cannotWait();
  if (outcome === FAILED) return outcome;
  return outcome.issues.length
    ? reportIssues(outcome.issues, schema, run, node, input)
    : outcome.value;
}

/** Parses a value with Zod. */
export const runZod = (schema: Schema, value: unknown, run: Run, node: Node): unknown =>
  callZod((context) => schema._zod.run(payloadOf(value), context), schema, value, run, node);

/** Goes on with `next` at once, or when the promise has settled. */
export const andThen = <T>(value: T | Promise<T>, next: (value: T) => Outcome): Outcome =>
  value instanceof Promise ? value.then(next) : next(value);

/** Zod's result for a value that has been refused already, where asking neither waits nor throws. */
export function secondOpinion(work: Work): Payload | undefined {
  try {
    const outcome = atOnce(work);
    return outcome === NOT_AWAITED ? undefined : outcome;
  } catch {
    return undefined;
  }
}
