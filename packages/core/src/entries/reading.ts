// The two ways to read entries: in full, and only to check what `encodeEntries` has written.
import type { Reading } from "./assemble.js";
import { EntrySideTable } from "./entry-side-table.js";
import type { Expectation } from "./expectation.js";
import { SERVICE_LINK } from "./hints.js";
import { InputSideTable } from "./input-side-table.js";
import { keyMatcherFor, type KeyMatcher } from "./key-matcher.js";
import { startsStep, type Slot } from "./slot.js";
import { separatorOf, type Entry, type Style } from "./style.js";
import { unnumbered } from "./unnumbered-rows.js";
import { isFile } from "../codecs/file.js";

/**
 * The text of each JSON file that was sent where the codec expects no file. `assemble` adds the
 * files that it meets, with no text. An async caller then reads them and assembles again.
 */
export type JsonParts = Map<File, string | undefined>;

const JSON_TYPE = /^application\/(?:[\w.-]+\+)?json\s*(?:;|$)/i;

/** The text of a JSON part, where the codec has an object, a list or a `jsonString`. */
function textOf(
  entry: Entry,
  { scalars, anything }: Expectation,
  parts: JsonParts,
): string | undefined {
  if (!isFile(entry) || !JSON_TYPE.test(entry.type)) return undefined;
  if (scalars.some(({ kind }) => kind === "file")) return undefined;
  // A part with no file name was sent as text.
  const upload = anything || scalars.some(({ kind }) => kind !== "quoted");
  if (upload && entry.name) return undefined;
  if (!parts.has(entry)) parts.set(entry, undefined);
  return parts.get(entry);
}

/** Whether an undeclared key at the top looks meant for a field: `page[size]`, `DB_HOST`. */
function isNearField(name: string, matcher: KeyMatcher, style: Style): boolean {
  for (let at = Math.min(name.length - 1, matcher.longest); at > 0; at--) {
    const nests = startsStep(name, at, separatorOf(style));
    if (!nests && !(style.foldNested && name[at] === "_")) continue;
    const head = matcher.find(name.slice(0, at), true);
    if (head === undefined) continue;
    if (nests || keyMatcherFor(matcher.inside(head), style).find(name.slice(at + 1), true))
      return true;
  }
  return false;
}

function isServiceLink({ values: [value] }: Slot): boolean {
  return typeof value === "string" && SERVICE_LINK.test(value);
}

/** Reads every spelling. Without `parts`, no file counts as JSON. */
export function fullReading(style: Style, parts?: JsonParts): Reading {
  const sideTable = new InputSideTable();
  return {
    sideTable,
    unnumbered,
    parseJson: (text) => sideTable.parseJson(text),
    textOf: parts && ((entry, expected) => textOf(entry, expected, parts)),
    isStray: (key, slot, matcher) => isNearField(key, matcher, style) && !isServiceLink(slot),
  };
}

/**
 * Reads what `encodeEntries` has written. That holds no unnumbered rows and no JSON, so where a key
 * or a value looks like one, the value is lost. It is then enough to give something else than what
 * was written, and the details do not matter.
 */
export function checkReading(): Reading {
  return {
    sideTable: new EntrySideTable(),
    unnumbered: () => ({ slots: [] }),
    parseJson(text) {
      try {
        return { value: JSON.parse(text) };
      } catch {
        return undefined;
      }
    },
  };
}
