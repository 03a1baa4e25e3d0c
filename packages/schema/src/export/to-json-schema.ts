import { checkOptions, isPlainObject, quote, type AnyField } from "@twoway/core/internal";
import type { Side } from "../shape/shape.js";
import { SchemaSet } from "./schema-set.js";
import { targetOf, type JsonSchema, type JsonSchemaTarget } from "./target.js";

/** Options for `toJsonSchema`. */
export interface JsonSchemaOptions {
  /** Default: `"draft-2020-12"`. */
  readonly target?: JsonSchemaTarget | undefined;
  /** `"decode"`, the default, describes what is accepted, and `"encode"` what is written. */
  readonly direction?: "decode" | "encode" | undefined;
}

const DIALECTS = {
  "draft-2020-12": { $schema: "https://json-schema.org/draft/2020-12/schema" },
  "draft-07": { $schema: "http://json-schema.org/draft-07/schema#" },
  "openapi-3.0": {},
};

/** A schema that stands alone, with its definitions inside it. */
export function schemaDocument(codec: AnyField, side: Side, given: unknown): JsonSchema {
  const target = targetOf(given);
  const home = target === "draft-2020-12" ? "$defs" : "definitions";
  const set = new SchemaSet({ target, prefix: `#/${home}/` });
  const root = set.add(codec, side, true);
  const definitions = set.finish();
  const isObject = (schema: unknown): boolean => {
    if (!isPlainObject(schema)) return false;
    const name = String(schema["$ref"]).split("/")[2];
    return (
      (name === undefined ? schema : definitions[name])?.["type"] === "object" &&
      !schema["nullable"]
    );
  };
  // A tool for a language model is listed only if its root schema has the type "object".
  const objects = (root["anyOf"] as unknown[] | undefined)?.every(isObject);
  return {
    ...DIALECTS[target],
    ...(objects && { type: "object" }),
    ...root,
    ...(Object.keys(definitions).length && { [home]: definitions }),
  };
}

/**
 * Describes a codec's text as a JSON Schema, with a definition for each named or recursive codec.
 * The schema is never stricter than the codec: a rule that it cannot express is left out.
 *
 * @example
 * const User = t.object({ name: t.string, age: t.optional(t.int) });
 * toJsonSchema(User, { target: "draft-07" }).required; // => ["name"]
 */
export function toJsonSchema(codec: AnyField, options: JsonSchemaOptions = {}): JsonSchema {
  checkOptions(options, ["target", "direction"]);
  const { direction = "decode", target } = options;
  if (direction !== "decode" && direction !== "encode") {
    throw new TypeError(`toJsonSchema: direction is "decode" or "encode", not ${quote(direction)}`);
  }
  return schemaDocument(codec, direction, target);
}
