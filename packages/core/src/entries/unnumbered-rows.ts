// Rows with no index in their keys: `items[][sku]` and `items[sku]`.
import { impliedValue } from "./absence.js";
import { codecsAtIndex, expectationOf, type Expectation } from "./expectation.js";
import { keyMatcherFor } from "./key-matcher.js";
import { fixedLengthOf, INDEX, type Rows } from "./rows.js";
import { addTo, emptySlot, splitFirst, type Part, type Slot } from "./slot.js";
import { isTickedPair } from "./spelling.js";
import { separatorOf, type Style } from "./style.js";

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
export function unnumbered(parts: readonly Part[], row: Expectation, style: Style): Rows {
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
