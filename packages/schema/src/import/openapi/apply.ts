// Rewrites loaded schemas so that plain JSON Schema says what OpenAPI's own keywords mean.
import type { Loaded, OpenApiSupport } from "../load/load.js";
import { breakLoops } from "../load/loops.js";
import type { OnFlaw } from "../load/refuse.js";
import { inPlaceOf, subschemasOf, type Schema } from "../schema.js";
import { discriminateChoice, moveToChoice, separateFromAlternatives } from "./choices.js";
import { closeWholeObject } from "./closed.js";
import { applyOverrides, dropRefusedKeys, dropStrayType } from "./contradictions.js";
import { splitDirections } from "./directions.js";
import { choiceOf } from "./graph.js";
import { applyInheritance } from "./inheritance.js";
import { mendEnum, readNotes } from "./notes.js";
import { applyNullable } from "./nullable.js";

function reachedFrom(starts: readonly Schema[]): Schema[] {
  const reached = new Set(starts);
  for (const schema of reached) for (const next of subschemasOf(schema)) reached.add(next);
  return [...reached];
}

/** Each schema after those in its `allOf`, so that a flaw is mended, and reported, where it lies. */
function partsFirst(all: readonly Schema[]): Set<Schema> {
  const ordered = new Set<Schema>();
  function visit(schema: Schema): void {
    if (ordered.has(schema)) return;
    schema.allOf?.forEach(visit);
    ordered.add(schema);
  }
  all.forEach(visit);
  return ordered;
}

/** A choice inside another comes first, since its tags become those of an alternative. */
function discriminateChoices(all: readonly Schema[], onFlaw: OnFlaw): void {
  const done = new Set<Schema>();
  function visit(schema: Schema): void {
    const discriminator = schema.openApi?.discriminator;
    if (!discriminator || !choiceOf(schema) || done.has(schema)) return;
    done.add(schema);
    const inside = new Set(inPlaceOf(schema));
    for (const one of inside) for (const next of inPlaceOf(one)) inside.add(next);
    inside.forEach(visit);
    discriminateChoice(schema, discriminator, onFlaw);
  }
  all.forEach(visit);
}

function applyOpenApi(roots: Schema[], loaded: readonly Schema[], onFlaw: OnFlaw): Loaded {
  loaded.forEach(separateFromAlternatives);
  breakLoops(loaded, onFlaw);
  for (const schema of partsFirst(loaded)) dropStrayType(schema, onFlaw);
  loaded.forEach(moveToChoice);
  applyInheritance(loaded);
  discriminateChoices(reachedFrom(loaded), onFlaw);
  // A discriminator adds alternatives, and one of them may include the schema that has it.
  breakLoops(loaded, onFlaw);
  for (const schema of partsFirst(reachedFrom(loaded))) {
    applyOverrides(schema, onFlaw);
    closeWholeObject(schema, onFlaw);
  }
  // A part may require a key that another declares, so only what is still in use is looked at.
  for (const schema of partsFirst(reachedFrom(roots))) dropRefusedKeys(schema, onFlaw);
  const requests = splitDirections(reachedFrom(loaded));
  const requestRoots = roots.map((root) => requests.get(root) ?? root);
  applyNullable(reachedFrom([...roots, ...requestRoots]));
  return { roots, requestRoots, all: reachedFrom([...roots, ...requestRoots]) };
}

export const OPEN_API: OpenApiSupport = { readNotes, mendEnum, apply: applyOpenApi };
