import { isBlob } from "../codecs/file.js";
import { AN_OBJECT, wrongType } from "../issues/catalogue/types.js";
import type { Report } from "../issues/draft.js";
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

  /** Entries are text, so no number has lost its digits. */
  digits(_holder: object | undefined, _key: PathKey | undefined): string | undefined {
    return undefined;
  }

  override keysOf(holder: object, run: Run): Iterable<string> | undefined {
    return this.orders.get(originalOf(holder, run));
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
  }
}
