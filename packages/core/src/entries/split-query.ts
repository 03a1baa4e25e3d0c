import type { Entry } from "./style.js";

/** The entry that could not be read. It has no `key` where the key itself is malformed. */
export interface Malformed {
  readonly key?: string;
}

/**
 * The entries of a query or a URL-encoded form. Unlike `URLSearchParams`, it tells `verbose` from
 * `verbose=`. `unescape` gives the text behind percent escapes, or `undefined` for malformed ones.
 */
export function splitQuery(
  query: string,
  unescape: (text: string) => string | undefined,
): [key: string, value: Entry][] | Malformed {
  const entries: [string, Entry][] = [];
  for (const piece of query.replaceAll("+", " ").split("&")) {
    if (!piece) continue;
    const equals = piece.indexOf("=");
    const key = unescape(equals < 0 ? piece : piece.slice(0, equals));
    if (key === undefined) return {};
    const value = equals < 0 ? null : unescape(piece.slice(equals + 1));
    if (value === undefined) return { key };
    entries.push([key, value]);
  }
  return entries;
}
