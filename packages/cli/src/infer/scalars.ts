// Finds the narrowest codec that holds some numbers or strings without loss.
import {
  compareDecimals,
  isIsoDate,
  isIsoDateTime,
  isUuid,
  parseInstant,
} from "@twoway/core/internal";
import type { NumberKind, Numbers, StringKind } from "./inferred-type.js";

/**
 * Whether the text is a double printed to some precision, such as `0.1` or `0.10000000000000001`.
 */
function isDouble(text: string): boolean {
  const double = Number(text);
  if (!Number.isFinite(double)) return false;
  if (compareDecimals(String(double), text) === 0) return true;
  const digits = text.replace(/e.*|[-.]/gi, "").replace(/^0+/, "").length;
  if (double === 0 || digits > 99) return false;
  // JavaScript rounds a half up, and C rounds it to even.
  const half = double.toPrecision(digits + 1).replace(/5(?=e|$)/, "0");
  return [double.toPrecision(digits), half].some((printed) => compareDecimals(printed, text) === 0);
}

function kindOfNumber(text: string): NumberKind {
  if (!/^-?\d+$/.test(text) || text === "-0") return isDouble(text) ? "number" : "decimal";
  if (Number.isSafeInteger(Number(text))) return "int";
  const value = BigInt(text);
  if (BigInt.asIntN(64, value) === value) return "int64";
  // `bigint` would write it back as a string.
  return BigInt.asUintN(64, value) === value ? "uint64" : "decimal";
}

/** The widest first. */
const INTEGERS: readonly NumberKind[] = ["uint64", "int64", "int"];

export function joinNumbers(a: Numbers, b: Numbers): Numbers {
  const negative = a.negative || b.negative;
  const kinds = [a.kind, b.kind];
  if (kinds.every((kind) => INTEGERS.includes(kind))) {
    const kind = INTEGERS.find((integer) => kinds.includes(integer))!;
    return { kind: kind === "uint64" && negative ? "decimal" : kind, negative };
  }
  const fitsDouble = kinds.every((kind) => kind === "int" || kind === "number");
  return { kind: fitsDouble ? "number" : "decimal", negative };
}

export function numbersOf(texts: readonly string[]): Numbers {
  return texts
    .map((text) => ({ kind: kindOfNumber(text), negative: text.startsWith("-") }))
    .reduce(joinNumbers);
}

/** A `Date` keeps neither an offset nor anything finer than a millisecond. */
const HELD_BY_DATE = /:\d\d(?:\.\d{1,3}0*)?(?:Z|\+00:00)$/i;

function kindOfString(text: string): StringKind {
  if (isIsoDateTime(text)) {
    return HELD_BY_DATE.test(text) && !Number.isNaN(parseInstant(text)) ? "date" : "isoDateTime";
  }
  if (isIsoDate(text)) return "isoDate";
  return isUuid(text) ? "uuid" : "string";
}

export function joinStrings(a: StringKind, b: StringKind): StringKind {
  if (a === b) return a;
  return [a, b].every((kind) => kind === "date" || kind === "isoDateTime")
    ? "isoDateTime"
    : "string";
}

export function stringsOf(texts: readonly string[]): StringKind {
  return texts.map(kindOfString).reduce(joinStrings);
}
