// Keywords that together allow no value. Tools write them by mistake, and what was meant is plain.
import { quoteWhole } from "@twoway/parser/internal";
import type { OnFlaw } from "../load/refuse.js";
import { EVERY_TYPE, isFalse, typeBits, type Schema } from "../schema.js";
import { areDisjoint, changeParts, choiceOf, includedIn, pointerOf, typesIn } from "./graph.js";

/** A `type` that is at odds with what its schema refers to, as `object` beside a reference to an enum. */
export function dropStrayType(schema: Schema, onFlaw: OnFlaw): void {
  const { type, allOf = [] } = schema;
  if (!type?.length) return;
  const chosen = choiceOf(schema)?.reduce((types, one) => types | typesIn(one), 0) ?? EVERY_TYPE;
  const others = allOf.reduce((types, part) => types & typesIn(part), chosen);
  if (!others || others & typeBits({ type })) return;
  const isNull = type.includes("null");
  onFlaw({
    keyword: "type",
    pointer: pointerOf(schema),
    problem: "it fits none of the values that the schemas beside it allow",
    remedy: isNull ? "null is allowed as well" : "it is left out",
  });
  delete schema.type;
  if (isNull && schema.openApi) schema.openApi = { ...schema.openApi, nullable: true };
}

/** A schema and its parts, the one that extends before the one that is extended. */
function latestFirst(schema: Schema, found = new Set<Schema>()): Set<Schema> {
  if (found.has(schema)) return found;
  found.add(schema);
  for (const part of [...(schema.allOf ?? [])].reverse()) latestFirst(part, found);
  return found;
}

/** A property that a subtype declares again with another type, as a class overrides a field. */
export function applyOverrides(schema: Schema, onFlaw: OnFlaw): void {
  if (!schema.allOf) return;
  const winners = new Map<string, Schema>();
  for (const [key, held] of [...latestFirst(schema)].flatMap((one) => [
    ...(one.properties ?? []),
  ])) {
    const winner = winners.get(key) ?? held;
    winners.set(key, winner);
    const isOverridden = ({ properties }: Schema): boolean => properties?.get(key) === held;
    if (winner === held || !areDisjoint(winner, held)) continue;
    onFlaw({
      keyword: "allOf",
      pointer: pointerOf(schema),
      problem: `its parts give ${quoteWhole(key)} types that no value has together`,
      remedy: "the last one counts",
    });
    changeParts(schema, isOverridden, (part) => {
      part.properties = new Map(part.properties).set(key, winner);
    });
  }
}

/** A key that is required and refused, as when a tool has removed its property and no more. */
export function dropRefusedKeys(schema: Schema, onFlaw: OnFlaw): void {
  const parts = includedIn(schema);
  const closed = parts.filter(
    (part) => isFalse(part.additionalProperties) && !part.patternProperties,
  );
  if (!closed.length) return;
  for (const key of new Set(parts.flatMap(({ required = [] }) => required))) {
    if (closed.every(({ properties }) => properties?.has(key))) continue;
    onFlaw({
      keyword: "required",
      pointer: pointerOf(schema),
      problem: `it has ${quoteWhole(key)}, which additionalProperties refuses`,
      remedy: "that key is not required",
    });
    changeParts(
      schema,
      ({ required }) => !!required?.includes(key),
      (part) => void (part.required = part.required!.filter((one) => one !== key)),
    );
  }
}
