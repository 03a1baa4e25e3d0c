// The order of keys counts in a `Map` and nowhere else, so merging ignores it and this pass follows.
import { childrenOf, getOwn, MOST_NODES, walk, type Node } from "@twoway/core/internal";
import { groupByKey, isContainer, entriesOf } from "@twoway/parser/internal";
import type { ContainerNode, Editor, DocumentEntry } from "@twoway/parser/internal";
import { codecAt, shapeOf, writtenKey } from "./shape.js";
import { hasMembers, type Wires } from "./wires.js";

const isMap = (node: Node | undefined): boolean => node?.kind === "record" && node.typed === "map";

/** What lies past the walker's limit may be one too. */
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
export function orderMaps(editor: Editor, node: Node, root: unknown, wires: Wires): void {
  function visit({ value: tree }: DocumentEntry, codec: Node | undefined, wire: unknown): void {
    if (!codec || !isContainer(tree) || !hasMembers(wire)) return;
    const shape = shapeOf(codec, wire, wires);
    if (tree.type === "array") {
      entriesOf(tree).forEach((member, index) => visit(member, codecAt(shape, index), wire[index]));
      return;
    }
    const groups = groupByKey(tree, (key) => writtenKey(shape, key, wires));
    const kept = wires.options.duplicateKeys === "first" ? 0 : -1;
    for (const [key, members] of groups) {
      visit(members.at(kept)!, codecAt(shape, key), getOwn(wire, key));
    }
    if (!isMap(shape.node)) return;
    const present = [...groups.keys()];
    const due = wires.keysOf(wire, root).filter((key) => groups.has(key));
    if (due.every((key, index) => key === present[index])) return;
    const members = due.flatMap((key) => groups.get(key)!);
    arrange(editor, tree, members);
  }
  if (holdsMap(node)) visit(editor.root, node, root);
}
