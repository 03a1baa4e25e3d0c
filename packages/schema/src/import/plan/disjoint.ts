// Proves that no value fits two alternatives, so that a `oneOf` is an ordinary union.
import { canonicalWire, OBJECT } from "@twoway/core/internal";
import { schemasForKey } from "../check/containers.js";
import { allows, alternativesOf, listedValues, merge, typesOf, type Parts } from "./parts.js";

/** How many members and nested choices deep a proof may look. */
const MAX_DEPTH = 4;
/** How many comparisons one pair of alternatives may cost. */
const MAX_STEPS = 2000;
/** Past about this many pairs, the proof is given up, and each value is checked against the `oneOf`. */
const MAX_PAIRS = 20_000;

function memberParts(parts: Parts, key: string): Parts {
  return merge(parts.flatMap((part) => schemasForKey(part, key)));
}

function provedDisjoint(first: Parts, second: Parts): boolean {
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
    if (!depth || ++steps > MAX_STEPS || a.every((part) => b.includes(part))) return false;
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
  return apart(first, second, 1) || apart(first, second, MAX_DEPTH);
}

const spellings = (parts: Parts): string[] | undefined =>
  listedValues(parts)?.map((value) => canonicalWire(value));

/**
 * For each alternative, the values that it lists, or that its tag does. Two that share none are
 * disjoint. The tag is the required key, of the first alternative, that has the most values in all.
 */
function labelsOf(alternatives: readonly Parts[]): (string[] | undefined)[] {
  const requiredIn = (parts: Parts): string[] =>
    typesOf(parts) === OBJECT ? parts.flatMap((part) => part.required ?? []) : [];
  const count = (labels: readonly (string[] | undefined)[]): number => new Set(labels.flat()).size;
  let best = alternatives.map(spellings);
  const first = alternatives.find((parts) => requiredIn(parts).length) ?? [];
  for (const key of requiredIn(first).filter((key) => spellings(memberParts(first, key)))) {
    const labels = alternatives.map((parts) =>
      requiredIn(parts).includes(key) ? spellings(memberParts(parts, key)) : undefined,
    );
    if (count(labels) > count(best)) best = labels;
  }
  return best;
}

export function areDisjoint(alternatives: readonly Parts[]): boolean {
  const labels = labelsOf(alternatives);
  const byLabel = new Map<string, Parts[]>();
  const unlabelled: Parts[] = [];
  let pairs = 0;
  return alternatives.every((one, index) => {
    const own = labels[index];
    const rivals = own
      ? [...new Set(own.flatMap((label) => byLabel.get(label) ?? [])), ...unlabelled]
      : alternatives.slice(0, index);
    if (!own) unlabelled.push(one);
    for (const label of own ?? []) if (!byLabel.get(label)?.push(one)) byLabel.set(label, [one]);
    pairs += rivals.length;
    const affordable = pairs <= MAX_PAIRS + 4 * alternatives.length;
    return affordable && rivals.every((other) => provedDisjoint(other, one));
  });
}
