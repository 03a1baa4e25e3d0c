// A text as a tree that holds every character. "Trivia" is space and comments.

export interface ScalarNode {
  readonly type: "string" | "number" | "boolean" | "null";
  /** As it is written. */
  text: string;
}

export interface ContainerNode {
  readonly type: "object" | "array";
  /** The trivia that ends the line of the opening bracket. */
  head: string;
  /** Members are linked, so that one is added or removed at the same cost anywhere. */
  first: Member | undefined;
  last: Member | undefined;
  trailingComma: boolean;
  /** As a member's `leftBehind`, for the end of the container. */
  leftBehind: string;
  /** The trivia before the closing bracket that belongs to no member. */
  tail: string;
  /** The indentation of the line that it opens on. */
  margin: string;
  /** Whether a first member would get a line of its own. */
  spread: boolean;
  /** How it was written while it was empty. */
  vacant?: { readonly head: string; readonly tail: string };
}

export type TreeNode = ScalarNode | ContainerNode;

/** A key with its value, or an item. The text fields stand in the order that they are written. */
export interface Member {
  /** Comments that outlived removed members. They are never searched again, however they pile up. */
  leftBehind: string;
  /** Where the comma before this member starts its line, the trivia before that comma. */
  beforeLeadingComma: string | undefined;
  before: string;
  /** The key as it is written, or `""` in an array. */
  keyText: string;
  /** The colon, with the trivia around it. */
  colon: string;
  value: TreeNode;
  beforeComma: string;
  /** The trivia that ends the line. A line break must follow it. */
  after: string;

  readonly key: string;
  /** The indentation of the line that it starts on. */
  margin: string;
  /** Where it was put on a new line in the middle of one, the space that stood there. */
  displaced: string | undefined;
  previous: Member | undefined;
  next: Member | undefined;
}

export interface Tree {
  /** The root, as a member of nothing. */
  readonly root: Member;
  /** Every container that was read. */
  readonly containers: readonly ContainerNode[];
}

export const isContainer = (node: TreeNode): node is ContainerNode => "tail" in node;

export function createMember(key: string, value: TreeNode): Member {
  return {
    leftBehind: "",
    beforeLeadingComma: undefined,
    before: "",
    keyText: "",
    colon: "",
    value,
    beforeComma: "",
    after: "",
    key,
    margin: "",
    displaced: undefined,
    previous: undefined,
    next: undefined,
  };
}

export function membersOf(container: ContainerNode): Member[] {
  const members: Member[] = [];
  for (let member = container.first; member; member = member.next) members.push(member);
  return members;
}

/** Puts `member` before `next`, or last. */
export function link(container: ContainerNode, member: Member, next: Member | undefined): void {
  const previous = next ? next.previous : container.last;
  member.previous = previous;
  member.next = next;
  if (previous) previous.next = member;
  else container.first = member;
  if (next) next.previous = member;
  else container.last = member;
}

export function unlink(container: ContainerNode, { previous, next }: Member): void {
  if (previous) previous.next = next;
  else container.first = next;
  if (next) next.previous = previous;
  else container.last = previous;
}
