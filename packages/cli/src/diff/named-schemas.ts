// The named schemas that one side of an API's routes uses: the requests, or the replies.
import * as t from "@twoway/core/internal";
import type { AnnotatedNode, Node } from "@twoway/core/internal";
import { reachedFrom } from "../contract/adapt.js";
import { isNamed } from "../generate/outline.js";

export class NamedSchemas {
  readonly byName: Map<string, AnnotatedNode> = new Map();
  private readonly used = new Map<string, ReadonlySet<string>>();
  private readonly direct = new Map<Node, readonly string[]>();

  constructor(roots: readonly Node[]) {
    // Parts of two schemas, or schemas in two files, may have one name. Those count as unnamed.
    const ambiguous = new Set<string>();
    for (const node of reachedFrom(roots)) {
      if (!isNamed(node)) continue;
      const name = node.description!.name!;
      const known = this.byName.get(name);
      if (!known) this.byName.set(name, node);
      else if (t.unwrap(known) !== t.unwrap(node)) ambiguous.add(name);
    }
    for (const name of ambiguous) this.byName.delete(name);
  }

  nameOf(node: Node): string | undefined {
    const name = node.kind === "annotated" ? node.description?.name : undefined;
    return name !== undefined && this.byName.has(name) ? name : undefined;
  }

  /** The names that some codecs use, at any depth, nearest first. Many routes ask the same. */
  usedBy(roots: readonly Node[]): ReadonlySet<string> {
    const names = new Set(roots.flatMap((root) => this.firstNamesIn(root)));
    const key = JSON.stringify([...names]);
    if (this.used.has(key)) return this.used.get(key)!;
    for (const name of names)
      for (const next of this.firstNamesIn(this.byName.get(name)!.inner)) names.add(next);
    this.used.set(key, names);
    return names;
  }

  private firstNamesIn(root: Node): readonly string[] {
    if (!this.direct.has(root)) {
      const visit = (node: Node): readonly Node[] | false =>
        this.nameOf(node) === undefined && node.children();
      const names = [...t.walk([root], visit, visit)].flatMap((node) => this.nameOf(node) ?? []);
      this.direct.set(root, [...new Set(names)]);
    }
    return this.direct.get(root)!;
  }
}
