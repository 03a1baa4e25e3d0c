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
import { fits, judgeValue } from "./judge.js";
import type { Fault } from "./findings.js";

function report({ path, report: told, atKey }: Fault, run: Run, node: Node): void {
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
    // Each fragment holds all that it refers to, so it is written only for those who ask.
    params: {
      get schema() {
        return fragment();
      },
    },
    rule,
    test: (value: unknown) => fits(schema, value),
    apply(value: unknown, run: Run, node: Node) {
      const { faults } = judgeValue(schema, value, run.maxIssues);
      for (const fault of faults) report(fault, run, node);
      return faults.length ? FAILED : value;
    },
  });
  return rule;
}
