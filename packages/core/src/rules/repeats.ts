// Finding equal items, for `unique`, `set` and `map`.
import { asDigits, comparisonsOf } from "./comparisons.js";
import { repeatsIn } from "../formats/canonical.js";
import type { Report } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";
import { forkOf } from "../model/forks.js";
import type { NodeAs } from "../model/kinds.js";
import { FAILED, type Node, type NodeOf } from "../model/node.js";
import type { Run } from "../model/run.js";
import { traitsOf } from "../model/traits-of.js";
import { ONE_WAY } from "../model/traits.js";
import { unwrap } from "../model/unwrap.js";

/** Whether two typed values of this codec are equal exactly when their wire values are. */
export function comparesAsTyped(codec: Node): boolean {
  const node = unwrap(
    codec,
    ({ kind }) => kind === "nullable" || kind === "rules" || kind === "annotated",
  );
  switch (node.kind) {
    case "string":
    case "boolean":
    case "number":
    case "int":
    case "bigint":
    case "enum":
      return true;
    default:
      // A decimal has many spellings.
      node satisfies Exclude<Node, NodeAs<"scalar">> | NodeOf<"decimal">;
      return false;
  }
}

/**
 * The wire form of a typed list, for comparing its items, or `undefined` where it cannot be written.
 * The fork is trusted, so lists inside it are not searched for repeats yet again.
 */
export function comparableItems(
  codec: Node,
  items: readonly unknown[],
  run: Run,
): readonly unknown[] | undefined {
  const list = unwrap(codec);
  if (list.kind === "array" && comparesAsTyped(list.item)) return items;
  if (traitsOf(list) & ONE_WAY) return undefined;
  // Try both modes: validating needs no tag and accepts files, but only encoding fills defaults.
  for (const validating of [true, false]) {
    const fork = forkOf(run, { ...run.options, maxIssues: 1 });
    fork.trusted = fork.lossless = true;
    fork.validating = validating;
    fork.decisions = undefined;
    fork.writeNumber = asDigits;
    const wire = list.encode(items, fork);
    if (wire !== FAILED) return wire as unknown[];
  }
  return undefined;
}

/**
 * Reports each repeat at its index, with `below` appended to the path. Returns whether there was
 * any.
 */
export function reportRepeats(
  wires: readonly unknown[],
  run: Run,
  node: Node,
  report: (first: number) => Report,
  below: readonly PathKey[] = [],
): boolean {
  const before = run.issues.length;
  for (const [index, first] of repeatsIn(wires, comparisonsOf(run).hash)) {
    run.fail(node, { ...report(first), path: [...run.path, index, ...below] });
    if (run.full) break;
  }
  return run.issues.length > before;
}
