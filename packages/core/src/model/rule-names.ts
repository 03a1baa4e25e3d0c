import type { FormatName } from "../issues/params.js";

/**
 * The rules other than formats. Except for the last two, each is named after the function that
 * makes it.
 */
export const RULE_NAMES = [
  "min",
  "max",
  "gt",
  "lt",
  "multipleOf",
  "minLength",
  "maxLength",
  "length",
  "unique",
  "pattern",
  "startsWith",
  "endsWith",
  "includes",
  "trim",
  "lowercase",
  "uppercase",
  "normalize",
  "refine",
  "refineAsync",
  "warn",
  // Any rule from `defineRule`.
  "defined",
  // What `fromJsonSchema` has no other rule for.
  "schema",
] as const;

export type RuleName = FormatName | (typeof RULE_NAMES)[number];
