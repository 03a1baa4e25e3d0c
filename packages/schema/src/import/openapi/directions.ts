// `readOnly` and `writeOnly`: a property is required only in the direction in which it travels.
import { keywordsOf, replaceSubschemas, subschemasOf, type Schema } from "../schema.js";
import { choiceOf, includedIn } from "./graph.js";

type Flag = "readOnly" | "writeOnly";

/** OpenAPI 3.1 writes a nullable property as a choice, with the flag on the other alternative. */
function hasFlag(property: Schema, flag: Flag): boolean {
  return includedIn(property).some((part) => {
    const others = choiceOf(part)?.filter((one) => one.type?.join() !== "null");
    return part.openApi?.[flag] || (!!others?.length && others.every((one) => hasFlag(one, flag)));
  });
}

function flaggedKeys(schema: Schema, flag: Flag): Set<string> {
  const properties = includedIn(schema).flatMap((part) => [...(part.properties ?? [])]);
  return new Set(properties.filter(([, one]) => hasFlag(one, flag)).map(([key]) => key));
}

/** The keywords whose subschemas may require a key of the same object. */
const REQUIRING = ["allOf", "anyOf", "oneOf", "then", "else"] as const;

function requiresAny(schema: Schema, keys: ReadonlySet<string>): boolean {
  const parts = new Set(keys.size ? [schema] : []);
  for (const part of parts) {
    if (part.required?.some((key) => keys.has(key))) return true;
    for (const next of subschemasOf(part, REQUIRING)) parts.add(next);
  }
  return false;
}

/** Stops a schema requiring some keys. Its parts may be shared, so those that change are copied. */
function release(schema: Schema, keys: ReadonlySet<string>): Schema {
  if (schema.required) schema.required = schema.required.filter((key) => !keys.has(key));
  replaceSubschemas(schema, REQUIRING, (part) => {
    const { annotations: _, ...copy } = part;
    return requiresAny(part, keys) ? release(copy, keys) : part;
  });
  return schema;
}

/** Parts come before the schemas that include them, so that few need a copy. */
function releaseAll(schemas: ReadonlySet<Schema>, flag: Flag): void {
  const waiting = new Set(schemas);
  function visit(schema: Schema): void {
    if (!waiting.delete(schema)) return;
    subschemasOf(schema, REQUIRING).forEach(visit);
    release(schema, flaggedKeys(schema, flag));
  }
  schemas.forEach(visit);
}

/**
 * Makes each schema read replies. Returns a copy for requests of each schema that differs there, or
 * that leads to one that does. The copy of `Pet` is named `PetInput`.
 */
export function splitDirections(all: readonly Schema[]): Map<Schema, Schema> {
  const requests = new Map<Schema, Schema>();
  if (!all.some(({ openApi }) => openApi?.readOnly || openApi?.writeOnly)) return requests;
  const differing = new Set(
    all.filter(
      (one) =>
        requiresAny(one, flaggedKeys(one, "readOnly")) ||
        requiresAny(one, flaggedKeys(one, "writeOnly")),
    ),
  );
  const users = new Map(all.map((schema): [Schema, Schema[]] => [schema, []]));
  for (const schema of all) for (const next of subschemasOf(schema)) users.get(next)?.push(schema);
  for (const schema of differing) {
    for (const user of users.get(schema) ?? []) differing.add(user);
    const { annotations } = schema;
    const renamed = annotations?.name !== undefined && {
      annotations: { ...annotations, name: `${annotations.name}Input` },
    };
    requests.set(schema, { ...schema, ...renamed });
  }
  for (const copy of requests.values())
    replaceSubschemas(copy, keywordsOf(copy), (one) => requests.get(one) ?? one);
  releaseAll(differing, "writeOnly");
  releaseAll(new Set(requests.values()), "readOnly");
  return requests;
}
