// A lossless syntax tree: it holds every character of a text. "Trivia" is whitespace and comments.

export interface ScalarNode {
  readonly type: "string" | "number" | "boolean" | "null";
  /** As it is written. */
  text: string;
}

export interface ContainerNode {
  readonly type: "object" | "array";
  /** The trivia that ends the line of the opening bracket. */
  head: string;
  /** Entries form a linked list, so that adding or removing one takes constant time. */
  first: DocumentEntry | undefined;
  last: DocumentEntry | undefined;
  trailingComma: boolean;
  /** Like an entry's `orphanedComments`, but at the end of the container. */
  orphanedComments: string;
  /** The trivia before the closing bracket that belongs to no entry. */
  tail: string;
  /** The indentation of the line that it opens on. */
  margin: string;
  /** Whether a first entry would get a line of its own. */
  multiline: boolean;
  /** Its trivia before the first entry was added, to restore if it becomes empty again. */
  whenEmpty?: { readonly head: string; readonly tail: string };
}

export type TreeNode = ScalarNode | ContainerNode;

/**
 * A member of an object or an item of an array, with its trivia. The properties up to `after` are
 * declared in the order of the text. For the line `"a": 1 , // note`, `before` is the line break and
 * the indentation, `keyText` is `"a"`, `colon` is `: `, `beforeComma` is a space, and `after` is
 * the comment with the space before it.
 */
export interface DocumentEntry {
  /**
   * Comments kept from removed entries. They are never scanned again, so many removals stay fast.
   */
  orphanedComments: string;
  /** If the comma before this entry starts its line, the trivia before that comma. */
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
  /**
   * If it was inserted on a new line in the middle of an existing one, the space that was there.
   */
  displacedSpace: string | undefined;
  previous: DocumentEntry | undefined;
  next: DocumentEntry | undefined;
}

export interface Tree {
  /** The root value, as an entry of no container. */
  readonly root: DocumentEntry;
  /** Every container that was read. */
  readonly containers: readonly ContainerNode[];
}

export const isContainer = (node: TreeNode): node is ContainerNode => "tail" in node;

export function createEntry(key: string, value: TreeNode): DocumentEntry {
  return {
    orphanedComments: "",
    beforeLeadingComma: undefined,
    before: "",
    keyText: "",
    colon: "",
    value,
    beforeComma: "",
    after: "",
    key,
    margin: "",
    displacedSpace: undefined,
    previous: undefined,
    next: undefined,
  };
}

export function entriesOf(container: ContainerNode): DocumentEntry[] {
  const entries: DocumentEntry[] = [];
  for (let entry = container.first; entry; entry = entry.next) entries.push(entry);
  return entries;
}

/** Links `entry` in before `next`, or at the end. */
export function link(
  container: ContainerNode,
  entry: DocumentEntry,
  next: DocumentEntry | undefined,
): void {
  const previous = next ? next.previous : container.last;
  entry.previous = previous;
  entry.next = next;
  if (previous) previous.next = entry;
  else container.first = entry;
  if (next) next.previous = entry;
  else container.last = entry;
}

export function unlink(container: ContainerNode, { previous, next }: DocumentEntry): void {
  if (previous) previous.next = next;
  else container.first = next;
  if (next) next.previous = previous;
  else container.last = previous;
}
