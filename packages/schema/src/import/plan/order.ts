// An `int64` also reads a string of digits, and a union takes the first member that fits. So an
// alternative that wants a string must come before one that has an `int64` in the same place.
import { ARRAY, NUMBER, OBJECT, STRING } from "@twoway/core/internal";
import { schemasForKey } from "../check/containers.js";
import { FRACTION, perSchema, subschemasOf, type Schema } from "../schema.js";
import { alternativesOf, listedValues, merge, typesOf, type Parts } from "./parts.js";

/** How many levels of members, items and choices are compared. */
const MAX_DEPTH = 6;
/** The most comparisons for one pair of alternatives. */
const MAX_STEPS = 2000;

const reachesInt64 = /*#__PURE__*/ perSchema((root) => {
  const reached = new Set([root]);
  for (const schema of reached) {
    if (schema.width) return true;
    for (const next of subschemasOf(schema)) reached.add(next);
  }
  return false;
});

const keysOf = (parts: Parts): string[] =>
  parts.flatMap((part) => [...(part.properties?.keys() ?? [])]);
const memberOf = (parts: Parts, key: string): Parts =>
  merge(parts.flatMap((part) => schemasForKey(part, key)));

/** Whether `first` has an `int64` where `second` has a string. */
function takesStringsOf(first: Parts, second: Parts): boolean {
  let steps = 0;

  function visit(a: Parts, b: Parts, depth: number): boolean {
    if (!depth || !b.length || ++steps > MAX_STEPS || !a.some(reachesInt64)) return false;
    const [choiceOfA, choiceOfB] = [a.find(alternativesOf), b.find(alternativesOf)];
    const split = (parts: Parts, choice: Schema): Parts[] =>
      alternativesOf(choice)!.map((one) =>
        merge(
          [one],
          parts.filter((part) => part !== choice),
        ),
      );
    if (choiceOfA) return split(a, choiceOfA).some((one) => visit(one, b, depth - 1));
    if (choiceOfB) return split(b, choiceOfB).some((one) => visit(a, one, depth - 1));

    const isInt64 =
      (typesOf(a) & (NUMBER | FRACTION | STRING)) === NUMBER && a.some((part) => part.width);
    if (isInt64 && typesOf(b) & STRING)
      return listedValues(b)?.some((value) => /^-?\d+$/.test(String(value))) ?? true;
    const both = typesOf(a) & typesOf(b);
    const below = (pick: (part: Schema) => Schema | undefined): boolean =>
      visit(
        merge(a.flatMap((part) => pick(part) ?? [])),
        merge(b.flatMap((part) => pick(part) ?? [])),
        depth - 1,
      );
    if (both & ARRAY && below((part) => part.items)) return true;
    return (
      !!(both & OBJECT) &&
      (below((part) => part.additionalProperties) ||
        [...new Set([...keysOf(a), ...keysOf(b)])].some((key) =>
          visit(memberOf(a, key), memberOf(b, key), depth - 1),
        ))
    );
  }
  return visit(first, second, MAX_DEPTH);
}

/** The alternatives in their order, except that each waits for those whose strings it would take. */
export function stringsFirst(alternatives: readonly Schema[], rest: Parts): Schema[] {
  const waiting = new Map(alternatives.map((one) => [one, merge([one], rest)]));
  const ordered: Schema[] = [];
  function place(one: Schema): void {
    const parts = waiting.get(one);
    if (!parts) return;
    waiting.delete(one);
    if (reachesInt64(one))
      for (const [other, theirs] of waiting) if (takesStringsOf(parts, theirs)) place(other);
    ordered.push(one);
  }
  alternatives.forEach(place);
  return ordered;
}
