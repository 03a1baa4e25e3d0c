import { quoteWhole } from "@twoway/parser/internal";
import { classNameOf } from "../values/objects.js";

const LONGEST_QUOTE = 40;

/** A short, escaped piece of a scalar. */
export function quote(value: unknown): string {
  const text = Object.is(value, -0) ? "-0" : String(value);
  const piece = text.slice(0, LONGEST_QUOTE);
  const escaped = quoteWhole(piece);
  return (typeof value === "string" ? escaped : escaped.slice(1, -1)) + (piece < text ? "…" : "");
}

/** The JSON type of a value, or its JavaScript type where it has none. */
export function typeOf(value: unknown): string {
  return value === null ? "null" : Array.isArray(value) ? "array" : typeof value;
}

/** What came, for a message: `the string "9.50"`, `an array`, `a Date`. */
export function describeValue(value: unknown): string {
  const type = typeOf(value);
  if (value == null || type === "boolean") return String(value);
  if (type === "string" || type === "number" || type === "bigint")
    return `the ${type} ${quote(value)}`;
  const name = classNameOf(value);
  return withArticle(type === "object" && name !== "Object" ? quote(name).slice(1, -1) : type);
}

export function withArticle(noun: string): string {
  return (/^[aeio]/i.test(noun) ? "an " : "a ") + noun;
}
