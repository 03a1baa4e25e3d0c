// Proves that no value fits two alternatives, so that a `oneOf` is an ordinary union.
import { OBJECT } from "@twoway/core/internal";
import { schemasForKey } from "../check/containers.js";
import { allows, alternativesOf, listedValues, merge, typesOf, type Parts } from "./parts.js";

/** How many members and nested choices deep a proof may look. */
const DEEPEST = 4;
/** How many comparisons one pair of alternatives may cost. */
const MOST_STEPS = 2000;

function memberParts(parts: Parts, key: string): Parts {
  return merge(parts.flatMap((part) => schemasForKey(part, key)));
}

function provedApart(first: Parts, second: Parts): boolean {
  let steps = 0;

  function byChoice(a: Parts, b: Parts, depth: number): boolean {
    const choice = a.find(alternativesOf);
    const rest = a.filter((part) => part !== choice);
    return (
      !!choice && alternativesOf(choice)!.every((one) => apart(merge([one], rest), b, depth - 1))
    );
  }

  function apart(a: Parts, b: Parts, depth: number): boolean {
    const common = typesOf(a) & typesOf(b);
    if (!common) return true;
    const [values, other] = a.some((part) => part.enum)
      ? [listedValues(a), b]
      : [listedValues(b), a];
    if (values) return !values.some((value) => allows(other, value));
    if (!depth || ++steps > MOST_STEPS || a.every((part) => b.includes(part))) return false;
    const required = new Set(
      common === OBJECT ? [...a, ...b].flatMap((part) => part.required ?? []) : [],
    );
    return (
      [...required].some((key) => apart(memberParts(a, key), memberParts(b, key), depth - 1)) ||
      byChoice(a, b, depth) ||
      byChoice(b, a, depth)
    );
  }

  // Most alternatives differ at the top, so look there before going down any one member.
  return apart(first, second, 1) || apart(first, second, DEEPEST);
}

export function areDisjoint(alternatives: readonly Parts[]): boolean {
  return alternatives.every((a, index) =>
    alternatives.slice(index + 1).every((b) => provedApart(a, b)),
  );
}
