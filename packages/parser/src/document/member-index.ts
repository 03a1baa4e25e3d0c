import { ItemList } from "./item-list.js";
import { membersOf, type ContainerNode, type Member } from "./tree.js";

/** Finds members at once. A container is indexed at first need; whoever edits it keeps that true. */
export class MemberIndex {
  private readonly objects = new WeakMap<ContainerNode, Map<string, Member[]>>();
  private readonly arrays = new WeakMap<ContainerNode, ItemList<Member>>();

  /** `keepFirst` says which of a repeated key's members counts. */
  constructor(private readonly keepFirst: boolean) {}

  find(container: ContainerNode, key: string | number): Member | undefined {
    if (typeof key === "number") {
      return container.type === "array" ? this.items(container).get(key) : undefined;
    }
    const members = container.type === "object" ? this.byKey(container).get(key) : undefined;
    return members?.at(this.keepFirst ? 0 : -1);
  }

  items(container: ContainerNode): ItemList<Member> {
    let items = this.arrays.get(container);
    if (!items) this.arrays.set(container, (items = new ItemList(membersOf(container))));
    return items;
  }

  byKey(container: ContainerNode): Map<string, Member[]> {
    let keys = this.objects.get(container);
    if (!keys) this.objects.set(container, (keys = groupByKey(container)));
    return keys;
  }
}

/** An object's members by key, or by what `rename` makes of the key. */
export function groupByKey(
  container: ContainerNode,
  rename = (key: string): string => key,
): Map<string, Member[]> {
  const groups = new Map<string, Member[]>();
  for (let member = container.first; member; member = member.next) {
    const key = rename(member.key);
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  return groups;
}
