import { EmbeddedJson } from "./embedded-json.js";
import { isBlob } from "../codecs/file.js";
import { unknownKey } from "../issues/catalogue/keys.js";
import { IGNORED, IGNORED_STRAY } from "../issues/catalogue/entries.js";
import { AN_OBJECT, wrongType } from "../issues/catalogue/types.js";
import { withHint, type Report } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";
import type { Node } from "../model/node.js";
import { originalOf } from "../model/parts.js";
import type { Run } from "../model/run.js";
import { SideTable } from "../model/side-table.js";

/**
 * The side table of entries: what `assemble` found out about each object. Findings are reported
 * when a codec enters that object, so that in a union only the chosen member reports them.
 */
export class EntrySideTable extends SideTable {
  readonly json = new EmbeddedJson();
  /**
   * Set once a value held JSON, since only JSON has unquoted numbers that may have been rounded.
   */
  rounded = false;
  /** For each object, the keys that came more often than it can take. */
  readonly repeats = new Map<object, string[]>();
  /** For each object, the keys whose values may have been misread, and why. */
  readonly ambiguities = new Map<object, Map<string, Report>>();
  /** The objects under a declared field that may have a key to drop, which gives a warning. */
  readonly nested = new Set<object>();
  /** For each object that may become a `Map`, its keys in the order that they came. */
  readonly orders = new Map<object, string[]>();
  /** The input's top-level object, and its undeclared keys that look meant for a field. */
  top: { readonly wire: object; readonly strays: Set<string> } | undefined = undefined;

  digits(holder: object | undefined, key: PathKey | undefined): string | undefined {
    return this.json.digits(holder, key);
  }

  override keysOf(holder: object, run: Run): Iterable<string> | undefined {
    const wire = originalOf(holder, run);
    return this.orders.get(wire) ?? this.json.keysOf(wire);
  }

  /** Entries have no lines to point at. */
  locate(): void {}

  override refuseRepeats(node: Node, holder: object, run: Run): void {
    if (isBlob(holder)) {
      // An object codec would otherwise accept a file as an object with no keys.
      const path = run.keys.slice(0, run.depth - 1);
      run.fail(node, { ...wrongType(AN_OBJECT, holder, true), path });
      return;
    }
    super.refuseRepeats(node, holder, run);
    this.warn(node, holder, run);
  }

  private warn(node: Node, holder: object, run: Run): void {
    if (run.warnings.length >= run.maxIssues || node.kind === "tagged") return;
    const wire = originalOf(holder, run);
    const layout = node.kind === "object" ? node.layout() : undefined;
    for (const [key, report] of this.ambiguities.get(wire) ?? []) {
      // An inline field's object reports its own.
      if (!Object.hasOwn(holder, key) || layout?.byWireKey.get(key)?.inline) continue;
      run.keys[run.depth - 1] = key;
      run.warn(run.draft(node, report));
    }
    if (!layout || node.kind !== "object" || node.settings.unknownKeys !== "drop") return;
    const strays = wire === this.top?.wire ? this.top.strays : undefined;
    if (!strays && !this.nested.has(wire) && !this.json.has(wire)) return;
    for (const key of strays ?? Object.keys(holder)) {
      if (run.warnings.length >= run.maxIssues) break;
      if (layout.byWireKey.has(key) || !Object.hasOwn(holder, key)) continue;
      run.keys[run.depth - 1] = key;
      const report = unknownKey(key, () => layout.byWireKey.keys());
      run.warn(run.draft(node, withHint(report, strays ? IGNORED_STRAY : IGNORED)));
    }
  }
}
