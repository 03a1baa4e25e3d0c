// What this package knows of each rule and conversion. The formats are in `shape/formats/`.
import type { ConversionName, FormatName, RuleName, TypedSide } from "@twoway/core/internal";
import type { End } from "./numbers/range.js";

export interface RuleFacts {
  /** It changes the value, and refuses none. */
  readonly tidies?: true;
  /** It bounds the value at this end. `open` leaves the bound itself out. */
  readonly range?: { readonly end: End; readonly open: boolean };
  /** It also runs on `null`, which other rules let through. */
  readonly checksNull?: true;
  /**
   * It is the user's own check, which appears in a JSON Schema only if it has `jsonSchema`
   * keywords.
   */
  readonly isUserCheck?: true;
  /** It has the option `id`. */
  readonly takesId?: true;
}

const RULES: Readonly<Record<Exclude<RuleName, FormatName>, RuleFacts>> = {
  min: { range: { end: "lower", open: false } },
  max: { range: { end: "upper", open: false } },
  gt: { range: { end: "lower", open: true } },
  lt: { range: { end: "upper", open: true } },
  multipleOf: {},
  minLength: {},
  maxLength: {},
  length: {},
  unique: {},
  pattern: {},
  startsWith: {},
  endsWith: {},
  includes: {},
  trim: { tidies: true },
  lowercase: { tidies: true },
  uppercase: { tidies: true },
  normalize: { tidies: true, takesId: true },
  refine: { checksNull: true, isUserCheck: true, takesId: true },
  refineAsync: { checksNull: true, isUserCheck: true, takesId: true },
  warn: {},
  defined: { isUserCheck: true },
  schema: { checksNull: true },
};

/** A format has no such facts, nor has a rule from a snapshot that this version does not know. */
export function ruleFacts(name: string): RuleFacts {
  return Object.hasOwn(RULES, name) ? RULES[name as keyof typeof RULES] : {};
}

/**
 * The conversions that take a base of any kind, so a snapshot must store the base too. Every other
 * conversion is one fixed codec, stored by name.
 */
export const COMPOSED = {
  set: { gives: "set", restored: "itself" },
  map: { gives: "map", restored: "itself" },
  custom: { gives: "any", restored: "stand-in", takesId: true },
  class: { gives: "any", restored: "stand-in", takesId: true },
  transform: { gives: "any", restored: "stand-in", takesId: true },
  transformAsync: { gives: "any", restored: "stand-in", takesId: true },
  pipe: { gives: "any", restored: "stand-in" },
  standard: { gives: "any", restored: "stand-in" },
  instance: { gives: "any", restored: "stand-in" },
  masked: { gives: "base", restored: "stand-in", typedIsJson: true },
  strict: { gives: "object", restored: "stand-in", typedIsJson: true },
} as const satisfies Partial<Record<ConversionName, ConversionFacts>>;

export interface ConversionFacts {
  readonly gives: TypedSide;
  /** Whether a snapshot gets the library's own conversion back, or a stand-in. */
  readonly restored: "itself" | "stand-in";
  /** It has the option `id`. */
  readonly takesId?: true;
  /** The schema of its base describes its typed side. */
  readonly typedIsJson?: true;
}

export function composedFacts(name: string): ConversionFacts | undefined {
  return Object.hasOwn(COMPOSED, name) ? COMPOSED[name as keyof typeof COMPOSED] : undefined;
}
