import { mapChildren, remembered, search, withRules, type Node } from "@twoway/core/internal";

const hasWarningRule = (node: Node): boolean =>
  node.kind === "rules" && node.steps.some((step) => step.warnsOf);

/** The codec with each `warn(rule)` turned into `rule`, so that a sample is made to pass it. */
export function withoutWarnings(codec: Node): Node {
  const visit: (node: Node) => Node = remembered((node) =>
    node.kind === "rules" && hasWarningRule(node)
      ? withRules(
          visit(node.inner),
          node.steps.map((step) => (step.warnsOf ?? step).rule),
        )
      : mapChildren(node, visit),
  );
  return search(codec, hasWarningRule) ? visit(codec) : codec;
}
