// What is known about each format, beside its test.
import { once, type FormatName } from "@twoway/core/internal";
import { sameJson } from "../../callbacks/constants.js";
import { ADDRESSES } from "./addresses.js";
import { ENCODINGS } from "./encodings.js";
import type { FormatFacts, FormatTable, FormatUse } from "./format-facts.js";
import { IDENTIFIERS } from "./identifiers.js";
import { TIMES } from "./times.js";

/** The conversions whose wire value is a string of one format. */
export type TextConversion = "date" | "bytes" | "url";

/**
 * By rule name. A conversion has two entries: `date` for what it reads, `written date` for what it
 * writes.
 */
const table = /*#__PURE__*/ once(
  (): FormatTable<FormatName | TextConversion | `written ${TextConversion}`> => ({
    ...ADDRESSES,
    ...IDENTIFIERS,
    ...TIMES,
    ...ENCODINGS,
  }),
);

export const formatNames = (): string[] => Object.keys(table());

export const isFormat = (name: string): boolean => Object.hasOwn(table(), name);

const known = /*#__PURE__*/ new WeakMap<FormatUse, FormatFacts>();

export function formatFacts(format: FormatUse): FormatFacts {
  const entry = table()[format.name as FormatName];
  if (typeof entry !== "function") return entry;
  if (!known.has(format)) known.set(format, entry((format.params ?? {}) as never));
  return known.get(format)!;
}

/** The format that JSON Schema calls by this name. */
export function formatOfKeyword(keyword: unknown): FormatUse | undefined {
  return keyword === undefined
    ? undefined
    : formatNames()
        .map((name) => ({ name }))
        .find((one) => formatFacts(one).keyword === keyword);
}

/** Whether every string of one format is known to have the other, with no look at patterns. */
export function impliesFormat(own: FormatUse, wanted: FormatUse): boolean {
  const { covers } = formatFacts(wanted);
  return [own, ...(formatFacts(own).implies ?? [])].some(
    ({ name, params = {} }) =>
      name === wanted.name && (covers?.(params as never) ?? sameJson(params, wanted.params ?? {})),
  );
}
