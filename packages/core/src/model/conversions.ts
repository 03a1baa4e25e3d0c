// The names of the conversions, and what is known of each beside its own code.

/** Whose the base of a conversion is. */
type Base =
  /** The conversion's own, like the string under a date. Nothing that derives a codec looks into it. */
  | "private"
  /** The user's, and the parts of a typed value go to it as they are. */
  | "direct"
  /** The user's, behind the user's code, which may need every field. */
  | "behind code";

export const CONVERSION_BASES = {
  date: "private",
  epochMillis: "private",
  epochSeconds: "private",
  bytes: "private",
  url: "private",
  set: "direct",
  map: "direct",
  custom: "behind code",
  class: "behind code",
  /** `fromStandard`. */
  standard: "private",
  /** A masked field in a view. */
  masked: "direct",
  /** A part of `forStrictOutput`. */
  strict: "private",
} as const satisfies Record<string, Base>;

export type ConversionName = keyof typeof CONVERSION_BASES;

/** What a conversion's typed values are, which decides the rules that may stand on it. */
export type TypedSide =
  | "date"
  | "bytes"
  | "url"
  | "set"
  | "map"
  | "object"
  /** Those of its base. */
  | "base"
  /** Only the values can tell. */
  | "any";
