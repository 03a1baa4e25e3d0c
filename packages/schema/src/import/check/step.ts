import {
  FAILED,
  once,
  reportBelow,
  type Node,
  type RuleDefinition,
  type Run,
  type Step,
} from "@twoway/core/internal";
import type { Schema } from "../schema.js";
import { fragmentOf } from "../write-fragment.js";
import { fits, evaluateValue } from "./evaluate.js";
import type { Violation } from "./evaluation.js";

function report({ path, report: told, atKey }: Violation, run: Run, node: Node): void {
  reportBelow(run, path, !!atKey, () =>
    typeof told === "function" ? told(run, node) : run.fail(node, told),
  );
}

/** The rule that a value fits a schema. It stands on a codec whose two sides are the same JSON. */
export function ruleFor(schema: Schema): RuleDefinition {
  const fragment = once(() => fragmentOf(schema));
  const rule: RuleDefinition = { bind: () => step };
  const step: Step = Object.freeze({
    name: "schema",
    // A fragment includes all that it refers to, so it is written only on demand.
    params: {
      get schema() {
        return fragment();
      },
    },
    rule,
    test: (value: unknown) => fits(schema, value),
    apply(value: unknown, run: Run, node: Node) {
      const { violations, unresolved } = evaluateValue(schema, value, run.maxIssues);
      if (unresolved) violations.push(unresolved);
      for (const violation of violations) report(violation, run, node);
      return violations.length ? FAILED : value;
    },
  });
  return rule;
}
