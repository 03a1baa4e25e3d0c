// Checks each keyword of one schema, and translates it to draft 2020-12.
import { quoteWhole } from "@twoway/parser/internal";
import {
  canonicalWire,
  decode,
  describeValue,
  isObject,
  json,
  type Description,
  type Fields,
} from "@twoway/core/internal";
import { expressionOf } from "../../patterns/foreign.js";
import { copyJson } from "../../copy-json.js";
import { formatSupport } from "../check/formats.js";
import { subschemaLayout, type Schema } from "../schema.js";
import { isKeywordOf, type Dialect } from "./dialect.js";
import { refuse } from "./refuse.js";

export interface LoadContext {
  readonly raw: Fields;
  readonly pointer: string;
  readonly dialect: Dialect;
  readonly formats: boolean;
  /** The subschema at these keys. */
  readonly child: (keyword: string, key?: string | number) => Schema;
  /** The target of `$ref` or `$dynamicRef`. */
  readonly target: (keyword: string) => Schema;
}

const TYPE = /^(string|number|integer|boolean|null|array|object)$/;
const COUNT = /^(min|max)(Length|Items|Contains|Properties)$/;
const BOUND = /^(m|exclusiveM)(inimum|aximum)$/;

const isNumber = (value: unknown): value is number | bigint =>
  Number.isFinite(value) || typeof value === "bigint";
const isKeys = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((key) => typeof key === "string");

/** A keyword's value, checked and with its subschemas loaded, or `undefined` for an annotation. */
function readKeyword(keyword: string, value: unknown, context: LoadContext): unknown {
  const { pointer, child } = context;
  const expect = (wanted: string, got = value): never =>
    refuse(keyword, pointer, `expected ${wanted}, got ${describeValue(got)}`);
  const expression = (source: unknown): string => {
    if (typeof source !== "string") return expect("a regular expression");
    try {
      expressionOf(source);
    } catch (error) {
      // The engine's own message starts with the whole pattern.
      const cause = quoteWhole(
        (error as Error).message.replace(/^Invalid regular expression:.*: /s, ""),
      );
      refuse(
        keyword,
        pointer,
        `expected a regular expression, got ${describeValue(source)}; ${cause}`,
      );
    }
    return source;
  };

  switch (subschemaLayout(keyword)) {
    case "one":
      if (keyword !== "items" || !Array.isArray(value)) return child(keyword);
      return expect("a schema (a list is prefixItems, unless $schema names draft-07)");
    case "list":
      if (!Array.isArray(value) || !value.length) return expect("a list of at least one schema");
      return Array.from(value, (_, index) => child(keyword, index));
    case "map": {
      if (!isObject(value)) return expect("an object of schemas");
      if (keyword === "patternProperties") Object.keys(value).forEach(expression);
      return new Map(Object.keys(value).map((key) => [key, child(keyword, key)]));
    }
  }
  if (BOUND.test(keyword)) return isNumber(value) ? value : expect("a number");
  if (COUNT.test(keyword)) {
    const count = isNumber(value) ? Number(value) : NaN;
    return Number.isInteger(count) && count >= 0 ? count : expect("a count");
  }
  switch (keyword) {
    case "type": {
      const names: unknown[] = Array.isArray(value) ? value : [value];
      const wrong = names.findIndex((name) => typeof name !== "string" || !TYPE.test(name));
      if (wrong >= 0) expect("the name of a JSON type", names[wrong]);
      return names.length ? [...new Set(names)] : expect("at least one type");
    }
    case "enum":
    case "const": {
      const values = keyword === "enum" ? value : [value];
      if (!Array.isArray(values)) return expect("a list");
      return decode(json, values).ok ? copyJson(values) : expect("JSON");
    }
    case "multipleOf":
      return isNumber(value) && value > 0 ? value : expect("a positive number");
    case "pattern":
      return expression(value);
    case "uniqueItems":
      return typeof value === "boolean" ? value || undefined : expect("a boolean");
    case "required":
      return isKeys(value) ? [...new Set(value)] : expect("a list of keys");
    case "dependentRequired": {
      if (!isObject(value) || !Object.values(value).every(isKeys)) return expect("lists of keys");
      return new Map(Object.entries(copyJson(value)));
    }
    case "format": {
      if (typeof value !== "string") return expect("a string");
      const support = context.formats && formatSupport(value);
      if (support === "none") refuse(keyword, pointer, `${quoteWhole(value)} cannot be asserted`);
      return support === "asserted" ? value : undefined;
    }
    case "$recursiveRef":
      return refuse(keyword, pointer, "it belongs to draft 2019-09; use $dynamicRef");
    default:
      return undefined;
  }
}

/** `dependencies` holds what is now `dependentRequired` and `dependentSchemas`. */
function readDependencies(value: unknown, context: LoadContext): Schema {
  if (!isObject(value)) {
    refuse("dependencies", context.pointer, `expected an object, got ${describeValue(value)}`);
  }
  const dependentRequired = new Map<string, string[]>();
  const dependentSchemas = new Map<string, Schema>();
  for (const [key, held] of Object.entries(value)) {
    if (isKeys(held)) dependentRequired.set(key, [...held]);
    else dependentSchemas.set(key, context.child("dependencies", key));
  }
  return {
    ...(dependentRequired.size > 0 && { dependentRequired }),
    ...(dependentSchemas.size > 0 && { dependentSchemas }),
  };
}

/** OpenAPI 3.0 has `nullable`, and makes a bound exclusive with a boolean beside it. */
function fromOpenApi(raw: Fields): Fields {
  const fields = { ...raw };
  if (raw["nullable"] === true && typeof raw["type"] === "string")
    fields["type"] = [raw["type"], "null"];
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    if (typeof raw[flag] !== "boolean") continue;
    fields[flag] = raw[flag] ? raw[bound] : undefined;
    if (raw[flag]) fields[bound] = undefined;
  }
  return fields;
}

export function readAnnotations(raw: Fields): Description | undefined {
  const { title, description, deprecated, examples, format, default: given } = raw;
  const meta = {
    ...(typeof title === "string" && { title }),
    ...(typeof format === "string" && { format }),
    ...(given !== undefined && { default: given }),
  };
  const annotations = {
    ...(typeof description === "string" && { description }),
    ...(deprecated === true && { deprecated }),
    ...(Array.isArray(examples) && { examples: examples as unknown[] }),
    ...(Object.keys(meta).length > 0 && { meta }),
  };
  return Object.keys(annotations).length ? annotations : undefined;
}

export function readKeywords(context: LoadContext): Schema {
  const { raw, dialect, child, target } = context;
  const old = dialect.draft !== "draft-2020-12";
  if (old && raw["$ref"] !== undefined) return { allOf: [target("$ref")] };

  const schema: Schema = {};
  const also: Schema[] = [];
  const fields = dialect.draft === "openapi-3.0" ? fromOpenApi(raw) : raw;
  for (const [keyword, value] of Object.entries(fields)) {
    if (value === undefined || keyword === "additionalItems" || !isKeywordOf(keyword, dialect))
      continue;
    if (keyword === "$ref" || keyword === "$dynamicRef") also.push(target(keyword));
    else if (keyword === "dependencies") also.push(readDependencies(value, context));
    else if (old && keyword === "items" && Array.isArray(value)) {
      if (value.length) schema.prefixItems = Array.from(value, (_, index) => child(keyword, index));
      if (raw["additionalItems"] !== undefined) schema.items = child("additionalItems");
    } else {
      const read = readKeyword(keyword, value, context);
      if (keyword !== "const" && keyword !== "enum") {
        if (read !== undefined) (schema as Fields)[keyword] = read;
      } else {
        const earlier = schema.enum && new Set(schema.enum.map((item) => canonicalWire(item)));
        schema.enum = (read as unknown[]).filter(
          (item) => earlier?.has(canonicalWire(item)) ?? true,
        );
      }
    }
  }
  if (also.length) schema.allOf = [...also, ...(schema.allOf ?? [])];
  // With no `type` beside it, `nullable` is the usual way to allow null beside an `allOf` or a `oneOf`.
  const orNull = dialect.draft === "openapi-3.0" && raw["nullable"] === true && !schema.type;
  return orNull ? { anyOf: [schema, { type: ["null"] }] } : schema;
}
