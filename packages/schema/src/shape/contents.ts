// The ways in which a string can encode another value.
import { fromBase64, JSON_NUMBER, parseInstant, toBase64, type Step } from "@twoway/core/internal";
import { parseJson, RawNumber, stringifyJson } from "@twoway/parser/internal";
import { isWireNumber } from "../numbers/exact.js";
import type { Content, Shape } from "./shape.js";

/** No sample or witness holds a longer string or list. */
export const MAX_LENGTH = 2_000_000;

export const numeral = (shape: Shape): Content => ({
  via: "numeral",
  shape,
  read: (text) => (JSON_NUMBER.test(text) ? new RawNumber(text) : undefined),
  write: (value) => (isWireNumber(value) ? String(value) : undefined),
});

export const jsonText = (shape: Shape): Content => ({
  via: "json",
  shape,
  read(text) {
    try {
      return parseJson(text, { numbers: "raw" });
    } catch {
      return undefined;
    }
  },
  write: (value) => stringifyJson(value),
});

/** A date and time, as milliseconds since 1970. */
export const instant = (shape: Shape): Content => ({
  via: "instant",
  shape,
  read: (text) => (Number.isNaN(parseInstant(text)) ? undefined : parseInstant(text)),
  write: (value) => new Date(Number(String(value))).toJSON() ?? undefined,
});

/** Base64, as its number of bytes. */
export const byteCount = (shape: Shape): Content => ({
  via: "size",
  shape,
  read: (text) => fromBase64(text)?.length,
  write: (count) =>
    Number(count) <= MAX_LENGTH ? toBase64(new Uint8Array(Number(count))) : undefined,
});

export const tidied = (steps: readonly Pick<Step, "name" | "tidy">[], shape: Shape): Content => ({
  via: steps.map((step) => step.name).join(" "),
  shape,
  read: (text) => steps.reduce<unknown>((value, step) => step.tidy?.(value as never), text),
  write: (value) => (typeof value === "string" ? value : undefined),
});

export const isTidying = ({ via }: Content): boolean => /^(trim|lowercase|uppercase)/.test(via);
