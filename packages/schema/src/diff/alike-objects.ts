// Whether two objects are alike.
import type { ObjectNode, ResolvedField } from "@twoway/core/internal";
import { sameJson } from "../callbacks/constants.js";
import { aliasesOf } from "../shape/shape.js";
import type { AlikeQuery } from "./likeness.js";
import { sameDefault } from "./same-parts.js";

function fieldsAlike(a: ResolvedField, b: ResolvedField, { likeness, inner }: AlikeQuery): boolean {
  if (!a.inline !== !b.inline || !inner(a.codec, b.codec)) return false;
  const defaults = sameDefault(a.default, a.codec, b.default, b.codec);
  if (likeness === "same") {
    const keys = !!a.inline || (a.wireName === b.wireName && sameJson(aliasesOf(a), aliasesOf(b)));
    return keys && defaults && a.optional === b.optional;
  }
  const read = !!a.inline || [b.wireName, ...aliasesOf(b)].includes(a.wireName);
  return (
    read && (defaults || !((a.optional && b.default) || b.default?.onNull || a.default?.onNull))
  );
}

const keepsKeys = (object: ObjectNode): boolean => object.settings.unknownKeys === "keep";

/** Whether an optional field stays absent in all that `writer` writes. */
function isUnwritten(field: ResolvedField, writer: ObjectNode): boolean {
  if (!field.optional || field.inline || keepsKeys(writer)) return false;
  return ![field.wireName, ...aliasesOf(field)].some((key) => writer.layout().byWireKey.has(key));
}

/** With `only`, the other fields do not count. */
export function objectsAlike(
  a: ObjectNode,
  b: ObjectNode,
  query: AlikeQuery,
  only: readonly string[] | undefined,
): boolean {
  const { likeness, ordered } = query;
  const fieldsOf = (object: ObjectNode): ResolvedField[] =>
    object.layout().fields.filter(({ name }) => only?.includes(name) ?? true);
  const reservedBy = (object: ObjectNode): string[] => [...object.layout().reserved.keys()].sort();
  const [own, others] = [fieldsOf(a), fieldsOf(b)];
  const keeps = !only && (keepsKeys(a) || keepsKeys(b));
  if (likeness === "same" || keeps) {
    if (a.settings.unknownKeys !== b.settings.unknownKeys || own.length !== others.length)
      return false;
    if (keeps && !sameJson(reservedBy(a), reservedBy(b))) return false;
    const [rest, otherRest] = [a.settings.rest, b.settings.rest];
    if (!only && (rest && otherRest ? !query.inner(rest, otherRest) : rest !== otherRest))
      return false;
  }
  const shared = others.filter(({ name }) => a.declared.has(name));
  if (ordered && shared.some(({ name }, index) => name !== own[index]?.name)) return false;
  const added = others.filter(({ name }) => !a.declared.has(name));
  if (likeness !== "distinct" && !added.every((field) => isUnwritten(field, a))) return false;
  const byName = new Map(others.map((field) => [field.name, field]));
  return own.every((field) => {
    const other = byName.get(field.name);
    return !!other && fieldsAlike(field, other, query);
  });
}
