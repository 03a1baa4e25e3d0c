// A loaded schema: checked, translated to draft 2020-12, and with every reference resolved.
import { ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, STRING } from "@twoway/core/internal";
import type { Description } from "@twoway/core/internal";

/** Schemas by key. A `Map`, since a key may be `__proto__`. */
export type SchemaMap = ReadonlyMap<string, Schema>;

/** Subschemas may form cycles. `true` is the schema with no keyword, and `false` has no `type`s. */
export interface Schema {
  /** Where it was written, for errors. */
  pointer?: string;
  /** Its annotations. `name` is set where a reference leads to it. */
  annotations?: Description;

  type?: readonly TypeName[];
  /** `const` is an `enum` of one. */
  enum?: readonly unknown[];

  minimum?: number | bigint;
  maximum?: number | bigint;
  exclusiveMinimum?: number | bigint;
  exclusiveMaximum?: number | bigint;
  multipleOf?: number | bigint;

  minLength?: number;
  maxLength?: number;
  pattern?: string;
  /** Set only where it is asserted. */
  format?: string;

  prefixItems?: readonly Schema[];
  items?: Schema;
  contains?: Schema;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  unevaluatedItems?: Schema;

  properties?: SchemaMap;
  patternProperties?: SchemaMap;
  additionalProperties?: Schema;
  propertyNames?: Schema;
  required?: readonly string[];
  dependentRequired?: ReadonlyMap<string, readonly string[]>;
  dependentSchemas?: SchemaMap;
  minProperties?: number;
  maxProperties?: number;
  unevaluatedProperties?: Schema;

  /** The targets of `$ref` and `$dynamicRef` come first. */
  allOf?: readonly Schema[];
  anyOf?: readonly Schema[];
  oneOf?: readonly Schema[];
  not?: Schema;
  if?: Schema;
  then?: Schema;
  else?: Schema;
}

export type Keyword = Exclude<keyof Schema, "pointer" | "annotations">;
export type TypeName = "string" | "number" | "integer" | "boolean" | "null" | "array" | "object";

/** Numbers that are not whole. Beside it, the bit `NUMBER` stands for whole numbers alone. */
export const FRACTION = 128;
/** `ANY_JSON | FRACTION`, as a number so that bundlers can drop it. */
export const EVERY_TYPE = 191;

/** The bits of the types that a schema's `type` allows. */
export function typeBits({ type }: Schema): number {
  if (!type) return EVERY_TYPE;
  const bits = {
    string: STRING,
    integer: NUMBER,
    number: NUMBER | FRACTION,
    boolean: BOOLEAN,
    null: NULL,
    array: ARRAY,
    object: OBJECT,
  };
  return type.reduce((all, name) => all | bits[name], 0);
}

export const isFalse = (schema: Schema | undefined): boolean => schema?.type?.length === 0;

export function keywordsOf(schema: Schema): Keyword[] {
  return Object.keys(schema).filter(
    (key): key is Keyword => key !== "pointer" && key !== "annotations",
  );
}

/** A schema with only these of another's keywords. */
export function only(schema: Schema, keywords: readonly Keyword[]): Schema {
  const present = keywords.filter((keyword) => keyword in schema);
  return Object.fromEntries(present.map((keyword) => [keyword, schema[keyword]]));
}

/** How a keyword holds subschemas, if it does. */
export function subschemaLayout(keyword: string): "one" | "list" | "map" | undefined {
  if (/^(allOf|anyOf|oneOf|prefixItems)$/.test(keyword)) return "list";
  if (/^(properties|patternProperties|dependentSchemas)$/.test(keyword)) return "map";
  const one =
    /^(not|if|then|else|items|contains|propertyNames|(additional|unevaluated)(Items|Properties))$/;
  return one.test(keyword) ? "one" : undefined;
}

export function subschemasOf(schema: Schema, keywords = keywordsOf(schema)): Schema[] {
  return keywords.flatMap((keyword) => {
    const [held, how] = [schema[keyword], subschemaLayout(keyword)];
    if (!held || !how) return [];
    return how === "one" ? [held as Schema] : [...(held as SchemaMap | Schema[]).values()];
  });
}

/** The subschemas that apply to the value itself, and not to a part of it. */
export function inPlaceOf(schema: Schema): Schema[] {
  const keywords = ["allOf", "anyOf", "oneOf", "not", "if", "then", "else"] as const;
  return subschemasOf(schema, [...keywords, "dependentSchemas"]);
}

/** Works something out once for each schema. */
export function perSchema<T>(make: (schema: Schema) => T): (schema: Schema) => T {
  const known = new WeakMap<Schema, T>();
  return (schema) => {
    if (!known.has(schema)) known.set(schema, make(schema));
    return known.get(schema) as T;
  };
}
