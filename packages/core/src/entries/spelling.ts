// Normalises how people and browsers spell one value. A spelling is changed only where the codec
// accepts no free text, so a value that is valid as it came is still read that way.
import type { Expectation } from "./expectation.js";
import type { Entry, Style } from "./style.js";
import { isBlob } from "../codecs/file.js";
import { hasCodePoints } from "../formats/code-points.js";

const TRUE = /^(?:true|1|yes|on)$/i;
const FALSE = /^(?:false|0|no|off)$/i;
/** HTML's numbers, and a plus sign: `08`, `.5`, `5.`, `+1e3`. */
const NUMBER = /^(?:\+|(-))?(?=\.?\d)(\d*)(?:\.(\d*))?(e[+-]?\d+)?$/i;

/**
 * A browser sends a file input that was left empty as a file with no name and no bytes. On its way
 * to a Next.js server action, that file gets the name "undefined".
 */
export function isEmptyFile(entry: unknown): boolean {
  if (!isBlob(entry) || entry.size) return false;
  const { name } = entry as Partial<File>;
  return !name || name === "undefined";
}

/** Whether a control was left empty. */
export function isBlank(entry: Entry): boolean {
  return typeof entry === "string" ? !entry.trim() : isEmptyFile(entry);
}

function respellNumber(text: string): string | undefined {
  const [matched, minus = "", whole = "", fraction, exponent = ""] = NUMBER.exec(text) ?? [];
  if (!matched) return undefined;
  return `${minus}${whole.replace(/^0+/, "") || 0}${fraction ? `.${fraction}` : ""}${exponent}`;
}

/** An entry in the spelling that the codec reads. */
export function respell(entry: Entry, expected: Expectation, style: Style): string | File {
  if (entry === null) return expected.booleans && !expected.blank ? "true" : "";
  if (typeof entry !== "string" || !style.lenient || !expected.scalars.length) return entry;
  if (expected.text) {
    // A browser counts a line break as one character, and then sends two.
    const tooLong = entry.includes("\r\n") && hasCodePoints(entry, expected.maxLength + 1);
    return tooLong ? entry.replaceAll("\r\n", "\n") : entry;
  }
  const { words } = expected;
  if (words.has(entry.toLowerCase())) return entry;
  const text = entry.trim();
  if (words.has(text.toLowerCase())) return text;
  const number = expected.numbers ? respellNumber(text) : undefined;
  if (number !== undefined || !expected.booleans) return number ?? text;
  return TRUE.test(text) ? "true" : FALSE.test(text) ? "false" : text;
}

/**
 * Whether these are a hidden input and its ticked checkbox. Rails and PHP forms put the hidden one
 * first, and ASP.NET puts it last.
 */
export function isTickedPair(entries: readonly Entry[], expected: Expectation): boolean {
  const { booleans, numbers, text, lists } = expected;
  if (entries.length !== 2 || !booleans || numbers || text || lists.length) return false;
  const texts = entries.filter((entry) => typeof entry === "string");
  return texts.some((one) => TRUE.test(one)) && texts.some((one) => !one || FALSE.test(one));
}

/** Whether the commas in a list's only value stand between items, as `qs` and Spring write them. */
export function hasCommasBetween(text: string, item: Expectation, style: Style): boolean {
  if (item.text || !item.scalars.length || !text.includes(",") || /^\s*[[{]|"/.test(text))
    return false;
  if (item.words.has(text.toLowerCase())) return false;
  // Typed into a form, `1,5` may be one and a half.
  const fractions = item.scalars.some(({ kind }) => kind === "number" || kind === "decimal");
  return !(style.checkboxes && fractions && /^\s*-?\d+,\d+\s*$/.test(text));
}
