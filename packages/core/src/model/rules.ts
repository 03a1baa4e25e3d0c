import { DefinitionError } from "./definition-error.js";
import { FAILED, type Node, type RulesNode } from "./node.js";
import type { Run } from "./run.js";
import type { RuleDefinition, Step } from "./step.js";

/** A codec under rules. It is whole once `withRules` has put it through `define`. */
export function bindRules(
  codec: Node,
  rules: readonly RuleDefinition[],
): Omit<RulesNode, "children"> {
  const extended = codec.kind === "rules" ? codec : undefined;
  const inner = extended?.inner ?? codec;
  const steps = [...(extended?.steps ?? [])];
  for (const rule of rules) {
    if (typeof rule !== "object" || !rule?.bind) {
      throw new DefinitionError("with: expected rules, each of them a call, such as email()");
    }
    steps.push(rule.bind(inner));
  }
  const checks = steps.filter((step) => !step.decodeOnly);

  function applyAll(list: readonly Step[], value: unknown, run: Run, wire?: unknown): unknown {
    let failed = false;
    for (const step of list) {
      const next = step.apply(value as never, run, node, wire);
      if (next !== FAILED) value = next;
      else failed = true;
    }
    if (!failed) return value;
    // Its fields are good, so a rule further out that names some of them may still run.
    run.broken = { input: wire ?? value, value: value as object, failed: [] };
    return FAILED;
  }

  function refused(input: unknown, run: Run): typeof FAILED {
    // Applying a rule may run other codecs, which would replace it.
    const { broken } = run;
    for (const step of steps) {
      if (!run.full) step.applyToBroken?.(input, run, node);
      run.broken = broken;
    }
    return FAILED;
  }

  const { decode, encode } = inner;
  const description: Omit<RulesNode, "children"> = {
    kind: "rules",
    inner,
    steps,
    extended,
    traits: steps.reduce((traits, step) => traits | (step.traits ?? 0), 0),
    decode(wire, run) {
      const value = decode(wire, run);
      return value === FAILED ? refused(wire, run) : applyAll(steps, value, run, wire);
    },
    encode(value, run) {
      const { filled } = run;
      const wire = encode(value, run);
      if (wire === FAILED) return refused(value, run);
      // A callback is promised the typed side, and an `Input` may have left defaults out.
      const complete = run.filled > filled && checks.find((step) => step.complete)?.complete;
      const typed = complete && !run.trusted ? complete(inner, value, run, true) : value;
      return typed === FAILED || applyAll(checks, typed, run) === FAILED ? FAILED : wire;
    },
  };
  // `define` completes this very object.
  const node = description as RulesNode;
  return node;
}
