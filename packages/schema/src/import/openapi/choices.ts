// A `discriminator` beside `oneOf` or `anyOf`. The tag alone picks the alternative, so each gets
// its tags as a constraint, and the choice becomes an `anyOf`.
import { OBJECT } from "@twoway/core/internal";
import { quoteWhole } from "@twoway/parser/internal";
import type { OnFlaw } from "../load/refuse.js";
import { EVERY_TYPE, only, type Discriminator, type Schema } from "../schema.js";
import { choiceOf, includedIn, inlineParts, resolved, takeKeywords, typesIn } from "./graph.js";
import {
  allowedTags,
  implicitTag,
  listedTags,
  mappedTags,
  tagConstraint,
  tagsNamed,
} from "./tags.js";

/**
 * `Pet` may list `Cat` in its `oneOf` while `Cat` has `Pet` in its `allOf`. Read as JSON Schema
 * that never ends. What is meant is that `Cat` inherits all of `Pet` but the choice.
 */
export function separateFromAlternatives(parent: Schema): void {
  const heirs = (choiceOf(parent) ?? [])
    .filter((one) => resolved(one) !== parent)
    .flatMap(includedIn)
    .filter((part) => part.allOf?.includes(parent));
  if (!heirs.length) return;
  const keyword = parent.oneOf ? "oneOf" : "anyOf";
  const alternatives = parent[keyword]!;
  delete parent[keyword];
  const allInherit = alternatives.every((one) => includedIn(one).includes(parent));
  const shared = takeKeywords(parent);
  Object.assign(parent, { ...(!allInherit && { allOf: [shared] }), [keyword]: alternatives });
  for (const heir of heirs) heir.allOf = heir.allOf!.map((one) => (one === parent ? shared : one));
}

/** A discriminator may stand beside an `allOf` or a `$ref` that holds the choice. It is moved there. */
export function moveToChoice(schema: Schema): void {
  const parts = inlineParts(schema);
  const notes = parts.find((part) => part.openApi?.discriminator && !choiceOf(part))?.openApi;
  const holder = parts.find((part) => part.allOf?.some((one) => choiceOf(resolved(one))));
  if (!notes || !holder) return;
  const index = holder.allOf!.findIndex((one) => choiceOf(resolved(one)));
  const { annotations: _, ...choice } = resolved(holder.allOf![index]!);
  if (!choice.openApi || choice.openApi.discriminator) return;
  const moved = { ...choice, openApi: { ...choice.openApi, discriminator: notes.discriminator } };
  holder.allOf = holder.allOf!.map((one, at) => (at === index ? moved : one));
  for (const part of parts)
    if (part.openApi === notes) part.openApi = { ...notes, discriminator: undefined };
}

/**
 * The tags of each alternative: those that the mapping gives it, or else its name, and the values
 * that it alone lists. One with none of these keeps what it lists and no other has been given.
 */
function tagsOf(
  alternatives: readonly Schema[],
  shared: Schema,
  discriminator: Discriminator,
): unknown[][] {
  const { key, mapping } = discriminator;
  const given = alternatives.map((one) => {
    const mapped = mappedTags(one, discriminator);
    const name = choiceOf(resolved(one)) ? undefined : implicitTag(one);
    const isImplicit = !mapped.length && name !== undefined && !mapping.has(name);
    const whole = { allOf: [one, shared] };
    return isImplicit ? tagsNamed(whole, key, name) : allowedTags(whole, key, mapped);
  });
  const taken = new Set(given.flat());
  const listed = alternatives.map((one) => listedTags(one, key) ?? []);
  const counts = new Map<unknown, number>();
  for (const tag of listed.flat()) counts.set(tag, (counts.get(tag) ?? 0) + 1);
  return given.map((own, index) => {
    const free = listed[index]!.filter((tag) => !taken.has(tag));
    if (own.length) return [...own, ...free.filter((tag) => counts.get(tag) === 1)];
    return free.length ? free : [...listed[index]!];
  });
}

export function discriminateChoice(
  schema: Schema,
  discriminator: Discriminator,
  onFlaw: OnFlaw,
): void {
  const { key, mapping, otherwise } = discriminator;
  const mend = (problem: string, remedy: string): void =>
    onFlaw({ keyword: "discriminator", pointer: schema.pointer ?? "#", problem, remedy });
  const keyword = schema.oneOf ? "oneOf" : "anyOf";
  const written = schema[keyword]!;
  // A mapping may lead past an alternative, to a member of a choice inside it.
  const reached = new Set([schema, ...written].map(resolved));
  for (const one of reached) for (const inner of choiceOf(one) ?? []) reached.add(resolved(inner));
  const alternatives = [...written];
  for (const [tag, target] of mapping) {
    if (reached.has(resolved(target)) || includedIn(target).includes(schema)) continue;
    mend(`${quoteWhole(tag)} maps to a schema that is not in ${keyword}`, "it is added");
    reached.add(resolved(target));
    alternatives.push(target);
  }

  const tags = tagsOf(alternatives, only(schema, ["properties", "allOf"]), discriminator);
  const isDefault = (one: Schema): boolean => !!otherwise && resolved(one) === resolved(otherwise);
  let isTagged = true;
  const narrowed = alternatives.flatMap((one, index) => {
    const own = tags[index]!;
    if (isDefault(one)) return [];
    if (!(typesIn(one) & OBJECT)) return one;
    if (!own.length) {
      isTagged = false;
      mend(
        `nothing gives alternative ${index} a value for ${quoteWhole(key)}`,
        "it is told by its other keywords",
      );
      return one;
    }
    // A schema with no `type` also takes every value that is no object.
    const isExact = listedTags(one, key)?.length === own.length && typesIn(one) !== EVERY_TYPE;
    return isExact ? one : { allOf: [one, tagConstraint(one, key, own)] };
  });
  if (otherwise) {
    const others = tags.filter((_, index) => !isDefault(alternatives[index]!)).flat();
    narrowed.push({
      allOf: [otherwise, { properties: new Map([[key, { not: { enum: others } }]]) }],
    });
  }
  if (isTagged && !(schema.oneOf && schema.anyOf)) {
    delete schema.oneOf;
    schema.anyOf = narrowed;
  } else schema[keyword] = narrowed;
}
