import { Grammar } from "../grammar/grammar.js";
import { readText } from "../input/read-text.js";
import type { JsonInput, JsonPath, ReadOptions, WriteOptions } from "../options.js";
import { indentUnit } from "../write/layout.js";
import { writeValue } from "../write/stringify-json.js";
import { commentLines, dress, dressKey, requote, type Notes } from "./compose.js";
import { habitsOf, lineBreakOf, quoteOf, type Habits } from "./habits.js";
import { printNode } from "./print.js";
import { readTree } from "./read-tree.js";
import { createMember, isContainer, link, unlink } from "./tree.js";
import type { ContainerNode, Member, Tree, TreeNode } from "./tree.js";
import { hasComment, leadingSpace, Lines } from "./trivia.js";

/** A value that is ready to be put into a text. */
export interface Addition {
  readonly node: TreeNode;
  readonly notes: Notes | undefined;
}

/** Whether nothing but space within the line stands before the closing bracket. */
const isPadded = ({ tail }: ContainerNode): boolean => /^[ \t]+$/.test(tail);

/** Changes a tree, and touches no trivia but that of the members concerned. */
export class Editor {
  readonly root: Member;
  /** Whether comments are added. It starts as whether the syntax has them. */
  commentable: boolean;
  private readonly tree: Tree;
  private readonly lines: Lines;
  private readonly lineBreak: string;
  private readonly indent: string;
  private known: Habits | undefined = undefined;

  /** Throws a `JsonSyntaxError`. */
  constructor(
    input: JsonInput,
    private readonly options: ReadOptions & WriteOptions,
    refuseRepeats = false,
  ) {
    const grammar = new Grammar(readText(input, options), options);
    this.tree = readTree(grammar, refuseRepeats);
    this.root = this.tree.root;
    this.commentable = grammar.level > 0;
    this.lines = new Lines(grammar.level);
    this.lineBreak = lineBreakOf(grammar.text);
    this.indent = indentUnit(options.indent ?? 2);
  }

  /** They are those of the text as it was read, so every edit asks for them before it starts. */
  private learnHabits(): Habits {
    return (this.known ??= habitsOf(this.tree, this.lines, this.lineBreak, this.indent));
  }

  print(node: TreeNode): string {
    return printNode(node, this.lineBreak);
  }

  toString(): string {
    return this.root.before + this.print(this.root.value) + this.root.after;
  }

  /** Throws for a value that cannot stand at `path`, before anything has changed. */
  prepare(value: unknown, path: JsonPath, notes?: Notes): Addition {
    const { escape, sortKeys, maxDepth } = this.options;
    const text = writeValue(value, { escape, sortKeys }, { path });
    const node = readTree(new Grammar(text, { maxDepth }, path.length)).root.value;
    return { node, notes: this.commentable ? notes : undefined };
  }

  /** A string keeps its quotes, and a container that was on one line stays on one. */
  replace(member: Member, { node, notes }: Addition): void {
    const habits = this.learnHabits();
    const old = member.value;
    member.value = node;
    if (old.type === "string" && node.type === "string") {
      node.text = requote(node.text, quoteOf(old.text) || habits.quote);
      return;
    }
    const sample = isContainer(old) && old.last ? old.last : member;
    const spread = sample === this.root || this.startsLine(sample);
    dress(node, habits, isContainer(old) ? old.margin : member.margin, spread, notes);
  }

  /** Adds a member before `next`, or last. In an array `key` means nothing. */
  add(container: ContainerNode, key: string, { node, notes }: Addition, next?: Member): Member {
    const habits = this.learnHabits();
    const member = createMember(key, node);
    if (container.type === "object") {
      member.keyText = writeValue(key, { escape: this.options.escape }, {});
      dressKey(member, habits);
    }
    const comments = (newLine: string): string => commentLines(notes?.comment, newLine);
    const { first, vacant, spread } = container;
    // What stayed on the line of a `{ }` gets its own once it has company.
    if (first && vacant && spread && !this.startsLine(first))
      this.move(container, first, undefined, true);
    this.place(container, member, next, comments, !!notes?.inside);
    dress(node, habits, member.margin, this.startsLine(member), notes);
    return member;
  }

  /** Moves a member, with its comments, to before `next` or to the end. */
  move(
    container: ContainerNode,
    member: Member,
    next: Member | undefined,
    needsLine = false,
  ): void {
    const comments = this.remove(container, member);
    this.place(container, member, next, () => comments, needsLine || member.after !== "");
  }

  /**
   * Takes a member out, with the comments on its line and straight above it, and gives those that
   * stood before it. Comments that a blank line sets apart are about more than it, and stay.
   */
  remove(container: ContainerNode, member: Member): string {
    const { lines } = this;
    this.learnHabits();
    const { previous, next, beforeLeadingComma: leading, before } = member;
    const above = leading ?? before;
    const split = lines.lastBlankLine(above);
    const apart = above.slice(0, split).trimEnd();
    let blank = above.slice(apart.length, split);
    unlink(container, member);

    const heir = next ?? container;
    const left = member.leftBehind + apart;
    member.leftBehind = "";
    if (heir.leftBehind) blank = "";
    heir.leftBehind = left + heir.leftBehind;

    // A first member has no comma to start its line.
    if (!previous && next?.beforeLeadingComma && !hasComment(next.beforeLeadingComma)) {
      if (!this.startsLine(member) && lines.firstBreak(next.before) < 0) {
        next.beforeLeadingComma = undefined;
      }
    }
    if (next && !this.startsLine(next)) {
      const space = member.displaced ?? blank + leadingSpace(above.slice(split));
      next.beforeLeadingComma = leading && space;
      next.before = (leading ? leadingSpace(before) : space) + next.before.trimStart();
    } else if (next) {
      const field = next.beforeLeadingComma === undefined ? "before" : "beforeLeadingComma";
      // Two blank lines do not pile up where a member stood between them.
      if (!lines.lastBlankLine(leadingSpace(next[field]!))) next[field] = blank + next[field]!;
    } else if (!previous && !container.leftBehind) {
      if (container.vacant) Object.assign(container, container.vacant);
      else if (!hasComment(container.head + container.tail)) this.close(container);
    }
    return (above.slice(split) + (leading ? before : "")).trimStart();
  }

  private startsLine(member: Member): boolean {
    return member.beforeLeadingComma !== undefined || this.lines.firstBreak(member.before) >= 0;
  }

  /** Links a member in, on a line of its own where its neighbour has one or it needs one. */
  private place(
    container: ContainerNode,
    member: Member,
    next: Member | undefined,
    commentsFor: (newLine: string) => string,
    needsLine: boolean,
  ): void {
    const { lineBreak, indent, gap, padding } = this.learnHabits();
    const neighbour = next ?? container.last;
    const lined = neighbour ? this.startsLine(neighbour) : this.opensUp(container, member.value);
    const ownLine =
      lined || needsLine || /[\n\r]/.test(commentsFor("\n")) || !!(!next && neighbour?.after);
    const margin = neighbour?.margin ?? this.lines.margin(container.tail.trimEnd());
    const nested = margin === undefined || (!lined && margin === container.margin);
    member.margin = ownLine && nested ? container.margin + indent : (margin ?? container.margin);
    const newLine = lineBreak + member.margin;
    const comments = commentsFor(newLine);
    const leader = [neighbour, neighbour?.next].find((one) => one?.beforeLeadingComma);
    const afterComma = /^[ \t]*/.exec(leader?.before ?? "")![0];
    member.beforeLeadingComma = undefined;
    member.displaced = next && ownLine && !lined ? leadingSpace(next.before) : undefined;

    if (leader && leader === neighbour) {
      const beside = comments.slice(this.lines.lastLine(comments)).trimStart();
      member.beforeLeadingComma = newLine + comments.slice(0, comments.length - beside.length);
      member.before = afterComma + beside;
    } else if (ownLine) {
      member.before = newLine + comments;
      if (next && !lined && !next.previous) next.before = gap + next.before.trimStart();
    } else if (next) {
      member.before = leadingSpace(next.before) + comments;
      if (!next.previous) {
        next.beforeLeadingComma = leader && lineBreak + leader.margin;
        next.before = (leader ? afterComma : gap) + next.before.trimStart();
      }
    } else if (neighbour) {
      member.before = (neighbour.previous ? leadingSpace(neighbour.before) : gap) + comments;
    } else
      member.before = (isPadded(container) ? container.tail : padding[container.type]) + comments;

    if (!neighbour) this.open(container, ownLine);
    link(container, member, next);
  }

  /** `{ }` takes a short value on its line, so that the text still shows how it was written. */
  private opensUp(container: ContainerNode, value: TreeNode): boolean {
    if (isPadded(container) && !(isContainer(value) && value.first)) return false;
    return container.spread || this.lines.firstBreak(container.tail) >= 0;
  }

  /** Makes room in an empty container. */
  private open(container: ContainerNode, ownLine: boolean): void {
    const { lineBreak, padding, trailingComma } = this.learnHabits();
    const { head, tail } = container;
    container.vacant = { head, tail };
    container.trailingComma = ownLine && trailingComma;
    if (this.lines.firstBreak(tail) >= 0) return;
    if (ownLine) {
      // A comment that ends the first line must not swallow another.
      const apart = hasComment(head) && hasComment(tail) ? lineBreak + container.margin : "";
      container.head += apart + tail.trimEnd();
      container.tail = lineBreak + container.margin;
    } else if (!tail) container.tail = padding[container.type];
  }

  /**
   * Closes up a container that was read with members and has none left. Only a blank line, the other
   * empty ones, or padding that no other container has, can tell how it was written when empty.
   */
  private close(container: ContainerNode): void {
    if (this.lines.lastBlankLine(container.tail)) return;
    const { vacancy, padded, lineBreak } = this.learnHabits();
    const own = isPadded(container) && padded[container.type] === 1 ? container.tail : "";
    container.head = "";
    container.tail = (vacancy[container.type] ?? own).replace(
      "\n",
      () => lineBreak + container.margin,
    );
  }
}
