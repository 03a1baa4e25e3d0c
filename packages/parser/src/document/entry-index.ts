import { ItemList } from "./item-list.js";
import { entriesOf, type ContainerNode, type DocumentEntry } from "./tree.js";

/**
 * Finds entries by key or index. A container is indexed on first use, and whoever edits it must
 * update its index.
 */
export class EntryIndex {
  private readonly objects = new WeakMap<ContainerNode, Map<string, DocumentEntry[]>>();
  private readonly arrays = new WeakMap<ContainerNode, ItemList<DocumentEntry>>();

  /** `keepFirst` says whether the first or the last entry of a repeated key counts. */
  constructor(private readonly keepFirst: boolean) {}

  find(container: ContainerNode, key: string | number): DocumentEntry | undefined {
    if (typeof key === "number") {
      return container.type === "array" ? this.items(container).get(key) : undefined;
    }
    const entries = container.type === "object" ? this.byKey(container).get(key) : undefined;
    return entries?.at(this.keepFirst ? 0 : -1);
  }

  items(container: ContainerNode): ItemList<DocumentEntry> {
    let items = this.arrays.get(container);
    if (!items) this.arrays.set(container, (items = new ItemList(entriesOf(container))));
    return items;
  }

  byKey(container: ContainerNode): Map<string, DocumentEntry[]> {
    let keys = this.objects.get(container);
    if (!keys) this.objects.set(container, (keys = groupByKey(container)));
    return keys;
  }
}

/** An object's entries by key, or by what `rename` makes of the key. */
export function groupByKey(
  container: ContainerNode,
  rename = (key: string): string => key,
): Map<string, DocumentEntry[]> {
  const groups = new Map<string, DocumentEntry[]>();
  for (let entry = container.first; entry; entry = entry.next) {
    const key = rename(entry.key);
    const group = groups.get(key);
    if (group) group.push(entry);
    else groups.set(key, [entry]);
  }
  return groups;
}
