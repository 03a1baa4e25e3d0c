import { getOwn, isPlainObject, type Fields, type Node } from "@twoway/core/internal";
import { groupByKey, isContainer, entriesOf } from "@twoway/parser/internal";
import type { Addition, ContainerNode, Editor, DocumentEntry } from "@twoway/parser/internal";
import { commentsInside, withoutDefaults } from "./additions.js";
import { matchItems } from "./match-items.js";
import {
  codecAt,
  descriptionOf,
  fieldAt,
  containerOf,
  writtenKey,
  type Container,
} from "./container.js";
import type { WireValues } from "./wire-values.js";

/**
 * How much of the text may be rewritten. Each level is tried only if the text from the previous one
 * decodes to the wrong value.
 * - `"least"`: only what differs.
 * - `"explicit"`: defaults are written too.
 * - `"exact"`: undeclared keys are removed too, as when they would make a union pick another
 * member.
 */
type RewriteLevel = "least" | "explicit" | "exact";

/** One value's change. `before` is `undefined` where it is not known what the text means. */
interface Change {
  readonly codec: Node | undefined;
  readonly before: unknown;
  readonly after: unknown;
  readonly level: RewriteLevel;
}

/** Applies the difference between two wire values to the text that the first was read from. */
export class Merger {
  /** Whether the merge is inside an object whose version changes. Nobody asked to lose its comments. */
  private upgrades = false;

  constructor(
    private readonly editor: Editor,
    private readonly wires: WireValues,
  ) {}

  /** Merges, and then checks the result. Returns whether the text decodes to `after`. */
  mergeAndVerify(member: DocumentEntry, codec: Node, before: unknown, after: unknown): boolean {
    const { editor, wires } = this;
    const isRight = wires.equivalenceTest(codec, after);
    const container = containerOf(codec, after, wires);
    for (const level of ["least", "explicit", "exact"] as const) {
      this.rewrite(member, { codec, before, after, level }, container);
      if (!isRight) return false;
      before = wires.reread(codec, editor.print(member.value));
      if (isRight(before)) return true;
      if (container.hasFallback) before = undefined;
    }
    // Like a fallback, a callback may give a value that does not reflect the text, so ignore
    // `before`.
    this.rewrite(member, { codec, before: undefined, after, level: "exact" }, container);
    return isRight!(wires.reread(codec, editor.print(member.value)));
  }

  private merge(member: DocumentEntry, change: Change): void {
    const { codec, before, after, level } = change;
    if (this.wires.same(before, after)) return;
    const container = containerOf(codec, after, this.wires);
    if (codec && container.interdependent && level !== "exact")
      this.mergeAndVerify(member, codec, before, after);
    else this.rewrite(member, change, container);
  }

  private rewrite(member: DocumentEntry, change: Change, container: Container): void {
    const { editor, wires } = this;
    const { value } = member;
    const { before, after } = change;
    if (value.type === "object" && isPlainObject(after)) {
      this.mergeObject(value, container, isPlainObject(before) ? before : undefined, after, change);
    } else if (value.type === "array" && Array.isArray(after)) {
      this.mergeArray(value, container, before, after, change.level);
    } else if (isContainer(value) || !wires.same(wires.ofText(value.text), after)) {
      editor.replace(member, this.addition(change));
    }
  }

  private mergeObject(
    object: ContainerNode,
    container: Container,
    before: Fields | undefined,
    after: Fields,
    { codec, level }: Change,
  ): void {
    const { editor, wires } = this;
    const oldContainer = before ? containerOf(codec, before, wires) : container;
    const groups = groupByKey(object, (key) => writtenKey(container, key, wires));
    const wasUpgrading = this.upgrades;
    const versionKey = container.versioned?.key;
    const upgrades = (this.upgrades ||=
      versionKey !== undefined &&
      !wires.same(before && getOwn(before, versionKey), getOwn(after, versionKey)));
    for (const [key, item] of Object.entries(after)) {
      const change = { codec: codecAt(container, key), before: before && getOwn(before, key) };
      const members = groups.get(key);
      if (!members) {
        if (level !== "exact" && wires.same(change.before, item)) continue;
        const comment = descriptionOf(fieldAt(container, key)?.codec);
        const addition = this.addition({ ...change, after: item, level }, comment);
        editor.add(object, key, addition, key === versionKey ? object.first : undefined);
        continue;
      }
      const member = members.at(wires.options.duplicateKeys === "first" ? 0 : -1)!;
      // Another member of a union may read the same text as another value.
      if (oldContainer.node !== container.node && codecAt(oldContainer, key) !== change.codec) {
        change.before = change.codec && wires.reread(change.codec, editor.print(member.value));
      }
      this.merge(member, { ...change, after: item, level });
      if (level !== "exact") continue;
      for (const repeat of members) if (repeat !== member) editor.remove(object, repeat);
    }
    for (const [key, members] of groups) {
      if (Object.hasOwn(after, key)) continue;
      const wasRead = before && Object.hasOwn(before, writtenKey(oldContainer, key, wires));
      const isRead =
        !!codecAt(container, key) && (level !== "least" || !codecAt(oldContainer, key));
      if (!wasRead && !isRead && level !== "exact") continue;
      for (const member of members) {
        if (upgrades) editor.leaveComments(member);
        editor.remove(object, member);
      }
    }
    this.upgrades = wasUpgrading;
  }

  private mergeArray(
    array: ContainerNode,
    container: Container,
    before: unknown,
    after: unknown[],
    level: RewriteLevel,
  ): void {
    const { editor, wires } = this;
    const { node } = container;
    // The items that `skipInvalid` left out are no part of either value, so they stay as they are.
    const members = entriesOf(array).filter(
      ({ value }) =>
        !(node?.kind === "array" && node.skipping) ||
        wires.reread(node.item, editor.print(value)) !== undefined,
    );
    const known = Array.isArray(before) && before.length === members.length ? before : undefined;
    const oldIndexes =
      known && node?.kind !== "tuple"
        ? matchItems(known, after, wires)
        : after.map((_, index) => (index < members.length ? index : -1));
    const kept = new Set(oldIndexes.map((oldIndex) => members[oldIndex]));
    let cursor = array.first;
    for (const [index, oldIndex] of oldIndexes.entries()) {
      while (cursor && !kept.has(cursor)) cursor = cursor.next;
      const member = members[oldIndex];
      const codec = codecAt(container, index);
      const change = { codec, before: known?.[oldIndex] as unknown, after: after[index], level };
      if (!member) editor.add(array, "", this.addition(change), cursor);
      else {
        if (member === cursor) cursor = cursor.next;
        else editor.move(array, member, cursor);
        this.merge(member, change);
      }
    }
    // Last, so that an array whose items are all replaced never loses its layout by being empty.
    for (const member of members) if (!kept.has(member)) editor.remove(array, member);
  }

  private addition({ codec, after, level }: Change, comment?: string): Addition {
    const { editor, wires } = this;
    const written = level === "least" ? withoutDefaults(codec, after, wires) : after;
    const inside = editor.commentable ? commentsInside(codec, after, written, wires) : undefined;
    return editor.prepare(written, [], { comment, inside });
  }
}
