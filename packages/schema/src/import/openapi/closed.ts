// `additionalProperties` in a schema that extends another, or is extended. JSON Schema applies it to
// the other schema's properties too. The tools that write it mean the keys that no part declares.
import { quoteWhole } from "@twoway/parser/internal";
import type { OnFlaw } from "../load/refuse.js";
import { isFalse, type Schema } from "../schema.js";
import { areDisjoint, changeParts, choiceOf, includedIn, pointerOf } from "./graph.js";

/** The properties of a schema's alternatives, if it refuses one that an alternative requires. */
function neededByAlternatives(schema: Schema): [string, Schema][] {
  if (!isFalse(schema.additionalProperties)) return [];
  const parts = choiceOf(schema)?.flatMap(includedIn) ?? [];
  const required = new Set(parts.flatMap((part) => part.required ?? []));
  const declared = parts.flatMap((part) => [...(part.properties ?? [])]);
  return declared.some(([key]) => required.has(key) && !schema.properties?.has(key))
    ? declared
    : [];
}

export function closeWholeObject(schema: Schema, onFlaw: OnFlaw): void {
  const parts = includedIn(schema);
  if (!parts.some((part) => part.additionalProperties)) return;
  const declared = parts.flatMap((part) => [
    ...(part.properties ?? []),
    ...neededByAlternatives(part),
  ]);
  const refusedBy = ({
    additionalProperties: rest,
    patternProperties,
    properties,
  }: Schema): string[] =>
    declared.flatMap(([key, held]) => {
      if (!rest || patternProperties || properties?.has(key)) return [];
      return isFalse(rest) || areDisjoint(rest, held) ? key : [];
    });
  const [refused] = parts.flatMap(refusedBy);
  if (refused === undefined) return;
  onFlaw({
    keyword: "additionalProperties",
    pointer: pointerOf(schema),
    problem: `one part refuses ${quoteWhole(refused)}, which another part declares`,
    remedy: "it applies only to keys that no part declares",
  });
  changeParts(
    schema,
    (part) => refusedBy(part).length > 0,
    (part) => {
      const added = declared.filter(([key]) => !part.properties?.has(key));
      part.properties = new Map([
        ...(part.properties ?? []),
        ...added.map(([key]): [string, Schema] => [key, {}]),
      ]);
    },
  );
}
