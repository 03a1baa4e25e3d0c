// A `discriminator` on a base schema, which others extend with `allOf`. Take `Pet`, with the
// discriminator `kind`, and `Cat` and `Dog`, which extend it. Each is split into its fields and its
// name. `Cat` inherits the fields of `Pet`, and the name `Cat` means those fields with `kind: "Cat"`.
// The name `Pet` means any of `Cat`, `Dog`, and the fields of `Pet` with `kind: "Pet"`.
import type { Discriminator, Schema } from "../schema.js";
import { choiceOf, includedIn, inlineParts, resolved, takeKeywords } from "./graph.js";
import {
  allowedTags,
  implicitTag,
  tagsNamed,
  listedTags,
  mappedTags,
  tagConstraint,
} from "./tags.js";

/** A schema in a hierarchy. */
interface Subtype {
  readonly schema: Schema;
  readonly parents: Subtype[];
  readonly children: Subtype[];
  readonly discriminator: Discriminator | undefined;
}

function ownDiscriminator(schema: Schema): Discriminator | undefined {
  const parts = inlineParts(schema);
  if (parts.some((part) => choiceOf(part) && part.openApi?.discriminator)) return undefined;
  return parts.find((part) => part.openApi?.discriminator)?.openApi?.discriminator;
}

function ancestry(start: Subtype): Subtype[] {
  const found = new Set([start]);
  for (const one of found) for (const parent of one.parents) found.add(parent);
  return [...found];
}

/** The schemas that have a discriminator and no choice, or extend one that has. */
function subtypesIn(all: readonly Schema[]): Subtype[] {
  const mapped = new Set(
    all.flatMap((one) => [...(one.openApi?.discriminator?.mapping.values() ?? [])].map(resolved)),
  );
  const inlined = new Set(all.flatMap((one) => inlineParts(one).slice(1)));
  const candidates = new Map<Schema, Subtype>();
  for (const schema of all) {
    if (resolved(schema) !== schema || inlined.has(schema)) continue;
    const discriminator = ownDiscriminator(schema);
    if (discriminator || schema.openApi?.component !== undefined || mapped.has(schema))
      candidates.set(schema, { schema, parents: [], children: [], discriminator });
  }
  for (const child of candidates.values()) {
    const bases = inlineParts(child.schema).flatMap((part) => part.allOf ?? []);
    for (const base of new Set(bases.map(resolved))) {
      const parent = candidates.get(base);
      if (parent && !ancestry(parent).includes(child)) child.parents.push(parent);
    }
  }
  const subtypes = new Set(
    [...candidates.values()].filter((one) => ancestry(one).some((it) => it.discriminator)),
  );
  for (const child of subtypes) {
    child.parents.splice(0, Infinity, ...child.parents.filter((one) => subtypes.has(one)));
    for (const parent of child.parents) parent.children.push(child);
  }
  return [...subtypes];
}

/** The tags that stand for a subtype under one key. `sure` is false if its name may not be a tag. */
function ownTags(subtype: Subtype, key: string): { tags: readonly unknown[]; sure: boolean } {
  const { schema, parents, children } = subtype;
  const discriminators = ancestry(subtype).flatMap(({ discriminator }) =>
    discriminator?.key === key ? discriminator : [],
  );
  const mapped = allowedTags(
    schema,
    key,
    discriminators.flatMap((one) => mappedTags(schema, one)),
  );
  if (mapped.length) return { tags: [...new Set(mapped)], sure: true };
  const name = implicitTag(schema);
  const isFree = (tag: unknown): boolean =>
    !discriminators.some((one) => one.mapping.has(String(tag)));
  const named = name !== undefined && isFree(name) ? tagsNamed(schema, key, name) : [];
  const listed = listedTags(schema, key);
  const narrows = (parent: Subtype): boolean =>
    listedTags(parent.schema, key)?.length !== listed?.length;
  if (listed && parents.length && parents.every(narrows)) return { tags: listed, sure: true };
  if (listed && !named.length) {
    // A value that stands for no subtype is the base's own.
    const below = new Set(children);
    for (const one of below) for (const child of one.children) below.add(child);
    const taken = new Set([...below].flatMap((one) => ownTags(one, key).tags));
    return {
      tags: parents.length ? [] : listed.filter((tag) => isFree(tag) && !taken.has(tag)),
      sure: false,
    };
  }
  const sure =
    schema.openApi?.tag !== undefined || discriminators.every((one) => !one.mapping.size);
  return { tags: named, sure };
}

/** The key that tells a subtype's children apart. */
const keyBelow = (subtype: Subtype): string =>
  ancestry(subtype).find((one) => one.discriminator)!.discriminator!.key;

/**
 * The tags of a subtype, by key. Below a schema that brings a discriminator with another key, every
 * subtype keeps that schema's tag under the first key.
 */
function tagsOf(subtype: Subtype): Map<string, ReturnType<typeof ownTags>> {
  const tags = new Map<string, ReturnType<typeof ownTags>>();
  for (const one of ancestry(subtype)) {
    const keys = [...(one === subtype ? [one] : []), ...one.parents].map(keyBelow);
    for (const key of keys) if (!tags.has(key)) tags.set(key, ownTags(one, key));
  }
  return tags;
}

export function applyInheritance(all: readonly Schema[]): void {
  if (!all.some((one) => one.openApi?.discriminator && !choiceOf(one))) return;
  const subtypes = subtypesIn(all).filter(
    ({ parents, children, discriminator }) =>
      parents.length || children.length || discriminator?.mapping.size,
  );
  const schemas = new Set(subtypes.map(({ schema }) => schema));
  // All is worked out before the first schema is changed.
  const plans = subtypes.map((subtype) => {
    const { schema, parents, discriminator } = subtype;
    const tags = [...tagsOf(subtype)];
    const constraints = tags.map(([key, one]) => tagConstraint(schema, key, one.tags));
    // A mapping may also lead to schemas that do not extend the base.
    const outsiders = [...new Set([...(discriminator?.mapping.values() ?? [])].map(resolved))]
      .filter((target) => !parents.length && !includedIn(target).some((one) => schemas.has(one)))
      .map((target) => {
        const own = allowedTags(target, discriminator!.key, mappedTags(target, discriminator!));
        return [target, tagConstraint(target, discriminator!.key, own)];
      });
    const edges = inlineParts(schema).map((part) => ({ part, bases: part.allOf?.map(resolved) }));
    const isAbstract = tags.some(([, one]) => !one.tags.length);
    return {
      subtype,
      constraints,
      outsiders,
      edges,
      isAbstract,
      sure: tags.every(([, one]) => one.sure),
    };
  });

  const fields = new Map(subtypes.map(({ schema }): [Schema, Schema] => [schema, {}]));
  for (const { part, bases } of plans.flatMap(({ edges }) => edges))
    if (bases) part.allOf = part.allOf!.map((one, index) => fields.get(bases[index]!) ?? one);

  // What a subtype adds to its parent's union. It is the subtype itself unless that takes any tag.
  const members = new Map<Subtype, Schema[]>();
  const unions: [Subtype, Schema[]][] = [];
  for (const { subtype, constraints, outsiders, isAbstract, sure } of plans) {
    const { schema, children } = subtype;
    const own = Object.assign(fields.get(schema)!, takeKeywords(schema));
    const tagged = isAbstract ? [] : [{ allOf: [own, ...constraints] }];
    const isLeaf = !children.length && !outsiders.length;
    members.set(subtype, isLeaf && !sure ? tagged : [schema]);
    if (isLeaf) Object.assign(schema, sure ? { allOf: [own, ...constraints] } : own);
    else
      unions.push([
        subtype,
        [...outsiders.map((parts) => ({ allOf: [own, ...parts] })), ...tagged],
      ]);
  }
  for (const [{ schema, children }, others] of unions) {
    const alternatives = [...children.flatMap((child) => members.get(child)!), ...others];
    if (alternatives.length) schema.anyOf = alternatives;
    else Object.assign(schema, fields.get(schema));
    // The union has its tags already.
    if (schema.openApi) schema.openApi = { ...schema.openApi, discriminator: undefined };
  }
}
