// Turns the reader's findings into the drafts that the plain path would have made of the whole text.
import { SECRET, traitsOf, type Draft, type Node, type Embedding } from "@twoway/core/internal";
import { shiftLocation } from "@twoway/parser/internal";
import { locationsOf } from "./locations.js";
import { inTextOrder, readersOf, type Readers } from "./order.js";
import { pathsOf } from "./paths.js";
import { abandon } from "../runtime/give-up.js";
import type { Finding } from "../runtime/read/findings.js";
import { reader } from "../runtime/read/reader.js";

/** Gives each draft its path and its location in the value's own text. */
function locateInside({ drafts, depth, source }: Finding): void {
  if (!source) return;
  for (const draft of drafts) {
    draft.path = draft.path.slice(depth);
    // The value's own key is not in its text.
    if (!draft.path.length && (draft.atKey || draft.code === "duplicate_key")) abandon();
  }
  if (drafts.some(({ path }) => path.length)) source.locate(drafts);
}

/**
 * The issues of the text that has just been read, or its warnings if it has none. `start` is the
 * offset of its root, where `reader.shift` must stand.
 */
export function draftsOf(root: Node, start: number, embedding: Embedding | undefined): Draft[] {
  // The plain path may stop before the callback that made the call sensitive.
  if (reader.sensitive && !(traitsOf(root) & SECRET)) abandon();
  const failed = reader.lastIssue >= 0;
  const findings = reader.findings!.filter((finding) => finding.failed === failed);
  const paths = pathsOf(findings, start);
  // The plain path warns once of an undeclared key that is repeated.
  const keys = paths.filter((_, index) => findings[index]!.key);
  if (new Set(keys.map((path) => JSON.stringify(path))).size < keys.length) abandon();
  const origins = locationsOf(findings.map((finding) => finding.key ?? finding));
  const order = findings.map((_, index) => index);
  let readers: Readers | undefined;
  order.sort((a, b) => {
    readers ??= readersOf([root]);
    return inTextOrder(readers, paths[Math.min(a, b)]!, paths[Math.max(a, b)]!) ? a - b : b - a;
  });

  const all: Draft[] = [];
  for (const index of order) {
    const finding = findings[index]!;
    const origin = origins[index]!;
    locateInside(finding);
    for (const draft of finding.drafts) {
      const location = draft.location ? shiftLocation(draft.location, origin) : origin;
      draft.location = embedding?.shift?.(location) ?? location;
      draft.path = (embedding?.path ?? []).concat(paths[index]!, draft.path);
      all.push(draft);
    }
  }
  return all;
}
