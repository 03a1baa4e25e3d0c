// Questions about schemas that are still being rewritten, so no answer is cached.
import { EVERY_TYPE, keywordsOf, typeBits, type Schema } from "../schema.js";

/** A schema and all that it includes through `allOf` and `$ref`. */
export function includedIn(schema: Schema): Schema[] {
  const found = new Set([schema]);
  for (const one of found) for (const part of one.allOf ?? []) found.add(part);
  return [...found];
}

/** A schema and the parts that are written inside its `allOf`, and not referred to. */
export function inlineParts(schema: Schema): Schema[] {
  const parts = new Set([schema]);
  for (const part of parts)
    for (const next of part.allOf ?? []) if (next.annotations?.name === undefined) parts.add(next);
  return [...parts];
}

export const choiceOf = (schema: Schema): readonly Schema[] | undefined =>
  schema.oneOf ?? schema.anyOf;

export const typesIn = (schema: Schema): number =>
  includedIn(schema).reduce((types, part) => types & typeBits(part), EVERY_TYPE);

/** Whether two schemas each allow some type, and none together. For two lists, the items count. */
export function areDisjoint(first: Schema, second: Schema): boolean {
  const clash = (a: Schema | undefined, b: Schema | undefined): boolean =>
    !!a && !!b && !!typesIn(a) && !!typesIn(b) && !(typesIn(a) & typesIn(b));
  const itemOf = (list: Schema): Schema | undefined =>
    includedIn(list).find(({ items }) => items)?.items;
  return clash(first, second) || clash(itemOf(first), itemOf(second));
}

export const pointerOf = (schema: Schema): string =>
  includedIn(schema).find(({ pointer }) => pointer)?.pointer ?? "#";

/** Changes a schema, or some of its parts. Those may be shared, so each is copied first. */
export function changeParts(
  schema: Schema,
  applies: (part: Schema) => boolean,
  change: (part: Schema) => void,
): Schema {
  if (applies(schema)) change(schema);
  if (schema.allOf)
    schema.allOf = schema.allOf.map((part) => {
      const { annotations: _, ...copy } = part;
      return includedIn(part).some(applies) ? changeParts(copy, applies, change) : part;
    });
  return schema;
}

/** The schema that a plain reference leads to, however many are in a row. */
export function resolved(schema: Schema): Schema {
  const passed = new Set<Schema>();
  let last = schema;
  while (!passed.has(last) && isAlias(last)) {
    passed.add(last);
    last = last.allOf![0]!;
  }
  return last;
}

/** A named schema with an `allOf` of one is a subtype that adds nothing, and so is no alias. */
function isAlias(schema: Schema): boolean {
  const { component, reference, discriminator } = schema.openApi ?? {};
  const isWrapper = keywordsOf(schema).join() === "allOf" && schema.allOf?.length === 1;
  return isWrapper && !discriminator && (component === undefined || !!reference);
}

/** Moves a schema's keywords into a new one, which has no name. */
export function takeKeywords(schema: Schema): Schema {
  const taken: Record<string, unknown> = { pointer: schema.pointer };
  for (const keyword of keywordsOf(schema)) {
    taken[keyword] = schema[keyword];
    delete schema[keyword];
  }
  return taken;
}
