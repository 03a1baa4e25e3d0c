// Lists whose items have keys of their own: `items[0][sku]`, `items[][sku]` and `items[sku]`.
import { expectationOf, takesKeys, type Expectation } from "./expectation.js";
import { keyMatcherFor } from "./key-matcher.js";
import { divide, emptySlot, splitFirst, type Part, type Slot } from "./slot.js";
import { separatorOf, type Style } from "./style.js";

/** Rails numbers a new row with a timestamp, so an index may be of any size. */
export const INDEX = /^(?:0|[1-9]\d*)$/;

export interface Rows {
  readonly slots: Slot[];
  /** The rows had no numbers, and their keys could be divided among them in another way. */
  readonly ambiguous?: boolean;
}

/** Divides the keys of rows that have no numbers. */
export type RowSplitter = (parts: readonly Part[], row: Expectation, style: Style) => Rows;

const itemOf = ({ lists }: Expectation): Expectation =>
  expectationOf(lists.flatMap((list) => list.children()));

/** How many items of a list have fixed indexes, as those of a tuple do. */
export function fixedLengthOf({ lists }: Expectation): number {
  return Math.max(0, ...lists.map((list) => (list.kind === "tuple" ? list.items.length : 0)));
}

/** Gaps between an array's indexes are closed. */
function numbered(slots: Map<string, Slot>, expected: Expectation): Rows | undefined {
  if (![...slots.keys()].every((key) => INDEX.test(key))) return undefined;
  for (let index = fixedLengthOf(expected); index--;) {
    if (!slots.has(String(index))) slots.set(String(index), emptySlot());
  }
  const sorted = [...slots].sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1));
  return { slots: sorted.map(([, slot]) => slot) };
}

/** ASP.NET gives rows any label, and lists the labels: `items.Index=a7&items[a7].Sku=x`. */
function labelled(slots: Map<string, Slot>): Rows | undefined {
  const index = slots.get("Index") ?? slots.get("index");
  if (!index || index.below.length || slots.size < 2) return undefined;
  const rows = new Set(index.values.map((label) => typeof label === "string" && slots.get(label)));
  const found = [...rows].filter((row): row is Slot => !!row && row !== index);
  return found.length === slots.size - 1 ? { slots: found } : undefined;
}

/** The items that the keys below a slot spell, or `undefined` where they spell no list. */
export function rowsOf(
  slot: Slot,
  expected: Expectation,
  style: Style,
  unnumbered: RowSplitter,
): Rows | undefined {
  const { below } = slot;
  const { lists, anything } = expected;
  if (below.every(([rest]) => rest.startsWith("[]"))) {
    const parts = below.map(([rest, entry]): Part => [rest.slice(2), entry]);
    return unnumbered(parts, anything ? expected : itemOf(expected), style);
  }
  if (!lists.length && !anything) return undefined;
  const slots = divide(slot, (rest) => splitFirst(rest, separatorOf(style)));
  if (!lists.length) {
    // With no list codec as a guide, only `[0]`, `[1]` and so on with no gap make a list.
    const counted = [...slots.keys()].every((key, index) => key === String(index));
    return counted && below.every(([rest]) => rest[0] === "[")
      ? { slots: [...slots.values()] }
      : undefined;
  }
  const rows = numbered(slots, expected) ?? labelled(slots);
  if (rows || takesKeys(expected)) return rows;
  // The "repeat" format of `qs` has no step for the row: `photos[name]=a&photos[name]=b`.
  const item = itemOf(expected);
  const matcher = keyMatcherFor(item, style);
  const declared = below.every(([rest]) => matcher.find(matcher.split(rest, false)[0], true));
  return declared ? unnumbered(below, item, style) : undefined;
}
