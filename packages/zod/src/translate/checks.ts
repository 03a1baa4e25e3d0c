// A schema's checks as rules. Each rule calls Zod's own check, and is named after our counterpart.
import {
  annotatedNode,
  ASYNC,
  CALLBACK,
  FAILED,
  traitsOf,
  unwrap,
  withRules,
  type Draft,
  type Node,
  type PathKey,
  type RuleDefinition,
  type Run,
  type Step,
} from "@twoway/core/internal";
import { counterpartsOf } from "./counterparts.js";
import { andThen, cannotWait, NOT_AWAITED, secondOpinion, tryZod } from "../zod/call.js";
import { checksOf, isAsyncFunction, isUserCheck } from "../zod/facts.js";
import {
  payloadOf,
  type Check,
  type Outcome,
  type Payload,
  type RawIssue,
  type Schema,
} from "../zod/internals.js";
import { ownMessage, reportIssues } from "../zod/issues.js";

/** Whether Zod still runs a check after the issues so far. */
function isDue({ _zod: { def } }: Check, payload: Payload): boolean {
  if (payload.aborted) return false;
  if (!def.when) return payload.issues.every((issue) => issue.continue === true);
  return payload.issues.every((issue) => issue.continue !== false) && def.when(payload);
}

function runCheck(check: Check, schema: Schema, payload: Payload): Outcome {
  const before = payload.issues.length;
  return andThen(isDue(check, payload) && check._zod.check(payload), () => {
    for (const issue of payload.issues.slice(before)) issue.schema ??= schema;
    return payload;
  });
}

function passing({ _zod }: Check): (value: unknown) => boolean {
  const { check } = _zod;
  return (value) => {
    const payload = payloadOf(value);
    check(payload);
    return !payload.issues.length;
  };
}

/**
 * Zod also runs a refinement where the parts of its value have only failed checks, or where its
 * `when` says so. Only Zod knows what the value is by then, so it parses the input once more.
 */
function checkingBroken(
  schema: Schema,
  checks: readonly Check[],
): NonNullable<Step["applyToBroken"]> {
  const hasWhen = checks.some((check) => isUserCheck(check) && check._zod.def.when);
  return (input, run, node) => {
    const isHopeless = !hasWhen && /^(?:type|missing)$/.test(run.issues.at(-1)?.code ?? "");
    if (isHopeless || run.root.resume || (node.kind === "rules" && traitsOf(node.inner) & ASYNC))
      return;
    let before = 0;
    const payload = secondOpinion((context) =>
      andThen(schema._zod.parse(payloadOf(input), context), (parsed) => {
        before = parsed.issues.length;
        for (const check of before ? checks : [])
          if (!isAsyncFunction(check._zod.def.fn))
            secondOpinion(() => runCheck(check, schema, parsed));
        return parsed;
      }),
    );
    if (payload) reportIssues(payload.issues.slice(before), schema, run, node);
  };
}

/** Zod's issues for one value so far, under the last draft that was made from them. */
const raised = /*#__PURE__*/ new WeakMap<Draft, { path: PathKey[]; issues: readonly RawIssue[] }>();

/** What the earlier checks of this codec have found in the value being visited. */
function earlierIssues(run: Run, node: Node): readonly RawIssue[] {
  const last = run.issues.at(-1);
  const found = last?.node === node ? raised.get(last) : undefined;
  const isHere =
    found?.path.length === run.depth && found.path.every((key, at) => key === run.keys[at]);
  return isHere ? found.issues : [];
}

/** Stops the checks after one that threw, or that has not answered yet. */
const HALT: RawIssue = { continue: false };

/** `own` are our rules for the check, which word its issue unless the schema does. */
function applying(check: Check, schema: Schema, own: readonly Step[]): Step["apply"] {
  function report(issue: RawIssue, value: unknown, run: Run, node: Node): void {
    const step = own.find((one) => one.name !== "defined" && one.test?.(value as never) === false);
    if (step && ownMessage(issue, schema) === undefined) step.apply(value as never, run, node);
    else reportIssues([issue], schema, run, node);
  }

  return (value: unknown, run, node, wire) => {
    if (run.trusted) return value;
    const earlier = earlierIssues(run, node);
    const work = (): Outcome => runCheck(check, schema, { value, issues: [...earlier] });
    const outcome = tryZod(work, check._zod.check, wire ?? value, run, node);
    if (outcome === NOT_AWAITED) {
      // As with `refineAsync`, encoding skips a check that has to wait.
      if (wire === undefined) return value;
      throw cannotWait();
    }
    const issues = outcome === FAILED ? [HALT] : outcome.issues;
    if (outcome !== FAILED) {
      if (issues.length <= earlier.length) return outcome.value;
      for (const issue of issues.slice(earlier.length)) report(issue, value, run, node);
    }
    raised.set(run.issues.at(-1)!, { path: run.path, issues });
    return FAILED;
  };
}

type Binding = Omit<Step, "rule">;

function userStep({ _zod }: Check): Omit<Binding, "apply"> {
  const { check, fn, tx } = _zod.def;
  if (check === "overwrite")
    return { name: "normalize", params: { change: tx }, decodeOnly: true, traits: CALLBACK };
  const params = { check: fn ?? _zod.check };
  return isAsyncFunction(fn)
    ? { name: "refineAsync", params, decodeOnly: true, traits: CALLBACK | ASYNC }
    : { name: "refine", params, traits: CALLBACK };
}

function stepsOf(check: Check, schema: Schema, codec: Node): Binding[] {
  const { def } = check._zod;
  const { type } = schema._zod.def;
  // An `int` has made this check already.
  if (def.format === "safeint" && unwrap(codec).kind === "int") return [];
  const passes = passing(check);
  const own = counterpartsOf(check, type, passes).map((rule) => rule.bind(codec));
  const apply = applying(check, schema, own);
  const [first, ...others] = own;
  if (!first) return [{ ...userStep(check), apply }];
  if (first.tidy) return [first];
  const { name, params } = first;
  // `url` trims its value. The other built-in checks only test, on values of the type they are for.
  const onlyTests = def.format !== "url" && /^(?:string|number|array)$/.test(type);
  const isBound = type === "number" && name !== "defined" && !others.length && first.test;
  // The first step makes the whole check, so the others only describe it.
  const describing = others.map((step) => ({
    ...step,
    test: () => true,
    apply: (value: unknown) => value,
  }));
  return [{ name, params, apply, ...(onlyTests && { test: isBound || passes }) }, ...describing];
}

export function withChecks(inner: Node, schema: Schema): Node {
  const checks = checksOf(schema);
  const steps = checks.flatMap((check) => stepsOf(check, schema, inner));
  if (!steps.length) return inner;
  const hasParts = !/^(?:string|number|boolean|enum|literal)$/.test(schema._zod.def.type);
  const runsOnBroken = checks.some(
    (check) => isUserCheck(check) && (hasParts || check._zod.def.when),
  );
  if (runsOnBroken) steps[0] = { ...steps[0]!, applyToBroken: checkingBroken(schema, checks) };
  const rules = steps.map((step) => {
    const rule: RuleDefinition = { bind: () => Object.freeze({ ...step, rule }) };
    return rule;
  });
  // The checks of a wrapper are not to be merged with those of the schema inside it.
  return withRules(inner.kind === "rules" ? annotatedNode(inner, {}) : inner, rules);
}
