// Translates a draft 2020-12 fragment to draft-07.
import type { JsonSchema } from "./target.js";

type Subschema = JsonSchema | boolean;

/** The keywords that draft-07 lacks. */
const NEWER = /^(unevaluated\w+|m(in|ax)Contains|\$(dynamic\w+|anchor))$/;

const mapValues = (schemas: unknown, change: (schema: Subschema) => unknown): JsonSchema =>
  Object.fromEntries(
    Object.entries(schemas as JsonSchema).map(([key, one]) => [key, change(one as Subschema)]),
  );

class Rewriting {
  /** How many keywords have been left out so far. Each one makes the schema looser. */
  losses = 0;

  /** `looseReferences` says that what a reference leads to may have lost a keyword. */
  constructor(private readonly looseReferences: boolean) {}

  readonly rewrite = (schema: Subschema): Subschema => {
    if (typeof schema === "boolean") return schema;
    const result: JsonSchema = {};
    const also: Subschema[] = [];
    for (const [keyword, value] of Object.entries(schema))
      this.keyword(keyword, value, schema, result, also);
    if (also.length)
      result["allOf"] = [...also, ...((result["allOf"] as unknown[] | undefined) ?? [])];
    return result;
  };

  private keyword(
    keyword: string,
    value: unknown,
    schema: JsonSchema,
    into: JsonSchema,
    also: Subschema[],
  ): void {
    const { rewrite, losses } = this;
    const exact = (): boolean => this.losses === losses;
    switch (keyword) {
      case "$ref":
        if (this.looseReferences) this.losses++;
        // Draft-07 ignores whatever stands beside a reference.
        also.push({ $ref: String(value).replace("#/$defs/", "#/definitions/") });
        break;
      case "$defs":
        into["definitions"] = mapValues(value, rewrite);
        break;
      case "prefixItems":
        into["items"] = (value as Subschema[]).map(rewrite);
        break;
      case "items":
        into["prefixItems" in schema ? "additionalItems" : "items"] = rewrite(value as Subschema);
        break;
      case "dependentRequired":
      case "dependentSchemas": {
        const dependencies = keyword === "dependentSchemas" ? mapValues(value, rewrite) : value;
        if ("dependencies" in into) also.push({ dependencies });
        else into["dependencies"] = dependencies;
        break;
      }
      case "properties":
      case "patternProperties":
        into[keyword] = mapValues(value, rewrite);
        break;
      case "allOf":
      case "anyOf":
        into[keyword] = (value as Subschema[]).map(rewrite);
        break;
      case "contains":
        if (schema["minContains"] !== 0) into[keyword] = rewrite(value as Subschema);
        break;
      case "additionalProperties":
      case "propertyNames":
      case "then":
      case "else":
        into[keyword] = rewrite(value as Subschema);
        break;
      // Under these three, a looser subschema could make the whole stricter.
      case "oneOf": {
        const options = (value as Subschema[]).map(rewrite);
        if (exact()) into[keyword] = options;
        else also.push({ anyOf: options });
        break;
      }
      case "not":
      case "if": {
        const inner = rewrite(value as Subschema);
        if (exact()) into[keyword] = inner;
        break;
      }
      default:
        if (NEWER.test(keyword)) this.losses++;
        else into[keyword] = value;
    }
  }
}

/**
 * The same constraints, without those that draft-07 cannot express. The result is never stricter.
 */
export function toDraft07(fragment: JsonSchema): JsonSchema {
  const rewriting = new Rewriting(false);
  const rewritten = rewriting.rewrite(fragment);
  return (rewriting.losses ? new Rewriting(true).rewrite(fragment) : rewritten) as JsonSchema;
}
