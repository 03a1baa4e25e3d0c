// Lists whose items have keys of their own: `items[0][sku]`, `items[][sku]` and `items[sku]`.
import { impliedValue } from "./absence.js";
import { codecsAtIndex, expectationOf, takesKeys, type Expectation } from "./expectation.js";
import { keyMatcherFor } from "./key-matcher.js";
import { addTo, divide, emptySlot, splitFirst, type Part, type Slot } from "./slot.js";
import { isTickedPair } from "./spelling.js";
import { separatorOf, type Style } from "./style.js";

/** Rails numbers a new row with a timestamp, so an index may be of any size. */
const INDEX = /^(?:0|[1-9]\d*)$/;

export interface Rows {
  readonly slots: Slot[];
  /** The rows had no numbers, and their keys could be divided among them in another way. */
  readonly ambiguous?: boolean;
}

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

/** Where a key leads inside a row. */
interface Destination {
  readonly path: string;
  readonly at: Expectation;
  /** Every row must have this key. */
  readonly needed: boolean;
}

/** Follows a key into a row. It stops at a list with no index, since that key may repeat. */
function follow(key: string, row: Expectation, style: Style): Destination {
  let [rest, at, path, needed] = [key, row, "", true];
  while (rest && !rest.startsWith("[]")) {
    let [head, tail] = at.lists.length ? splitFirst(rest, separatorOf(style)) : [rest, ""];
    if (at.lists.length && INDEX.test(head)) {
      needed &&= Number(head) < fixedLengthOf(at);
      at = expectationOf(codecsAtIndex(at, Number(head)));
    } else if (at.objects.length + at.records.length) {
      const matcher = keyMatcherFor(at, style);
      [head, tail] = matcher.split(rest, false);
      needed &&= matcher.presence(head) === "required";
      at = matcher.inside(head);
    } else if (at.lists.length) break;
    else needed = false;
    rest = tail;
    path += `${head.length}:${head}`;
  }
  return { path, at, needed: needed && impliedValue(at, style) === undefined };
}

/**
 * Whether a different split into rows would have sent the same keys. With only `name` required,
 * `name, note, name` may have the note in either row. With no key required, `name, note` may be one
 * row or two.
 */
function hasAmbiguousSplit(rows: readonly Map<string, boolean>[]): boolean {
  return rows.some((row, index) => {
    const needs = [...row.values()];
    if (needs.length < 2 || needs.at(-1)) return false;
    const last = [...row.keys()].at(-1) as string;
    return !needs.includes(true) || rows[index + 1]?.has(last) === false;
  });
}

/**
 * Rows with no numbers. As in Rack, a key that the row already has starts the next one, so
 * `name=a, size=1, name=b` is two rows. A key may repeat within a row only with no other key in
 * between, and only for a list, or for a checkbox and its hidden input.
 */
function unnumbered(parts: readonly Part[], row: Expectation, style: Style): Rows {
  const slots: Slot[] = [];
  // For each row, the paths that it has, and whether it needs each.
  const paths: Map<string, boolean>[] = [];
  const oneKey = parts.every(([rest]) => rest === parts[0]?.[0]);
  let previous: string | undefined;
  let ambiguous = false;
  for (const [index, [rest, entry]] of parts.entries()) {
    const { path, at, needed } = follow(rest, row, style);
    const isList = at.lists.length > 0 || (at.anything && rest.includes("[]"));
    const again =
      path === previous &&
      (isList || (!oneKey && isTickedPair([parts[index - 1]?.[1] ?? null, entry], at)));
    let seen = paths.at(-1);
    if (!seen || (seen.has(path) && !again)) {
      slots.push(emptySlot());
      paths.push((seen = new Map<string, boolean>()));
    }
    // The row is itself a list, so the repeated key could as well start a new row.
    ambiguous ||= again && !path;
    previous = path;
    seen.set(path, needed);
    addTo(slots.at(-1) as Slot, rest, entry);
  }
  return { slots, ambiguous: ambiguous || hasAmbiguousSplit(paths) };
}

/** The items that the keys below a slot spell, or `undefined` where they spell no list. */
export function rowsOf(slot: Slot, expected: Expectation, style: Style): Rows | undefined {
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
