// The names of the conversions, and the facts about each that other modules need.

/** Who owns the base codec of a conversion. */
type Base =
  /** The conversion does, as with the string under a date. Derived codecs never look into it. */
  | "private"
  /** The user does, and the parts of a typed value are passed to it unchanged. */
  | "direct"
  /** The user does, and values pass through the user's code, which may need every field. */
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
  transform: "behind code",
  transformAsync: "behind code",
  /** Also `preprocess`, which is a `transform` of `any` piped into its codec. */
  pipe: "behind code",
  /** `fromStandard`. */
  standard: "private",
  /** `instanceOf`. */
  instance: "private",
  /** A masked field in a view. */
  masked: "direct",
  /** A part of `forStrictOutput`. */
  strict: "private",
} as const satisfies Record<string, Base>;

export type ConversionName = keyof typeof CONVERSION_BASES;

/** What a conversion's typed values are, which decides the rules that can be applied to it. */
export type TypedSide =
  | "date"
  | "bytes"
  | "url"
  | "set"
  | "map"
  | "object"
  /** Those of its base. */
  | "base"
  /** Not known until a value is seen. */
  | "any";
