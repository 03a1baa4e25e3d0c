// `additionalProperties: false` in a schema that extends another, or is extended. JSON Schema then
// refuses the other schema's properties. The tools that write it mean to close the whole object.
import { quoteWhole } from "@twoway/parser/internal";
import type { OnFlaw } from "../load/refuse.js";
import { isFalse, type Schema } from "../schema.js";
import { includedIn } from "./graph.js";

/** The keys, of those given, that a closed part refuses. */
function refusedBy(part: Schema, keys: readonly string[]): string[] {
  if (!isFalse(part.additionalProperties) || part.patternProperties) return [];
  return keys.filter((key) => !part.properties?.has(key));
}

const refusedIn = (schema: Schema, keys: readonly string[]): string[] =>
  includedIn(schema).flatMap((part) => refusedBy(part, keys));

/** Lets a schema take some keys. Its parts may be shared, so those that change are copied. */
function admit(schema: Schema, keys: readonly string[]): Schema {
  const added = refusedBy(schema, keys).map((key): [string, Schema] => [key, {}]);
  if (added.length) schema.properties = new Map([...(schema.properties ?? []), ...added]);
  if (schema.allOf)
    schema.allOf = schema.allOf.map((part) => {
      const { annotations: _, ...copy } = part;
      return refusedIn(part, keys).length ? admit(copy, keys) : part;
    });
  return schema;
}

export function closeWholeObjects(all: readonly Schema[], onFlaw: OnFlaw): void {
  const waiting = new Set(all);
  function visit(schema: Schema): void {
    if (!waiting.delete(schema) || !schema.allOf) return;
    schema.allOf.forEach(visit);
    const parts = includedIn(schema);
    if (!parts.some((part) => isFalse(part.additionalProperties))) return;
    const keys = [...new Set(parts.flatMap((part) => [...(part.properties?.keys() ?? [])]))];
    const [refused] = refusedIn(schema, keys);
    if (refused === undefined) return;
    onFlaw({
      keyword: "additionalProperties",
      pointer: schema.pointer ?? parts.find((part) => part.pointer)?.pointer ?? "#",
      problem: `one part refuses ${quoteWhole(refused)}, which another part declares`,
      remedy: "only keys that no part declares are refused",
    });
    admit(schema, keys);
  }
  all.forEach(visit);
}
