// Writes a loaded schema out again, as a draft 2020-12 document that needs no other.
import type { Fields } from "@twoway/core/internal";
import { expressionOf } from "../patterns/foreign.js";
import { portablePattern } from "../patterns/portable.js";
import {
  subschemaLayout,
  isFalse,
  keywordsOf,
  subschemasOf,
  type Schema,
  type SchemaMap,
} from "./schema.js";

/** Names the schemas that must stand apart: those reached twice, and those that had a name. */
function definitionsOf(root: Schema): Map<Schema, string> {
  const names = new Map<Schema, string>();
  const taken = new Set<string>();
  const reached = new Set([root]);
  for (const schema of reached) {
    for (const next of subschemasOf(schema)) {
      const apart =
        (reached.has(next) || next.annotations?.name !== undefined) && keywordsOf(next).length > 0;
      reached.add(next);
      if (!apart || isFalse(next) || names.has(next)) continue;
      const stem = next.annotations?.name?.replace(/[^\w.-]/g, "_") || "schema";
      let name = stem;
      for (let count = 2; taken.has(name); count++) name = `${stem}${count}`;
      taken.add(name);
      names.set(next, name);
    }
  }
  return names;
}

/** A pattern as other validators read it, where it came in another language's syntax. */
const portable = (source: string): string => portablePattern(expressionOf(source)) ?? source;

export function fragmentOf(root: Schema): Fields {
  const names = definitionsOf(root);

  function refer(schema: Schema): unknown {
    if (isFalse(schema)) return false;
    if (names.has(schema)) return { $ref: `#/$defs/${names.get(schema)}` };
    return keywordsOf(schema).length ? write(schema) : true;
  }

  function writeKeyword(keyword: string, held: unknown): unknown {
    if (keyword === "pattern") return portable(held as string);
    if (keyword === "patternProperties") {
      const members = new Map<string, unknown>();
      for (const [source, member] of held as SchemaMap) {
        const key = portable(source);
        members.set(
          key,
          members.has(key) ? { allOf: [members.get(key), refer(member)] } : refer(member),
        );
      }
      return Object.fromEntries(members);
    }
    switch (subschemaLayout(keyword)) {
      case "one":
        return refer(held as Schema);
      case "list":
        return (held as Schema[]).map(refer);
      case "map":
        return Object.fromEntries(
          [...(held as SchemaMap)].map(([key, member]) => [key, refer(member)]),
        );
      default:
        if (held instanceof Map) return Object.fromEntries(held);
        return keyword === "type" && (held as string[]).length === 1 ? (held as string[])[0] : held;
    }
  }

  function write(schema: Schema): Fields {
    if (isFalse(schema) || schema.enum?.length === 0) return { not: {} };
    const keywords = keywordsOf(schema);
    const written: Fields = {};
    for (const keyword of keywords)
      written[keyword === "width" ? "format" : keyword] = writeKeyword(keyword, schema[keyword]);
    const [sole] =
      keywords.length === 1 && schema.allOf?.length === 1 ? (written["allOf"] as unknown[]) : [];
    return typeof sole === "object" ? (sole as Fields) : written;
  }

  const $defs = Object.fromEntries([...names].map(([schema, name]) => [name, write(schema)]));
  return {
    ...(names.has(root) ? (refer(root) as Fields) : write(root)),
    ...(names.size > 0 && { $defs }),
  };
}
