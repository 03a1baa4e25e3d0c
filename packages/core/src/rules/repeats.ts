// Finding equal items, for `unique`, `set` and `map`.
import { asDigits, comparisonsOf } from "./comparisons.js";
import { repeatsIn } from "../formats/canonical.js";
import type { Draft, Report } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";
import { forkOf } from "../model/forks.js";
import type { NodeAs } from "../model/kinds.js";
import { FAILED, type ConvertNode, type Node, type NodeOf } from "../model/node.js";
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

/** The repeats to look for in a list, and how to report them. */
export interface Repeats {
  readonly items: readonly unknown[];
  /** What is compared, for each item. */
  readonly wires: readonly unknown[];
  readonly report: (first: number) => Report;
  /** Appended to the path of a repeat. */
  readonly below?: readonly PathKey[];
}

/** Words a repeat with the indexes of the input, from which `skipInvalid` may have left items out. */
function drafter({ items, report, below = [] }: Repeats, run: Run, node: Node) {
  const indexes = run.root.wireIndexes?.get(items);
  return (index: number, first: number): Draft =>
    run.draft(node, {
      ...report(indexes?.[first] ?? first),
      path: [...run.path, indexes?.[index] ?? index, ...below],
    });
}

/** Reports each repeat at its index. Returns whether there was any. */
export function reportRepeats(repeats: Repeats, run: Run, node: Node): boolean {
  const before = run.issues.length;
  const draftAt = drafter(repeats, run, node);
  for (const [index, first] of repeatsIn(repeats.wires, comparisonsOf(run).hash)) {
    run.issues.push(draftAt(index, first));
    if (run.full) break;
  }
  return run.issues.length > before;
}

/** The items of a `Set` or `Map` that is being read. A repeat gives `FAILED`, unless the list skips. */
export function distinctItems(
  repeats: Repeats,
  run: Run,
  node: ConvertNode,
): readonly unknown[] | typeof FAILED {
  const { items, wires } = repeats;
  // `clean` comes here too, and skips nothing.
  const skipping = !run.validating && node.base.kind === "array" && node.base.skipping;
  if (skipping) return skipping.withoutRepeats(items, wires, run, drafter(repeats, run, node));
  return reportRepeats(repeats, run, node) ? FAILED : items;
}
