// Rewrites loaded schemas so that plain JSON Schema says what OpenAPI's own keywords mean.
import type { Loaded, OpenApiSupport } from "../load/load.js";
import { breakLoops } from "../load/loops.js";
import type { OnFlaw } from "../load/refuse.js";
import { inPlaceOf, subschemasOf, type Schema } from "../schema.js";
import { discriminateChoice, moveToChoice, separateFromAlternatives } from "./choices.js";
import { closeWholeObjects } from "./closed.js";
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
  loaded.forEach(moveToChoice);
  applyInheritance(loaded);
  discriminateChoices(reachedFrom(loaded), onFlaw);
  // A discriminator adds alternatives, and one of them may include the schema that has it.
  breakLoops(loaded, onFlaw);
  closeWholeObjects(reachedFrom(loaded), onFlaw);
  const requests = splitDirections(reachedFrom(loaded));
  const requestRoots = roots.map((root) => requests.get(root) ?? root);
  applyNullable(reachedFrom([...roots, ...requestRoots]));
  return { roots, requestRoots, all: reachedFrom([...roots, ...requestRoots]) };
}

export const OPEN_API: OpenApiSupport = { readNotes, mendEnum, apply: applyOpenApi };
