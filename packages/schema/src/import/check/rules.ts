// The keywords that are rules of ours.
import {
  ARRAY,
  gt,
  lt,
  max,
  maxLength,
  min,
  minLength,
  multipleOf,
  NUMBER,
  OBJECT,
  pattern,
  STRING,
  unique,
  type RuleDefinition,
} from "@twoway/core/internal";
import { expressionOf } from "../../patterns/foreign.js";
import type { Schema } from "../schema.js";
import { formatRule } from "./formats.js";

/** A schema's rules for values of one JSON type. */
export function rulesOf(schema: Schema, type: number): RuleDefinition[] {
  const rules: unknown[] = [];
  const add = <T>(value: T | undefined, make: (value: T) => unknown): void => {
    if (value !== undefined) rules.push(make(value));
  };
  if (type === NUMBER) {
    add(schema.minimum, min);
    add(schema.exclusiveMinimum, gt);
    add(schema.maximum, max);
    add(schema.exclusiveMaximum, lt);
    add(schema.multipleOf, multipleOf);
  } else if (type === STRING) {
    add(schema.minLength || undefined, minLength);
    add(schema.maxLength, maxLength);
    add(schema.pattern, (source) => pattern(expressionOf(source)));
    add(schema.format, formatRule);
  } else if (type === ARRAY) {
    add(schema.minItems || undefined, minLength);
    add(schema.maxItems, maxLength);
    add(schema.uniqueItems, () => unique());
  } else if (type === OBJECT) {
    add(schema.minProperties || undefined, minLength);
    add(schema.maxProperties, maxLength);
  }
  return rules.filter(Boolean) as RuleDefinition[];
}
