// Puts a sentence into one language.
import type { LocaleWords } from "@twoway/core/internal";
import type { Argument, Sentence } from "./sentence.js";

const DAY = 86_400_000;
const SIZE_UNITS = ["kilobyte", "megabyte", "gigabyte"] as const;

const fillIn = (text: string, fillings: readonly string[]): string =>
  text.replace(/\{(\d)\}/g, (whole, index: string) => fillings[Number(index)] ?? whole);

function numberText(value: number | string, language: string): string {
  // A bound of four digits is often a year, which is never grouped.
  const grouping = /^\d{4}$/.test(String(value)) ? { useGrouping: false } : {};
  if (typeof value === "string" && /^-?\d+$/.test(value))
    return BigInt(value).toLocaleString(language, grouping);
  // Without this option, `Intl` would round a bound to three decimals.
  const options = { ...grouping, maximumSignificantDigits: 21 };
  return new Intl.NumberFormat(language, options).format(value as number);
}

/** Midnight in UTC stands for a day. Any other instant is shown in local time, with the zone's name. */
function dateText(iso: string, language: string): string {
  const date = new Date(iso);
  const options: Intl.DateTimeFormatOptions =
    date.getTime() % DAY ? { timeStyle: "long" } : { timeZone: "UTC" };
  return date.toLocaleString(language, { dateStyle: "long", ...options });
}

/** In the largest unit that needs one decimal at most. People call both 10⁶ and 2²⁰ bytes a megabyte. */
function sizeText(bytes: number, language: string): string {
  for (let power = SIZE_UNITS.length; power > 0; power--) {
    const size = [1000 ** power, 1024 ** power].find(
      (one) => bytes >= one && !((bytes * 10) % one),
    );
    const unit = SIZE_UNITS[power - 1];
    if (size) return (bytes / size).toLocaleString(language, { style: "unit", unit });
  }
  return bytes.toLocaleString(language, { style: "unit", unit: "byte", unitDisplay: "long" });
}

function textOf(argument: Argument, words: LocaleWords): string {
  const { language } = words;
  if (typeof argument === "string") return argument;
  if (typeof argument === "number") return numberText(argument, language);
  if ("digits" in argument) return numberText(argument.digits, language);
  if ("date" in argument) return dateText(argument.date, language);
  if ("bytes" in argument) return sizeText(argument.bytes, language);
  if ("quoted" in argument) return fillIn(words.quoted, [argument.quoted]);
  if ("fileKind" in argument) return words[argument.fileKind];
  const items = argument.anyOf.map((item) => textOf(item, words));
  return new Intl.ListFormat(language, { type: "disjunction" }).format(new Set(items));
}

export function render([entry, ...fillings]: Sentence, words: LocaleWords): string {
  // Words that no type checker has seen may lack the entry.
  const forms = words[entry] ?? words.invalid;
  const text =
    typeof forms === "string"
      ? forms
      : (forms[new Intl.PluralRules(words.language).select(Number(fillings[0]))] ?? forms.other);
  return fillIn(
    text,
    fillings.map((filling) => textOf(filling, words)),
  );
}
