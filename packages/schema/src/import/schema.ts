// A loaded schema: checked, translated to draft 2020-12, and with every reference resolved.
import { ARRAY, BOOLEAN, NULL, NUMBER, OBJECT, STRING } from "@twoway/core/internal";
import type { Description } from "@twoway/core/internal";

/** Schemas by key. A `Map`, since a key may be `__proto__`. */
export type SchemaMap = ReadonlyMap<string, Schema>;

export interface Discriminator {
  /** The property that holds the tag. */
  readonly key: string;
  readonly mapping: SchemaMap;
  /** The schema for an object whose tag is absent or stands for no other. */
  readonly otherwise: Schema | undefined;
}

/** What an OpenAPI document says of a schema, beyond JSON Schema. */
export interface OpenApiNotes {
  readonly nullable: boolean;
  readonly readOnly: boolean;
  readonly writeOnly: boolean;
  readonly discriminator: Discriminator | undefined;
  /** The tag that stands for it in place of its name. */
  readonly tag: string | undefined;
  /** Its name, if it is one of the document's named schemas or has a file of its own. */
  readonly component?: string | undefined;
  /** Whether it was written as a `$ref`. */
  readonly reference?: boolean;
}

/** Subschemas may form cycles. `true` is the schema with no keyword, and `false` has no `type`s. */
export interface Schema {
  /** Where it was written, for errors. */
  pointer?: string;
  /** Its annotations. `name` is set where a reference leads to it. */
  annotations?: Description;
  openApi?: OpenApiNotes;
  /** Set where it stands in for a reference that leads nowhere: the reference, quoted. */
  unresolved?: string;

  type?: readonly TypeName[];
  /** `const` is an `enum` of one. */
  enum?: readonly unknown[];

  minimum?: number | bigint;
  maximum?: number | bigint;
  exclusiveMinimum?: number | bigint;
  exclusiveMaximum?: number | bigint;
  multipleOf?: number | bigint;
  /** The codec that reads it if it is an integer. Set only with the option `int64`. */
  width?: "int64" | "uint64";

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

export type Keyword = Exclude<keyof Schema, "pointer" | "annotations" | "openApi" | "unresolved">;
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
    (key): key is Keyword =>
      key !== "pointer" && key !== "annotations" && key !== "openApi" && key !== "unresolved",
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

export function subschemasOf(
  schema: Schema,
  keywords: readonly Keyword[] = keywordsOf(schema),
): Schema[] {
  return keywords.flatMap((keyword) => {
    const [held, how] = [schema[keyword], subschemaLayout(keyword)];
    if (!held || !how) return [];
    return how === "one" ? [held as Schema] : [...(held as SchemaMap | Schema[]).values()];
  });
}

/** Replaces each subschema under some keywords, in place. */
export function replaceSubschemas(
  schema: Schema,
  keywords: readonly Keyword[],
  replace: (one: Schema) => Schema,
): void {
  const fields = schema as Record<string, unknown>;
  for (const keyword of keywords) {
    const [held, how] = [fields[keyword], subschemaLayout(keyword)];
    if (!held || !how) continue;
    if (how === "one") fields[keyword] = replace(held);
    else if (how === "list") fields[keyword] = (held as Schema[]).map(replace);
    else
      fields[keyword] = new Map([...(held as SchemaMap)].map(([key, one]) => [key, replace(one)]));
  }
}

/** The keywords whose subschemas apply to the value itself, and not to a part of it. */
export const IN_PLACE: readonly Keyword[] = [
  "allOf",
  "anyOf",
  "oneOf",
  "not",
  "if",
  "then",
  "else",
  "dependentSchemas",
];

export const inPlaceOf = (schema: Schema): Schema[] => subschemasOf(schema, IN_PLACE);

/** Works something out once for each schema. */
export function perSchema<T>(make: (schema: Schema) => T): (schema: Schema) => T {
  const known = new WeakMap<Schema, T>();
  return (schema) => {
    if (!known.has(schema)) known.set(schema, make(schema));
    return known.get(schema) as T;
  };
}
