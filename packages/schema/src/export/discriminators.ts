// OpenAPI's `discriminator`, for the unions whose members one string property tells apart.
import { getOwn, isObject } from "@twoway/core/internal";
import { subschemaLayout } from "../import/schema.js";
import type { JsonSchema } from "./target.js";

/** The schema that a reference leads to, or the schema itself if it is none. */
type Resolve = (schema: JsonSchema) => JsonSchema;

/** The strings that a member requires under a key, if it lists them. */
function tagsOf(member: JsonSchema, key: string, resolve: Resolve): string[] | undefined {
  const { type, required, properties } = member;
  if (type !== "object" || !Array.isArray(required) || !required.includes(key)) return undefined;
  const property = isObject(properties) && getOwn(properties, key);
  if (!isObject(property)) return undefined;
  const { const: sole, enum: listed = [sole] } = resolve(property);
  const values = listed as unknown[];
  return values.every((value) => typeof value === "string") ? values : undefined;
}

function discriminatorOf(options: readonly JsonSchema[], resolve: Resolve): JsonSchema | undefined {
  const members = options.map(resolve);
  for (const key of (members[0]?.["required"] ?? []) as string[]) {
    const tags = members.map((member) => tagsOf(member, key, resolve));
    if (!tags.every(Boolean) || new Set(tags.flat()).size < tags.flat().length) continue;
    // A mapping can name only components. Tools tell an inline member by its own `const`.
    const mapping = options.flatMap(({ $ref }, index) =>
      $ref === undefined ? [] : tags[index]!.map((tag): [string, unknown] => [tag, $ref]),
    );
    return {
      propertyName: key,
      ...(mapping.length > 0 && { mapping: Object.fromEntries(mapping) }),
    };
  }
  return undefined;
}

function discriminate(schema: JsonSchema, resolve: Resolve): void {
  const { anyOf } = schema;
  if (!Array.isArray(anyOf) || "oneOf" in schema) return;
  const options = anyOf as JsonSchema[];
  const objects = options.filter((one) => isObject(one) && resolve(one)["type"] === "object");
  const others = options.filter((one) => !objects.includes(one));
  const discriminator = objects.length > 1 && discriminatorOf(objects, resolve);
  if (!discriminator) return;
  // The tags keep the members apart, so `oneOf`, which tools expect here, means the same.
  const tagged = { oneOf: objects, discriminator };
  if (others.length) schema["anyOf"] = [tagged, ...others];
  else delete Object.assign(schema, tagged)["anyOf"];
}

/** Adds a discriminator to each tagged union in some finished schemas, in place. */
export function addDiscriminators(
  roots: readonly JsonSchema[],
  named: Readonly<Record<string, JsonSchema>>,
  prefix: string,
): void {
  const resolve: Resolve = (schema) => {
    const { $ref } = schema;
    const target = typeof $ref === "string" && getOwn(named, $ref.slice(prefix.length));
    return isObject(target) ? target : schema;
  };
  const schemas = new Set<unknown>([...roots, ...Object.values(named)]);
  for (const schema of schemas) {
    if (!isObject(schema)) continue;
    discriminate(schema, resolve);
    for (const [keyword, held] of Object.entries(schema)) {
      const how = subschemaLayout(keyword);
      if (how)
        for (const next of how === "one" ? [held] : Object.values(held as object))
          schemas.add(next);
    }
  }
}
