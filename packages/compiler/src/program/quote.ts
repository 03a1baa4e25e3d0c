// The only way by which a key or a literal reaches generated code.
import type { Scalar } from "@twoway/core/internal";
import { unicodeEscape } from "@twoway/parser/internal";

/** The source of a constant: one line of ASCII that is safe in a script element and a comment. */
export function quote(value: Scalar | bigint | undefined): string {
  if (typeof value === "string") {
    return JSON.stringify(value).replace(/[^ -~]|<|(?<=\*)\//g, unicodeEscape);
  }
  if (typeof value === "object" && value) throw new TypeError("only a scalar can be quoted");
  const source = Object.is(value, -0)
    ? "-0"
    : String(value) + (typeof value === "bigint" ? "n" : "");
  return source.startsWith("-") ? `(${source})` : source;
}

/** A key in an object literal. Without brackets, `"__proto__"` would set the prototype. */
export function quoteKey(key: string): string {
  return key === "__proto__" ? `[${quote(key)}]` : quote(key);
}
