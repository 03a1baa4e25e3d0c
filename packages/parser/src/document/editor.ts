import { Grammar } from "../grammar/grammar.js";
import { readText } from "../input/read-text.js";
import type { JsonInput, JsonPath, ReadOptions, WriteOptions } from "../options.js";
import { indentUnit } from "../write/layout.js";
import { writeValue } from "../write/stringify-json.js";
import { commentLines, formatNode, formatKey, requote, type CommentTree } from "./format-node.js";
import { detectFormatting, lineBreakOf, quoteOf, type Formatting } from "./formatting.js";
import { printNode } from "./print.js";
import { readTree } from "./read-tree.js";
import { createEntry, isContainer, link, unlink } from "./tree.js";
import type { ContainerNode, DocumentEntry, Tree, TreeNode } from "./tree.js";
import { hasComment, leadingSpace, Lines } from "./trivia.js";

/** A value that is ready to be put into a text. */
export interface Addition {
  readonly node: TreeNode;
  readonly commentTree: CommentTree | undefined;
}

/** Whether only spaces or tabs come before the closing bracket, as in `{ }` or `[ 1 ]`. */
const isPadded = ({ tail }: ContainerNode): boolean => /^[ \t]+$/.test(tail);

/** Edits a tree, and changes only the trivia of the entries involved. */
export class Editor {
  readonly root: DocumentEntry;
  /** Whether comments are added. Initially true if the syntax allows them. */
  commentable: boolean;
  private readonly tree: Tree;
  private readonly lines: Lines;
  private readonly lineBreak: string;
  private readonly indent: string;
  private formatting: Formatting | undefined = undefined;

  /** Throws a `JsonSyntaxError`. */
  constructor(
    input: JsonInput,
    private readonly options: ReadOptions & WriteOptions,
    rejectDuplicates = false,
  ) {
    const grammar = new Grammar(readText(input, options), options);
    this.tree = readTree(grammar, rejectDuplicates);
    this.root = this.tree.root;
    this.commentable = grammar.level > 0;
    this.lines = new Lines(grammar.level);
    this.lineBreak = lineBreakOf(grammar.text);
    this.indent = indentUnit(options.indent ?? 2);
  }

  /** The formatting of the original text. Every edit calls this before it changes the tree. */
  private originalFormatting(): Formatting {
    return (this.formatting ??= detectFormatting(
      this.tree,
      this.lines,
      this.lineBreak,
      this.indent,
    ));
  }

  print(node: TreeNode): string {
    return printNode(node, this.lineBreak);
  }

  toString(): string {
    return this.root.before + this.print(this.root.value) + this.root.after;
  }

  /** Turns a value into a node. If it is invalid at `path`, this throws before anything changes. */
  prepare(value: unknown, path: JsonPath, commentTree?: CommentTree): Addition {
    const { escape, sortKeys, maxDepth } = this.options;
    const text = writeValue(value, { escape, sortKeys }, { path });
    const node = readTree(new Grammar(text, { maxDepth }, path.length)).root.value;
    return { node, commentTree: this.commentable ? commentTree : undefined };
  }

  /** A string keeps its quotes, and a container that was on one line stays on one. */
  replace(entry: DocumentEntry, { node, commentTree }: Addition): void {
    const formatting = this.originalFormatting();
    const old = entry.value;
    entry.value = node;
    if (old.type === "string" && node.type === "string") {
      node.text = requote(node.text, quoteOf(old.text) || formatting.quote);
      return;
    }
    const sample = isContainer(old) && old.last ? old.last : entry;
    const multiline = sample === this.root || this.startsLine(sample);
    formatNode(
      node,
      formatting,
      isContainer(old) ? old.margin : entry.margin,
      multiline,
      commentTree,
    );
  }

  /** Adds an entry before `next`, or at the end. In an array, `key` is ignored. */
  add(
    container: ContainerNode,
    key: string,
    { node, commentTree }: Addition,
    next?: DocumentEntry,
  ): DocumentEntry {
    const formatting = this.originalFormatting();
    const entry = createEntry(key, node);
    if (container.type === "object") {
      entry.keyText = writeValue(key, { escape: this.options.escape }, {});
      formatKey(entry, formatting);
    }
    const comments = (newLine: string): string => commentLines(commentTree?.comment, newLine);
    const { first, whenEmpty, multiline } = container;
    // An entry that was added within the line of a `{ }` gets its own line when a second is added.
    if (first && whenEmpty && multiline && !this.startsLine(first))
      this.move(container, first, undefined, true);
    this.insertEntry(container, entry, next, comments, !!commentTree?.inside);
    formatNode(node, formatting, entry.margin, this.startsLine(entry), commentTree);
    return entry;
  }

  /** Moves an entry, with its comments, to before `next` or to the end. */
  move(
    container: ContainerNode,
    entry: DocumentEntry,
    next: DocumentEntry | undefined,
    needsLine = false,
  ): void {
    const comments = this.remove(container, entry);
    this.insertEntry(container, entry, next, () => comments, needsLine || entry.after !== "");
  }

  /**
   * Removes an entry, with the comments on its line and directly above it, and returns those that
   * came before it. A comment that a blank line sets apart may describe more than this entry, so it
   * stays, in the `orphanedComments` of the next entry or of the container. Removing `a` from this
   * text leaves `// Network` above `b`:
   *
   *     // Network
   *
   *     // In seconds.
   *     "a": 1, // At most 60.
   *     "b": 2
   */
  remove(container: ContainerNode, entry: DocumentEntry): string {
    const { lines } = this;
    this.originalFormatting();
    const { previous, next, beforeLeadingComma: leading, before } = entry;
    const above = leading ?? before;
    const split = lines.lastBlankLine(above);
    const apart = above.slice(0, split).trimEnd();
    let blank = above.slice(apart.length, split);
    unlink(container, entry);

    const successor = next ?? container;
    const left = entry.orphanedComments + apart;
    entry.orphanedComments = "";
    if (successor.orphanedComments) blank = "";
    successor.orphanedComments = left + successor.orphanedComments;

    // In comma-first style, the entry that becomes the first loses its leading comma.
    if (!previous && next?.beforeLeadingComma && !hasComment(next.beforeLeadingComma)) {
      if (!this.startsLine(entry) && lines.firstBreak(next.before) < 0) {
        next.beforeLeadingComma = undefined;
      }
    }
    if (next && !this.startsLine(next)) {
      const space = entry.displacedSpace ?? blank + leadingSpace(above.slice(split));
      next.beforeLeadingComma = leading && space;
      next.before = (leading ? leadingSpace(before) : space) + next.before.trimStart();
    } else if (next) {
      const field = next.beforeLeadingComma === undefined ? "before" : "beforeLeadingComma";
      // Avoids two blank lines in a row where the removed entry was between them.
      if (!lines.lastBlankLine(leadingSpace(next[field]!))) next[field] = blank + next[field]!;
    } else if (!previous && !container.orphanedComments) {
      if (container.whenEmpty) Object.assign(container, container.whenEmpty);
      else if (!hasComment(container.head + container.tail)) this.collapse(container);
    }
    return (above.slice(split) + (leading ? before : "")).trimStart();
  }

  /** Makes all comments at and inside an entry stay, each on its own line, once it is removed. */
  leaveComments(entry: DocumentEntry): void {
    const { lineBreak } = this.originalFormatting();
    const { beforeLeadingComma = "", before, keyText, colon, value, beforeComma, after } = entry;
    const text = beforeLeadingComma + before + keyText + colon + this.print(value) + beforeComma;
    const comments = this.lines.commentsIn(text + after);
    if (!comments.length) return;
    entry.orphanedComments += comments
      .map((comment) => lineBreak + entry.margin + comment)
      .join("");
    entry.beforeLeadingComma &&= leadingSpace(beforeLeadingComma);
    entry.before = leadingSpace(before);
  }

  private startsLine(entry: DocumentEntry): boolean {
    return entry.beforeLeadingComma !== undefined || this.lines.firstBreak(entry.before) >= 0;
  }

  /**
   * Links an entry in, and sets the trivia before it by copying its neighbour, which is `next` or
   * else the last entry. It gets its own line if the neighbour has one, if `needsLine` is set, or
   * if a comment requires it. So adding `3` to `[1, 2]` gives `[1, 2, 3]`, while in an array with
   * an item on each line it gets a new line with the same indentation. If the neighbour's line
   * starts with a comma, so does the new one.
   */
  private insertEntry(
    container: ContainerNode,
    entry: DocumentEntry,
    next: DocumentEntry | undefined,
    commentsFor: (newLine: string) => string,
    needsLine: boolean,
  ): void {
    const { lineBreak, indent, gap, padding } = this.originalFormatting();
    const neighbour = next ?? container.last;
    const isMultiline = neighbour
      ? this.startsLine(neighbour)
      : this.startsMultiline(container, entry.value);
    const ownLine =
      isMultiline || needsLine || /[\n\r]/.test(commentsFor("\n")) || !!(!next && neighbour?.after);
    const margin = neighbour?.margin ?? this.lines.margin(container.tail.trimEnd());
    const nested = margin === undefined || (!isMultiline && margin === container.margin);
    entry.margin = ownLine && nested ? container.margin + indent : (margin ?? container.margin);
    const newLine = lineBreak + entry.margin;
    const comments = commentsFor(newLine);
    const commaFirst = [neighbour, neighbour?.next].find((one) => one?.beforeLeadingComma);
    const afterComma = /^[ \t]*/.exec(commaFirst?.before ?? "")![0];
    entry.beforeLeadingComma = undefined;
    entry.displacedSpace = next && ownLine && !isMultiline ? leadingSpace(next.before) : undefined;

    if (commaFirst && commaFirst === neighbour) {
      const beside = comments.slice(this.lines.lastLine(comments)).trimStart();
      entry.beforeLeadingComma = newLine + comments.slice(0, comments.length - beside.length);
      entry.before = afterComma + beside;
    } else if (ownLine) {
      entry.before = newLine + comments;
      if (next && !isMultiline && !next.previous) next.before = gap + next.before.trimStart();
    } else if (next) {
      entry.before = leadingSpace(next.before) + comments;
      if (!next.previous) {
        next.beforeLeadingComma = commaFirst && lineBreak + commaFirst.margin;
        next.before = (commaFirst ? afterComma : gap) + next.before.trimStart();
      }
    } else if (neighbour) {
      entry.before = (neighbour.previous ? leadingSpace(neighbour.before) : gap) + comments;
    } else
      entry.before = (isPadded(container) ? container.tail : padding[container.type]) + comments;

    if (!neighbour) this.open(container, ownLine);
    link(container, entry, next);
  }

  /**
   * Whether the first entry of an empty container gets its own line. In `{ }`, a scalar or an empty
   * container stays within the line, so that the padding survives if it is removed again.
   */
  private startsMultiline(container: ContainerNode, value: TreeNode): boolean {
    if (isPadded(container) && !(isContainer(value) && value.first)) return false;
    return container.multiline || this.lines.firstBreak(container.tail) >= 0;
  }

  /** Prepares an empty container for its first entry, and remembers how it was written. */
  private open(container: ContainerNode, ownLine: boolean): void {
    const { lineBreak, padding, trailingComma } = this.originalFormatting();
    const { head, tail } = container;
    container.whenEmpty = { head, tail };
    container.trailingComma = ownLine && trailingComma;
    if (this.lines.firstBreak(tail) >= 0) return;
    if (ownLine) {
      // A line comment in `head` would swallow a comment appended to it, so they get separate
      // lines.
      const apart = hasComment(head) && hasComment(tail) ? lineBreak + container.margin : "";
      container.head += apart + tail.trimEnd();
      container.tail = lineBreak + container.margin;
    } else if (!tail) container.tail = padding[container.type];
  }

  /**
   * Collapses a container that was read with entries and has none left. A blank line in it is kept.
   * Otherwise it is written like the text's other empty containers or, if there are none, with its
   * own padding, provided that no other container is padded.
   */
  private collapse(container: ContainerNode): void {
    if (this.lines.lastBlankLine(container.tail)) return;
    const { emptyContent, padded, lineBreak } = this.originalFormatting();
    const own = isPadded(container) && padded[container.type] === 1 ? container.tail : "";
    container.head = "";
    container.tail = (emptyContent[container.type] ?? own).replace(
      "\n",
      () => lineBreak + container.margin,
    );
  }
}
