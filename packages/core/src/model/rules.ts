import { define } from "./define.js";
import { FAILED, type Node, type RulesNode } from "./node.js";
import type { Run } from "./run.js";
import type { RuleDefinition, Step } from "./step.js";

export function applyAll(
  node: RulesNode,
  steps: readonly Step[],
  value: unknown,
  run: Run,
  wire?: unknown,
): unknown {
  let failed = false;
  for (const step of steps) {
    const next = step.apply(value as never, run, node, wire);
    if (next !== FAILED) value = next;
    // A callback may count on the rules before it, so its throwing then is no further mistake.
    else if (failed && run.issues.at(-1)!.params?.messageKey === "custom.thrown") run.issues.pop();
    else failed = true;
  }
  if (!failed) return value;
  // Its fields are valid, so an outer rule that names some of them may still run.
  run.broken = { input: wire ?? value, value: value as object };
  return FAILED;
}

/** Runs the rules that need only the valid fields. Their issues are reported as those of `owner`. */
export function refused(
  node: RulesNode,
  input: unknown,
  run: Run,
  owner: Node = node,
): typeof FAILED {
  // Applying a rule may run other codecs, which would overwrite `run.broken`.
  const { broken } = run;
  for (const step of node.steps) {
    if (!run.full) step.applyToBroken?.(input, run, owner);
    run.broken = broken;
  }
  return FAILED;
}

const isCheck = (step: Step): boolean => !step.decodeOnly;

/** What `codec.with(...rules)` makes. */
export function withRules(codec: Node, rules: readonly RuleDefinition[]): RulesNode {
  const extended = codec.kind === "rules" ? codec : undefined;
  const inner = extended?.inner ?? codec;
  const steps = (extended?.steps ?? []).concat(rules.map((rule) => rule.bind(inner)));
  const checks = steps.every(isCheck) ? steps : steps.filter(isCheck);

  const { decode } = inner;
  const encode =
    steps.find((step) => step.aroundEncode)?.aroundEncode?.(inner.encode, inner) ?? inner.encode;
  const node: RulesNode = define<RulesNode>(
    {
      kind: "rules",
      role: "transparent",
      inner,
      steps,
      extended,
      around: withRules,
      traits: steps.reduce((traits, step) => traits | (step.traits ?? 0), 0),
      decode(wire, run) {
        const value = decode(wire, run);
        return value === FAILED
          ? refused(node, wire, run)
          : applyAll(node, steps, value, run, wire);
      },
      encode(value, run) {
        const { filled } = run;
        const wire = encode(value, run);
        if (wire === FAILED) return refused(node, value, run);
        // A callback expects a full typed value, and an `Input` may have left defaults out.
        const complete = run.filled > filled && checks.find((step) => step.complete)?.complete;
        const typed = complete && !run.trusted ? complete(inner, value, run, true) : value;
        return typed === FAILED || applyAll(node, checks, typed, run) === FAILED ? FAILED : wire;
      },
    },
    [inner],
  );
  return node;
}
