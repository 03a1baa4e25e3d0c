import { headerCharacter, headerSpace, type BuiltInReport } from "@twoway/core/internal";
import type { HeadersInput } from "../contract/payloads.js";

export type HeaderList = [name: string, value: string][];

export function isHeaderName(name: string): boolean {
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name);
}

/**
 * Why a header value would not arrive unchanged, if so. The value may be secret, so is not quoted.
 */
export function headerFault(value: string): BuiltInReport | undefined {
  if (/[^\t -~\x80-\xff]/.test(value)) return headerCharacter();
  return /^[ \t]|[ \t]$/.test(value) ? headerSpace() : undefined;
}

/** Headers in any of their forms as a list, with names in lower case. Throws for what cannot be sent. */
export function listHeaders(headers: HeadersInput | undefined): HeaderList {
  const list: HeaderList = [];
  if (!headers) return list;
  const entries: Iterable<readonly [string, unknown]> =
    Symbol.iterator in headers ? (headers as Headers) : Object.entries(headers);
  for (const [name, values] of entries) {
    if (values === undefined) continue;
    for (const value of [values].flat()) {
      const fault = !isHeaderName(name)
        ? "that is no header name"
        : typeof value === "string"
          ? headerFault(value)?.message
          : "its value is no string";
      if (fault) throw new TypeError(`the header ${JSON.stringify(name)} cannot be sent: ${fault}`);
      list.push([name.toLowerCase(), value as string]);
    }
  }
  return list;
}
