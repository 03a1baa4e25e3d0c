/** A workload's data, described once. Every contender's schema is printed from it. */
export type Shape =
  | { readonly kind: Scalar }
  | { readonly kind: "literal"; readonly value: string | null }
  | { readonly kind: "enumOf"; readonly values: readonly string[] }
  | { readonly kind: "array" | "record" | "nullable"; readonly inner: Shape }
  | { readonly kind: "withRule"; readonly inner: Shape; readonly rule: Rule }
  | { readonly kind: "tuple" | "union"; readonly members: readonly Shape[] }
  | { readonly kind: "tagged"; readonly key: string; readonly members: readonly ObjectShape[] }
  | ObjectShape;

export type Scalar = "string" | "number" | "int" | "int64" | "boolean" | "date";

export type Rule =
  | { readonly name: "min" | "max" | "minLength" | "maxLength"; readonly bound: number }
  | { readonly name: "pattern"; readonly pattern: RegExp }
  | { readonly name: "email" | "uuid" };

export interface ObjectShape {
  readonly kind: "object";
  readonly fields: readonly Field[];
}

export interface Field {
  readonly name: string;
  readonly wireName: string;
  readonly optional: boolean;
  readonly shape: Shape;
}

export type Fields = Record<string, Shape | { readonly optional: Shape }>;

export const string: Shape = { kind: "string" };
export const number: Shape = { kind: "number" };
export const int: Shape = { kind: "int" };
export const int64: Shape = { kind: "int64" };
export const boolean: Shape = { kind: "boolean" };
export const date: Shape = { kind: "date" };

export const literal = (value: string | null): Shape => ({ kind: "literal", value });
export const enumOf = (values: readonly string[]): Shape => ({ kind: "enumOf", values });
export const array = (inner: Shape): Shape => ({ kind: "array", inner });
export const record = (inner: Shape): Shape => ({ kind: "record", inner });
export const nullable = (inner: Shape): Shape => ({ kind: "nullable", inner });
export const tuple = (...members: Shape[]): Shape => ({ kind: "tuple", members });
export const optional = (shape: Shape): { optional: Shape } => ({ optional: shape });

export const withRules = (shape: Shape, ...rules: Rule[]): Shape =>
  rules.reduce<Shape>((inner, rule) => ({ kind: "withRule", inner, rule }), shape);

/** A union of scalars that differ in JSON type. */
export const union = (...members: Shape[]): Shape => ({ kind: "union", members });

export function object(fields: Fields, wireName = (name: string) => name): ObjectShape {
  return {
    kind: "object",
    fields: Object.entries(fields).map(([name, field]) => ({
      name,
      wireName: wireName(name),
      optional: "optional" in field,
      shape: "optional" in field ? field.optional : field,
    })),
  };
}

/** A union of objects that the literal at `key`, their first field, tells apart. */
export function tagged(key: string, cases: Record<string, Fields>): Shape {
  const members = Object.entries(cases).map(([tag, fields]) =>
    object({ [key]: literal(tag), ...fields }),
  );
  return { kind: "tagged", key, members };
}

/** Fields of one shape, from names divided by white space. */
export function each(shape: Fields[string], names: string, suffix = ""): Fields {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name + suffix, shape]),
  );
}

export function childrenOf(shape: Shape): readonly Shape[] {
  if ("inner" in shape) return [shape.inner];
  if ("members" in shape) return shape.members;
  return "fields" in shape ? shape.fields.map((field) => field.shape) : [];
}
