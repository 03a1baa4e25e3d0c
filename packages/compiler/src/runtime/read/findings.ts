// A finding holds the issues or warnings that the plain path reported for one value. The reader keeps no path,
// so a finding is known by its offset, and `report/` works out the rest once the text has been read.
import type { Draft } from "@twoway/core/internal";
import type { ParsedText } from "@twoway/json/internal";
import { reader } from "./reader.js";

/** An item of an array. Knowing where it starts, the search for a path can jump to it. */
export interface Item {
  /** The offset of the array. */
  readonly opening: number;
  readonly index: number;
  readonly at: number;
  readonly shift: number;
}

export interface Finding {
  /** Where the value starts, and `reader.shift` there. */
  readonly at: number;
  readonly shift: number;
  /** The first `depth` keys of each draft's path are placeholders. */
  readonly depth: number;
  /** Whether the drafts are issues, or only warnings. */
  readonly failed: boolean;
  readonly drafts: readonly Draft[];
  /** The value's own text. A finding about a key has none. */
  readonly source?: ParsedText | undefined;
  /** Where the key starts, if the finding is about the key. */
  readonly key?: { readonly at: number; readonly shift: number } | undefined;
  /** The items that hold the value, from the inside out. */
  readonly items: Item[];
  /** How many issues and warnings there are up to and with this finding. */
  readonly issues: number;
  readonly warnings: number;
  /** `reader.lastIssue` before it. */
  readonly issueBefore: number;
}

/** Adds a finding, and gives it with its counts. */
export function noteFinding(
  found: Pick<Finding, "at" | "shift" | "depth" | "failed" | "drafts" | "source" | "key">,
): Finding {
  const { at, shift, depth, failed, drafts, source, key } = found;
  const findings = (reader.findings ??= []);
  const last = findings.at(-1);
  const issues = (last?.issues ?? 0) + (failed ? drafts.length : 0);
  const warnings = (last?.warnings ?? 0) + (failed ? 0 : drafts.length);
  const issueBefore = reader.lastIssue;
  const finding = {
    at,
    shift,
    depth,
    failed,
    drafts,
    source,
    key,
    items: [],
    issues,
    warnings,
    issueBefore,
  };
  findings.push(finding);
  reader.lastFinding = at;
  if (failed) reader.lastIssue = at;
  return finding;
}

/** Forgets the findings from `at` on, since the value there is about to be read again. */
export function dropFindings(at: number): void {
  while (reader.lastFinding >= at) {
    reader.lastIssue = reader.findings!.pop()!.issueBefore;
    reader.lastFinding = reader.findings!.at(-1)?.at ?? -1;
  }
}

/** Records the index of the item that has just been read in each finding inside it. */
export function noteItem(opening: number, index: number, at: number, shift: number): void {
  const findings = reader.findings!;
  const item = { opening, index, at, shift };
  for (let last = findings.length - 1; last >= 0 && findings[last]!.at >= at; last--) {
    findings[last]!.items.push(item);
  }
}
