// Puts a source's strings together into the wire value that a codec expects. Nothing is checked or
// converted here: what does not fit is passed on as it is, for the codec to word the issue.
import { fillAbsent, impliedValue } from "./absence.js";
import {
  codecsAtIndex,
  codecsAtKey,
  expectationOf,
  takesKeys,
  type Expectation,
} from "./expectation.js";
import { likelyForms, membersOf } from "./members.js";
import { addTo, divide, emptySlot, splitFirst, type Slot } from "./slot.js";
import type { Entry, Style } from "./style.js";
import { isFile } from "../codecs/file.js";
import type { Fields } from "../model/layout.js";
import type { Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import { Source } from "../model/source.js";
import { setOwn } from "../values/objects.js";

const INDEX = /^(?:0|[1-9]\d{0,8})$/;

/** A browser sends a file input that was left empty as a file with no name and no bytes. */
const isEmptyFile = (entry: unknown): boolean => isFile(entry) && !entry.name && !entry.size;

const isBoolean = (codec: Node): boolean =>
  codec.kind === "enum"
    ? codec.entries.every(({ wire }) => wire === true)
    : codec.kind === "boolean";

class Assembly {
  /** For each object, the keys that came more often than it can take. */
  readonly repeats = new Map<object, string[]>();
  /** The member being assembled has too many values. The object that holds it takes note. */
  private repeated = false;

  constructor(
    private readonly style: Style,
    private readonly run: Run,
  ) {}

  /** The wire value of a slot, or `undefined` where it counts as absent. */
  value(slot: Slot, expected: Expectation, depth: number): unknown {
    const { values, below } = slot;
    // Decoding ends the call when it gets this deep.
    if (depth > this.run.maxDepth && below.size) return takesKeys(expected) ? {} : [];
    if (below.size) {
      const wire = this.indexed(slot, expected, depth) ?? this.object(slot, expected, depth);
      this.repeated ||= values.some((value) => value !== "");
      return wire;
    }
    if (expected.lists.length || expected.anything) {
      const items = expected.lists.length ? this.split(values) : values;
      const single = items.length === 1 && (expected.anything || expected.scalars.length);
      if (!single) return this.list(items, expected);
    }
    this.repeated ||= values.length > 1;
    return this.scalar(values[0], expected);
  }

  object(slot: Slot, all: Expectation, depth: number): Fields {
    const members = membersOf(slot, all, this.style);
    const likely = { objects: likelyForms(all.objects, members, this.run), records: all.records };
    const { repeated } = this;
    const wire: Fields = {};
    for (const [key, member] of members) {
      const codecs = codecsAtKey(likely, key);
      const isTag = all.objects.some(({ tags }) => tags.some(([name]) => name === key));
      const undeclared = !codecs.length && !isTag;
      if (undeclared && this.style.ambient && !all.anything) continue;
      const expected = expectationOf(codecs);
      this.repeated = false;
      const item = this.value(
        member,
        undeclared ? { ...expected, anything: true, blank: true } : expected,
        depth + 1,
      );
      if (this.repeated) (this.repeats.get(wire) ?? this.noteRepeats(wire)).push(key);
      // A repeat is reported only for a key that is there.
      if (item !== undefined || this.repeated) setOwn(wire, key, item ?? member.values.at(-1));
    }
    this.repeated = repeated;
    const [form, other] = likely.objects;
    if (form && !other) fillAbsent(wire, form.layout, this.style);
    return wire;
  }

  private noteRepeats(wire: Fields): string[] {
    const keys: string[] = [];
    this.repeats.set(wire, keys);
    return keys;
  }

  private scalar(entry: Entry | undefined, { blank, scalars }: Expectation): unknown {
    if (entry === "" ? !blank : isEmptyFile(entry)) return undefined;
    const ticked = entry === "on" && this.style.checkboxes && !blank && scalars.some(isBoolean);
    return ticked || entry;
  }

  private split(values: readonly Entry[]): readonly Entry[] {
    if (this.style.lists === "repeated") return values;
    return values.flatMap<Entry>((value) =>
      typeof value !== "string" ? value : value ? value.split(",").map((item) => item.trim()) : [],
    );
  }

  /** A blank item is left out of an array. In a tuple it must keep the others in their places. */
  private list(entries: readonly Entry[], expected: Expectation): unknown[] | undefined {
    if (!expected.lists.length) return [...entries];
    const items = entries.map((entry, index) =>
      this.scalar(entry, expectationOf(codecsAtIndex(expected, index))),
    );
    const present = items.filter((item) => item !== undefined);
    if (!present.length) return undefined;
    const placed = expected.lists.some((list) => list.kind === "tuple");
    return placed ? items.map((item, index) => item ?? entries[index]) : present;
  }

  /** A list whose items have keys of their own: `items.0.sku`. Gaps in an array are closed. */
  private indexed(slot: Slot, expected: Expectation, depth: number): unknown[] | undefined {
    if (!expected.lists.length) return undefined;
    const slots = divide(slot, (key) => splitFirst(key, this.style.separator ?? "."));
    if (![...slots.keys()].every((key) => INDEX.test(key))) return undefined;
    const places = Math.max(
      ...expected.lists.map((list) => (list.kind === "tuple" ? list.items.length : 0)),
    );
    for (let index = 0; index < places; index++) {
      if (!slots.has(String(index))) slots.set(String(index), emptySlot());
    }
    const items: unknown[] = [];
    for (const [, child] of [...slots].sort(([a], [b]) => Number(a) - Number(b))) {
      const inside = expectationOf(codecsAtIndex(expected, items.length));
      const item = this.value(child, inside, depth + 1);
      if (item !== undefined) items.push(item);
      else if (items.length < places) items.push(impliedValue(inside, this.style));
    }
    return items;
  }
}

/** The side table of entries. They hold no bare numbers, and have no lines to point at. */
class RepeatedEntries extends Source {
  readonly rounded = false;

  constructor(readonly repeats: Source["repeats"]) {
    super();
  }

  digits(): undefined {}

  locate(): void {}
}

/** The wire object that entries stand for. It readies the run to decode that object. */
export function assemble(
  node: Node,
  entries: Iterable<readonly [string, Entry]>,
  style: Style,
  run: Run,
): Fields {
  const root = emptySlot();
  for (const [key, value] of entries) addTo(root, key, [value]);
  const assembly = new Assembly(style, run);
  run.coerce = true;
  const wire = assembly.object(root, expectationOf([node]), 0);
  run.source = new RepeatedEntries(assembly.repeats);
  return wire;
}
