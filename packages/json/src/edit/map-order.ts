// Key order matters only in a `Map`, so merging ignores it, and this pass restores it afterwards.
import { childrenOf, getOwn, MOST_NODES, walk, type Node } from "@twoway/core/internal";
import { groupByKey, isContainer, entriesOf } from "@twoway/parser/internal";
import type { ContainerNode, Editor, DocumentEntry } from "@twoway/parser/internal";
import { codecAt, containerOf, writtenKey } from "./container.js";
import { hasMembers, type WireValues } from "./wire-values.js";

const isMap = (node: Node | undefined): boolean => node?.kind === "record" && node.typed === "map";

/** Whether a codec contains a `Map`. Nodes past the walker's limit are assumed to. */
function holdsMap(root: Node): boolean {
  const nodes = walk([root], childrenOf);
  return nodes.size > MOST_NODES || [...nodes].some(isMap);
}

function arrange(editor: Editor, object: ContainerNode, members: readonly DocumentEntry[]): void {
  let cursor = object.first;
  for (const member of members) {
    if (member === cursor) cursor = cursor.next;
    else editor.move(object, member, cursor);
  }
}

/** Moves the members of each `Map` in a text, with their comments, into the order that `root` has. */
export function orderMaps(editor: Editor, node: Node, root: unknown, wires: WireValues): void {
  function visit({ value: tree }: DocumentEntry, codec: Node | undefined, wire: unknown): void {
    if (!codec || !isContainer(tree) || !hasMembers(wire)) return;
    const container = containerOf(codec, wire, wires);
    if (tree.type === "array") {
      entriesOf(tree).forEach((member, index) =>
        visit(member, codecAt(container, index), wire[index]),
      );
      return;
    }
    const groups = groupByKey(tree, (key) => writtenKey(container, key, wires));
    const kept = wires.options.duplicateKeys === "first" ? 0 : -1;
    for (const [key, members] of groups) {
      visit(members.at(kept)!, codecAt(container, key), getOwn(wire, key));
    }
    if (!isMap(container.node)) return;
    const present = [...groups.keys()];
    const wanted = wires.keysOf(wire, root).filter((key) => groups.has(key));
    if (wanted.every((key, index) => key === present[index])) return;
    const members = wanted.flatMap((key) => groups.get(key)!);
    arrange(editor, tree, members);
  }
  if (holdsMap(node)) visit(editor.root, node, root);
}
