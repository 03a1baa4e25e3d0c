import { getOwn, isPlainObject, type Fields, type Node } from "@twoway/core/internal";
import { groupByKey, isContainer, entriesOf } from "@twoway/parser/internal";
import type { Addition, ContainerNode, Editor, DocumentEntry } from "@twoway/parser/internal";
import { notesInside, withoutDefaults } from "./additions.js";
import { matchItems } from "./match-items.js";
import { codecAt, descriptionOf, fieldAt, shapeOf, writtenKey, type Shape } from "./shape.js";
import type { Wires } from "./wires.js";

/**
 * How much of the text may be rewritten. Each is tried only where the one before has left text that
 * reads as another value.
 * - `"least"`: only what differs.
 * - `"explicit"`: defaults are written too.
 * - `"exact"`: undeclared keys go too, as when they would make a union pick another member.
 */
type Effort = "least" | "explicit" | "exact";

/** One value's change. `before` is `undefined` where it is not known what the text means. */
interface Change {
  readonly codec: Node | undefined;
  readonly before: unknown;
  readonly after: unknown;
  readonly effort: Effort;
}

/** Carries the difference between two wire values into the text that the first was read from. */
export class Merger {
  constructor(
    private readonly editor: Editor,
    private readonly wires: Wires,
  ) {}

  /** Merges, and then makes sure of the result. Gives whether the text reads as `after`. */
  settle(member: DocumentEntry, codec: Node, before: unknown, after: unknown): boolean {
    const { editor, wires } = this;
    const isRight = wires.meaningOf(codec, after);
    const shape = shapeOf(codec, after, wires);
    for (const effort of ["least", "explicit", "exact"] as const) {
      this.rewrite(member, { codec, before, after, effort }, shape);
      if (!isRight) return false;
      before = wires.reread(codec, editor.print(member.value));
      if (isRight(before)) return true;
      if (shape.forgiving) before = undefined;
    }
    // A callback may give a value that says as little of the text as a fallback does.
    this.rewrite(member, { codec, before: undefined, after, effort: "exact" }, shape);
    return isRight!(wires.reread(codec, editor.print(member.value)));
  }

  private merge(member: DocumentEntry, change: Change): void {
    const { codec, before, after, effort } = change;
    if (this.wires.same(before, after)) return;
    const shape = shapeOf(codec, after, this.wires);
    if (codec && shape.entangled && effort !== "exact") this.settle(member, codec, before, after);
    else this.rewrite(member, change, shape);
  }

  private rewrite(member: DocumentEntry, change: Change, shape: Shape): void {
    const { editor, wires } = this;
    const { value } = member;
    const { before, after } = change;
    if (value.type === "object" && isPlainObject(after)) {
      this.mergeObject(value, shape, isPlainObject(before) ? before : undefined, after, change);
    } else if (value.type === "array" && Array.isArray(after)) {
      this.mergeArray(value, shape, before, after, change.effort);
    } else if (isContainer(value) || !wires.same(wires.ofText(value.text), after)) {
      editor.replace(member, this.addition(change));
    }
  }

  private mergeObject(
    object: ContainerNode,
    shape: Shape,
    before: Fields | undefined,
    after: Fields,
    { codec, effort }: Change,
  ): void {
    const { editor, wires } = this;
    const oldShape = before ? shapeOf(codec, before, wires) : shape;
    const groups = groupByKey(object, (key) => writtenKey(shape, key, wires));
    for (const [key, item] of Object.entries(after)) {
      const change = { codec: codecAt(shape, key), before: before && getOwn(before, key) };
      const members = groups.get(key);
      if (!members) {
        if (effort !== "exact" && wires.same(change.before, item)) continue;
        const comment = descriptionOf(fieldAt(shape, key)?.codec);
        editor.add(object, key, this.addition({ ...change, after: item, effort }, comment));
        continue;
      }
      const member = members.at(wires.options.duplicateKeys === "first" ? 0 : -1)!;
      // Another member of a union may read the same text as another value.
      if (oldShape.node !== shape.node && codecAt(oldShape, key) !== change.codec) {
        change.before = change.codec && wires.reread(change.codec, editor.print(member.value));
      }
      this.merge(member, { ...change, after: item, effort });
      if (effort !== "exact") continue;
      for (const repeat of members) if (repeat !== member) editor.remove(object, repeat);
    }
    for (const [key, members] of groups) {
      if (Object.hasOwn(after, key)) continue;
      const wasRead = before && Object.hasOwn(before, writtenKey(oldShape, key, wires));
      const isRead = !!codecAt(shape, key) && (effort !== "least" || !codecAt(oldShape, key));
      if (!wasRead && !isRead && effort !== "exact") continue;
      for (const member of members) editor.remove(object, member);
    }
  }

  private mergeArray(
    array: ContainerNode,
    shape: Shape,
    before: unknown,
    after: unknown[],
    effort: Effort,
  ): void {
    const { editor, wires } = this;
    const members = entriesOf(array);
    const known = Array.isArray(before) && before.length === members.length ? before : undefined;
    const sources =
      known && shape.node?.kind !== "tuple"
        ? matchItems(known, after, wires)
        : after.map((_, index) => (index < members.length ? index : -1));
    const kept = new Set(sources.map((source) => members[source]));
    let cursor = array.first;
    for (const [index, source] of sources.entries()) {
      while (cursor && !kept.has(cursor)) cursor = cursor.next;
      const member = members[source];
      const codec = codecAt(shape, index);
      const change = { codec, before: known?.[source] as unknown, after: after[index], effort };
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

  private addition({ codec, after, effort }: Change, comment?: string): Addition {
    const { editor, wires } = this;
    const written = effort === "least" ? withoutDefaults(codec, after, wires) : after;
    const inside = editor.commentable ? notesInside(codec, after, written, wires) : undefined;
    return editor.prepare(written, [], { comment, inside });
  }
}
