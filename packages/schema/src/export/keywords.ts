// Adds the keywords that a user gave to `defineRule` or `custom` to the schema of a codec.
import { sameJson } from "../callbacks/constants.js";
import { formatOfKeyword } from "../shape/formats/formats.js";
import { fragmentFor, isResource } from "./fragments.js";
import { withStrictKeywords } from "./strict-keywords.js";
import { isEmpty, type JsonSchema } from "./target.js";
import type { SchemaWriter } from "./writer.js";

/** These keywords affect each other, so merging two schemas that have them changes the meaning. */
const INTERDEPENDENT =
  /^(\$ref|properties|(additional|pattern|unevaluated)Properties|items|(prefix|additional|unevaluated)Items)$/;

/** The keywords that strict modes accept, or that can be moved into the description. */
const FOR_STRICT = /^(pattern|multipleOf|exclusiveM(in|ax)imum|m(in|ax)(imum|Length|Items))$/;

const isStrictFormat = (format: unknown): boolean => format !== "uri" && !!formatOfKeyword(format);

function withStrict(schema: JsonSchema, keywords: JsonSchema): JsonSchema {
  if (!("type" in schema)) return schema;
  const taken = Object.entries(keywords).filter(([keyword, value]) =>
    keyword === "format" ? isStrictFormat(value) : FOR_STRICT.test(keyword),
  );
  const added = withStrictKeywords(Object.fromEntries(taken));
  const words = [schema["description"], added["description"]].filter(Boolean).join(" ");
  // Strict modes have no `allOf`, so only the first value of each keyword is kept.
  return { ...schema, ...added, ...schema, ...(words && { description: words }) };
}

export function withKeywords(
  schema: JsonSchema,
  keywords: JsonSchema,
  writer: SchemaWriter,
): JsonSchema {
  const { target, definitions } = writer;
  if (writer.strict) return withStrict(schema, keywords);
  const fragment = fragmentFor(keywords, target) ?? {};
  if (isResource(fragment)) {
    const $id = `urn:twoway:fragment:${definitions.count}`;
    const start = { name: "Fragment", side: "encode" } as const;
    const make = (): JsonSchema => ({ $id, ...fragment });
    return {
      allOf: [schema, definitions.refer(JSON.stringify(fragment), "fragment", start, make)],
    };
  }
  const isEntangled = (one: JsonSchema): boolean =>
    Object.keys(one).some((key) => INTERDEPENDENT.test(key));
  if (isEmpty(fragment)) return schema;
  if ("$ref" in schema || (isEntangled(schema) && isEntangled(fragment)))
    return { allOf: [schema, fragment] };
  const clashes = Object.keys(fragment).some(
    (keyword) => keyword in schema && !sameJson(schema[keyword], fragment[keyword]),
  );
  if (!clashes) return { ...schema, ...fragment };
  return { ...schema, allOf: [...((schema["allOf"] as unknown[] | undefined) ?? []), fragment] };
}
