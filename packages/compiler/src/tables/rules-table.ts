import { FAILED, type Node, type RulesNode, type Run, type Step } from "@twoway/core/internal";
import { runsOnBroken, typedChecksOf, type TypedChecks } from "../plans/rules.js";
import type { PlainCalls } from "../runtime/plain-calls.js";

/** A rule, copied so that all rules have one hidden class. */
interface Rule {
  readonly test: ((value: unknown) => boolean) | undefined;
  readonly tidy: ((value: unknown) => unknown) | undefined;
  readonly apply: (value: unknown, run: Run, node: Node) => unknown;
}

export interface Checks extends Omit<TypedChecks, "steps"> {
  readonly rules: readonly Rule[];
}

const ruleOf = ({ test, tidy, apply }: Step): Rule => ({ test, tidy, apply }) as Rule;

function checksOf(node: RulesNode, validating: boolean): Checks | undefined {
  const checks = typedChecksOf(node, validating);
  return checks && { rules: checks.steps.map(ruleOf), watchesDefaults: checks.watchesDefaults };
}

export class RulesTable {
  readonly reading: readonly Rule[];
  readonly runsOnBroken: boolean;
  /** These two are absent where the rules need the plain path. */
  readonly writing: Checks | undefined;
  readonly validating: Checks | undefined;

  constructor(node: RulesNode) {
    this.reading = node.steps.map(ruleOf);
    this.runsOnBroken = runsOnBroken(node);
    this.writing = checksOf(node, false);
    this.validating = checksOf(node, true);
  }
}

/** Checks and tidies a value. It gives `FAILED` where a pure check refuses, and gives up for any other rule. */
export function applyRules(
  rules: readonly Rule[],
  node: Node,
  value: unknown,
  depth: number,
  calls: PlainCalls,
  validating = false,
): unknown {
  for (let index = 0; index < rules.length; index++) {
    const { test, tidy, apply } = rules[index]!;
    if (test) {
      if (!test(value)) return FAILED;
    } else if (tidy) value = tidy(value);
    else value = calls.accept(apply(value, calls.runAt(depth, validating), node));
  }
  return value;
}
