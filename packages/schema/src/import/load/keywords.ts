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
import { isKeywordOf, isOld, type Dialect } from "./dialect.js";
import { BOUND, COUNT, TYPE, withEvidentMeanings, type Mend } from "./evident.js";
import { LEFT_OUT } from "./refuse.js";

export interface LoadContext {
  readonly raw: Fields;
  readonly dialect: Dialect;
  readonly formats: boolean;
  readonly int64: boolean;
  readonly mend: Mend;
  /** The subschema at these keys. */
  readonly child: (keyword: string, key?: string | number) => Schema;
  /** The target of `$ref`, `$dynamicRef` or `$recursiveRef`. */
  readonly target: (keyword: string) => Schema;
}

const isNumber = (value: unknown): value is number | bigint =>
  Number.isFinite(value) || typeof value === "bigint";
const isKeys = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((key) => typeof key === "string");

function isExpression(keyword: string, source: string, remedy: string, mend: Mend): boolean {
  try {
    expressionOf(source);
    return true;
  } catch (error) {
    // The engine's own message starts with the whole pattern.
    const cause = quoteWhole(
      (error as Error).message.replace(/^Invalid regular expression:.*: /s, ""),
    );
    mend(keyword, `expected a regular expression, got ${describeValue(source)}; ${cause}`, remedy);
    return false;
  }
}

/**
 * A keyword's value, checked and with its subschemas loaded. It is `undefined` for an annotation,
 * and for a malformed keyword that is left out.
 */
function readKeyword(keyword: string, value: unknown, context: LoadContext): unknown {
  const { child, mend } = context;
  const expect = (wanted: string, got = value): undefined =>
    void mend(keyword, `expected ${wanted}, got ${describeValue(got)}`, LEFT_OUT);

  switch (subschemaLayout(keyword)) {
    case "one":
      return child(keyword);
    case "list":
      if (isObject(value)) {
        mend(keyword, "expected a list of schemas, got an object", "it is read as a list of one");
        return [child(keyword)];
      }
      if (!Array.isArray(value) || !value.length) return expect("a list of at least one schema");
      return Array.from(value, (_, index) => child(keyword, index));
    case "map": {
      if (!isObject(value)) return expect("an object of schemas");
      const remedy = "that pattern is left out, and so is additionalProperties";
      const keys = Object.keys(value).filter(
        (key) => keyword !== "patternProperties" || isExpression(keyword, key, remedy, mend),
      );
      return new Map(keys.map((key) => [key, child(keyword, key)]));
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
      if (wrong >= 0) return expect("the name of a JSON type", names[wrong]);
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
      if (typeof value !== "string") return expect("a regular expression");
      return isExpression(keyword, value, LEFT_OUT, mend) ? value : undefined;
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
      if (support === "none") mend(keyword, `${quoteWhole(value)} cannot be asserted`, LEFT_OUT);
      return support === "asserted" ? value : undefined;
    }
    default:
      return undefined;
  }
}

/** `dependencies` holds what is now `dependentRequired` and `dependentSchemas`. */
function readDependencies(value: unknown, context: LoadContext): Schema {
  if (!isObject(value)) {
    context.mend("dependencies", `expected an object, got ${describeValue(value)}`, LEFT_OUT);
    return {};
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

/** The 64-bit codec for an integer whose format names one, or whose bounds are beyond the safe range. */
function widthOf(format: unknown, schema: Schema): Schema["width"] {
  if (format === "int64" || format === "uint64") return format;
  const least = Number(schema.minimum ?? schema.exclusiveMinimum ?? 0);
  const most = Number(schema.maximum ?? schema.exclusiveMaximum ?? 0);
  const size = Math.max(Math.abs(least), Math.abs(most));
  if (size <= Number.MAX_SAFE_INTEGER) return undefined;
  if (size <= 2 ** 63) return "int64";
  return least >= 0 && size <= 2 ** 64 ? "uint64" : undefined;
}

/** Before draft 2020-12, a list in `items` is what is now `prefixItems`. */
function readItemList(
  items: readonly unknown[],
  { raw, dialect, child, mend }: LoadContext,
): Schema {
  if (dialect.draft === "draft-2020-12") {
    const problem = "expected a schema (a list is prefixItems in draft 2020-12), got an array";
    mend("items", problem, "it is read as prefixItems");
  }
  return {
    ...(items.length > 0 && {
      prefixItems: Array.from(items, (_, index) => child("items", index)),
    }),
    ...(raw["additionalItems"] !== undefined && { items: child("additionalItems") }),
  };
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
  const { raw, dialect, target, mend } = context;
  if (isOld(dialect.draft) && raw["$ref"] !== undefined) return { allOf: [target("$ref")] };

  const schema: Schema = {};
  const also: Schema[] = [];
  const counted = Object.entries(raw).filter(([keyword]) => isKeywordOf(keyword, dialect));
  const fields = withEvidentMeanings(Object.fromEntries(counted), dialect.draft, mend);
  for (const [keyword, value] of Object.entries(fields)) {
    if (value === undefined || keyword === "additionalItems") continue;
    if (/^\$(ref|dynamicRef|recursiveRef)$/.test(keyword)) also.push(target(keyword));
    else if (keyword === "dependencies") also.push(readDependencies(value, context));
    else if (keyword === "items" && Array.isArray(value))
      Object.assign(schema, readItemList(value, context));
    else {
      const read = readKeyword(keyword, value, context);
      if (read === undefined) continue;
      if (keyword !== "const" && keyword !== "enum") (schema as Fields)[keyword] = read;
      else {
        const earlier = schema.enum && new Set(schema.enum.map((item) => canonicalWire(item)));
        schema.enum = (read as unknown[]).filter(
          (item) => earlier?.has(canonicalWire(item)) ?? true,
        );
      }
    }
  }
  // The keys of a pattern that was left out would otherwise count as additional.
  const patterns = schema.patternProperties;
  if (patterns && patterns.size < Object.keys(fields["patternProperties"] as Fields).length)
    delete schema.additionalProperties;
  const mayBeInteger = schema.type?.includes("integer") ?? true;
  const width = context.int64 && mayBeInteger && widthOf(raw["format"], schema);
  if (width) schema.width = width;
  if (also.length) schema.allOf = [...also, ...(schema.allOf ?? [])];
  return schema;
}
