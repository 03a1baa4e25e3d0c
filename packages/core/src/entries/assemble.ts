// Assembles an input's strings into the wire value that a codec expects. What does not fit is
// passed on unchanged, so that the codec reports the issue.
import { detach } from "@twoway/parser/internal";
import { fillAbsent, impliedValue } from "./absence.js";
import { Blanks, isLeftEmpty } from "./blanks.js";
import { splitDelimited } from "./delimited.js";
import type { EntrySideTable } from "./entry-side-table.js";
import { codecsAtIndex, codecsAtKey, expectationOf, presenceAt, takesKeys } from "./expectation.js";
import type { Expectation, Presence } from "./expectation.js";
import { likelyVariants } from "./likely-variants.js";
import { keyMatcherFor, type KeyMatcher } from "./key-matcher.js";
import { fixedLengthOf, rowsOf, type Rows, type RowSplitter } from "./rows.js";
import { divide, emptySlot, type Slot } from "./slot.js";
import { hasCommasBetween, isBlank, isEmptyFile, isTickedPair, respell } from "./spelling.js";
import { DELIMITERS, parameterStyleOf, separatorOf, type Entry, type Style } from "./style.js";
import { jsonNode } from "../codecs/any-json.js";
import { ambiguousRows, wrappedItems } from "../issues/catalogue/entries.js";
import type { Report } from "../issues/draft.js";
import type { Fields } from "../model/layout.js";
import type { Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import { setOwn } from "../values/objects.js";

export type Entries = Iterable<readonly [key: string, value: Entry]>;

/** A list in the syntax of a shell, YAML or Python: `"a,b"`, `[a, b]`, `['a']`. */
const WRAPPED_LIST = /^(?:\[(?=.*[,'"])[^[\]]*\]|(["']).*\1)$/;

/**
 * How to read the spellings that other senders use, and that `encodeEntries` never writes. It checks
 * its own output without the code for them, which keeps that code out of a bundle that only writes.
 */
export interface Reading {
  readonly sideTable: EntrySideTable;
  readonly unnumbered: RowSplitter;
  /** The value of a text, or `undefined` where it is no JSON. `repeats` says that a key came twice. */
  readonly parseJson: (text: string) => { value: unknown; repeats?: boolean } | undefined;
  /** The text of a file that stands for JSON. */
  readonly textOf?: ((entry: Entry, expected: Expectation) => string | undefined) | undefined;
  /** Whether an undeclared key at the top deserves a warning. */
  readonly isStray?: (key: string, slot: Slot, matcher: KeyMatcher) => boolean;
}

class Assembly {
  private readonly blanks: Blanks;
  // Findings about the member being assembled. `note` records them for the object that holds it.
  private repeated = false;
  private ambiguity: Report | undefined = undefined;

  constructor(
    private readonly style: Style,
    private readonly run: Run,
    private readonly reading: Reading,
  ) {
    this.blanks = new Blanks(run.options);
  }

  object(slot: Slot, all: Expectation, depth: number): Fields {
    const { style, repeated, ambiguity } = this;
    const { sideTable, isStray } = this.reading;
    const matcher = keyMatcherFor(all, style);
    const slots = divide(slot, (rest) => matcher.split(rest, !depth));
    style.applyFrameworkFields?.(slots, matcher);
    const objects = likelyVariants(all.objects, slots, style, this.run);
    const likely = { objects, records: all.records };
    const narrowed = objects.length < all.objects.length;
    const wire: Fields = {};
    if (!depth) sideTable.top = { wire, strays: new Set() };
    // Decoding looks for dropped keys only in objects that may have one.
    let mayDrop = all.objects.length + all.records.length > 1 || all.anything;
    for (const [key, member] of slots) {
      const inside = narrowed ? expectationOf(codecsAtKey(likely, key)) : matcher.inside(key);
      const presence = narrowed ? presenceAt(likely, key) : matcher.presence(key);
      const undeclared = !inside.codecs.length && !matcher.tags.has(key);
      mayDrop ||= undeclared;
      if (undeclared && style.ambient && !all.anything) continue;
      if (undeclared && !depth && isStray?.(key, member, matcher)) sideTable.top?.strays.add(key);
      this.repeated = false;
      this.ambiguity = undefined;
      const expected = undeclared ? expectationOf([jsonNode]) : inside;
      const delimiter = !depth && style.parameters && DELIMITERS[parameterStyleOf(style, key)];
      const parts = delimiter ? splitDelimited(member, expected, delimiter) : member;
      const item = this.member(parts, expected, presence, depth + 1);
      this.note(wire, key);
      // A repeat is reported only for a key that is there.
      if (item !== undefined) setOwn(wire, key, item);
      else if (this.repeated) setOwn(wire, key, member.values.at(-1) ?? "");
    }
    if (depth && objects.length && mayDrop) sideTable.nested.add(wire);
    if (all.records.some(({ typed }) => typed === "map"))
      sideTable.orders.set(
        wire,
        [...slots.keys()].filter((key) => Object.hasOwn(wire, key)).map(detach),
      );
    this.repeated = repeated;
    this.ambiguity = ambiguity;
    const [variant, other] = objects;
    if (variant && !other) fillAbsent(wire, variant.layout, style);
    return wire;
  }

  private note(wire: Fields, key: string): void {
    const { repeats, ambiguities } = this.reading.sideTable;
    if (this.repeated && !repeats.get(wire)?.push(key)) repeats.set(wire, [key]);
    if (this.ambiguity)
      ambiguities.set(wire, (ambiguities.get(wire) ?? new Map()).set(key, this.ambiguity));
  }

  /** The wire value of a slot, or `undefined` where it counts as absent. */
  private member(slot: Slot, expected: Expectation, presence: Presence, depth: number): unknown {
    const wire = slot.below.length
      ? this.container(slot, expected, depth)
      : this.flat(slot, expected);
    if (this.repeated || !isLeftEmpty(slot, expected)) return wire;
    return this.blanks.resolve(wire, expected, presence);
  }

  /** The value of a key that is a prefix of longer keys. */
  private container(slot: Slot, expected: Expectation, depth: number): unknown {
    // Decoding aborts at this depth, so nothing below it is needed.
    if (depth > this.run.maxDepth) return takesKeys(expected) ? {} : [];
    const rows = rowsOf(slot, expected, this.style, this.reading.unnumbered);
    const wire = rows ? this.rows(rows, expected, depth) : this.object(slot, expected, depth);
    this.repeated ||= slot.values.some((entry) => entry !== null && !isBlank(entry));
    return wire;
  }

  private rows({ slots, ambiguous }: Rows, expected: Expectation, depth: number): unknown[] {
    if (ambiguous) this.ambiguity = ambiguousRows();
    const fixedLength = fixedLengthOf(expected);
    const items: unknown[] = [];
    for (const slot of slots) {
      const fixed = items.length < fixedLength;
      const inside = itemAt(expected, items.length);
      const item = this.member(slot, inside, fixed ? "required" : "item", depth + 1);
      if (item !== undefined) items.push(item);
      else if (fixed) items.push(impliedValue(inside, this.style));
    }
    return items;
  }

  /** The value of a key with no longer keys below it. The key may have come several times. */
  private flat(slot: Slot, expected: Expectation): unknown {
    const { values, listed } = slot;
    const { lists, scalars, anything } = expected;
    if (lists.length || anything) {
      const json = values.length === 1 && !listed && this.listInJson(values[0] ?? null, expected);
      if (json) return json;
      const entries = lists.length ? this.split(slot, expected) : values;
      const single = entries.length === 1 && !listed && (anything || scalars.length > 0);
      if (!single) return this.list(entries, listed, expected);
    }
    if (this.style.lenient && isTickedPair(values, expected)) return "true";
    this.repeated ||= values.length > 1;
    return values.length ? this.scalar(values[0] ?? null, expected) : undefined;
  }

  /** The entries of a list, where one entry may hold several items. */
  private split({ values, listed }: Slot, expected: Expectation): readonly Entry[] {
    const { style } = this;
    const [first] = values;
    if (style.lists === "repeated") {
      const alone = values.length === 1 && !listed && !expected.text && typeof first === "string";
      const item = expectationOf(expected.lists.flatMap((list) => list.children()));
      return alone && hasCommasBetween(first, item, style) ? first.split(",") : values;
    }
    return values.flatMap<Entry>((value) => {
      if (typeof value !== "string") return value;
      const items = value.split(",").map((item) => item.trim());
      const dangling = style.lenient && !fixedLengthOf(expected) && !items.at(-1);
      if (!value || dangling) items.pop();
      if (style.lenient && WRAPPED_LIST.test(value.trim())) this.ambiguity = wrappedItems();
      return items;
    });
  }

  /**
   * A blank item is left out of an array. In a tuple it stays, so that the others keep their
   * indexes.
   */
  private list(entries: readonly Entry[], listed: boolean, expected: Expectation): unknown {
    // `qs` writes an empty list as `tags[]`, with no `=`.
    if (listed && entries.length === 1 && entries[0] === null) return [];
    const fixed = fixedLengthOf(expected) > 0;
    const items: unknown[] = [];
    let filled = false;
    let inside = itemAt(expected, 0);
    for (const [index, entry] of entries.entries()) {
      if (fixed) inside = itemAt(expected, index);
      let item = this.scalar(entry, inside);
      if (item === undefined || isBlank(entry ?? ""))
        item = this.blanks.resolve(item, inside, fixed ? "required" : "item");
      filled ||= item !== undefined;
      if (item !== undefined) items.push(item);
      else if (fixed) items.push(entry ?? "");
    }
    // `tags[]=` clears a selection, where `tags=` is a control that was left empty.
    return filled ? items : listed ? [] : undefined;
  }

  private scalar(entry: Entry, expected: Expectation): unknown {
    if (isEmptyFile(entry)) return undefined;
    const value = respell(this.reading.textOf?.(entry, expected) ?? entry, expected, this.style);
    if (typeof value !== "string") return value;
    if (!expected.blank && !(expected.text ? value : value.trim())) return undefined;
    const opens = takesKeys(expected) || expected.lists.length > 0;
    return (opens && !expected.text && this.parseJson(value)) || detach(value);
  }

  /** A list that one entry holds as JSON, unless the entry could also be a single item of text. */
  private listInJson(entry: Entry, expected: Expectation): unknown {
    const item = itemAt(expected, 0);
    if (expected.text || item.scalars.some(({ kind }) => kind === "file")) return undefined;
    const part = this.reading.textOf?.(entry, expected);
    if (part === undefined && item.text && this.style.lists === "repeated") return undefined;
    const text = part ?? entry;
    const opening = takesKeys(expected) ? /^\s*[[{]/ : /^\s*\[/;
    return typeof text === "string" && opening.test(text) ? this.parseJson(text) : undefined;
  }

  private parseJson(text: string): unknown {
    const parsed = this.style.lenient && /^\s*[[{]/.test(text) && this.reading.parseJson(text);
    if (!parsed) return undefined;
    this.repeated ||= !!parsed.repeats;
    return parsed.value;
  }
}

/** For each list, what is expected at each index. The last element serves all later indexes. */
const knownItems = /*#__PURE__*/ new WeakMap<Expectation, Expectation[]>();

function itemAt(list: Expectation, index: number): Expectation {
  let items = knownItems.get(list);
  if (!items) {
    items = Array.from({ length: fixedLengthOf(list) + 1 }, (_, position) => {
      const codecs = codecsAtIndex(list, position);
      return expectationOf(codecs.length ? codecs : [jsonNode]);
    });
    knownItems.set(list, items);
  }
  return items[Math.min(index, items.length - 1)] as Expectation;
}

/** The wire object that entries stand for. It also sets up `run` to decode that object. */
export function assemble(
  node: Node,
  entries: Entries,
  style: Style,
  run: Run,
  reading: Reading,
): Fields {
  const root = emptySlot();
  const separator = separatorOf(style);
  for (const [key, entry] of entries) root.below.push([separator + key, entry]);
  const assembly = new Assembly(style, run, reading);
  run.coerce = true;
  const wire = assembly.object(root, expectationOf([node]), 0);
  run.source = reading.sideTable;
  return wire;
}
