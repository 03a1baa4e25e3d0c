import { EmbeddedJson } from "./embedded-json.js";
import { EntrySideTable } from "./entry-side-table.js";
import { isBlob } from "../codecs/file.js";
import { readingMode } from "../codecs/object/undeclared.js";
import { IGNORED, IGNORED_STRAY } from "../issues/catalogue/entries.js";
import { unknownKey } from "../issues/catalogue/keys.js";
import { withHint } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";
import type { Node } from "../model/node.js";
import { originalOf } from "../model/parts.js";
import type { Run } from "../model/run.js";

/** The side table of entries from any sender. It also knows the JSON inside values, and gives warnings. */
export class InputSideTable extends EntrySideTable {
  private readonly json = new EmbeddedJson();

  parseJson(text: string): ReturnType<EmbeddedJson["parse"]> {
    const parsed = this.json.parse(text);
    if (parsed) this.rounded = true;
    return parsed;
  }

  override digits(holder: object | undefined, key: PathKey | undefined): string | undefined {
    return this.json.digits(holder, key);
  }

  override keysOf(holder: object, run: Run): Iterable<string> | undefined {
    return super.keysOf(holder, run) ?? this.json.keysOf(originalOf(holder, run));
  }

  override refuseRepeats(node: Node, holder: object, run: Run): void {
    super.refuseRepeats(node, holder, run);
    if (!isBlob(holder)) this.warn(node, holder, run);
  }

  private warn(node: Node, holder: object, run: Run): void {
    if (node.kind === "tagged") return;
    const wire = originalOf(holder, run);
    const layout = node.kind === "object" ? node.layout() : undefined;
    for (const [key, report] of this.ambiguities.get(wire) ?? []) {
      // An inline field's object reports its own.
      if (!Object.hasOwn(holder, key) || layout?.byWireKey.get(key)?.inline) continue;
      run.keys[run.depth - 1] = key;
      run.warn(run.draft(node, report));
    }
    if (!layout || node.kind !== "object" || readingMode(node, run) !== "drop") return;
    const strays = wire === this.top?.wire ? this.top.strays : undefined;
    if (!strays && !this.nested.has(wire) && !this.json.has(wire)) return;
    for (const key of strays ?? Object.keys(holder)) {
      if (layout.byWireKey.has(key) || !Object.hasOwn(holder, key)) continue;
      run.keys[run.depth - 1] = key;
      const report = unknownKey(key, () => layout.byWireKey.keys());
      run.warn(run.draft(node, withHint(report, strays ? IGNORED_STRAY : IGNORED)));
    }
  }
}
