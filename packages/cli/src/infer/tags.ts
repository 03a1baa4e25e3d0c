// Finds the tag of a union: the key whose value determines which other keys an object has.
import { groupBy, typeOf, type SampleObject } from "./values.js";

/** Common names for tags. A key with any other name needs more evidence. */
const TAG_NAME =
  /^[_$@]*(?:typename|tag|event|action|op|operation|method|command|object|status|ok|success)$|(?:^|[\W_])(?:type|kind)$|[a-z](?:Type|Kind)$|^(?:Type|Kind)$/;
const TAG_VALUE = /^[\p{L}_$@#]\S{0,79}(?: \S{1,20}){0,2}$/u;
const MAX_UNION_MEMBERS = 100;

export interface TagCandidate {
  readonly key: string;
  readonly groups: ReadonlyMap<string | boolean, readonly SampleObject[]>;
}

/**
 * An object's features: each key alone, and with its type. `depth` 2 adds those of nested objects.
 */
function featuresOf(object: SampleObject, depth: number): string[] {
  return Object.entries(object).flatMap(([key, value]) => {
    const [name, type] = [JSON.stringify(key), typeOf(value)];
    const inner =
      type === "object" && depth > 1 ? featuresOf(value as SampleObject, depth - 1) : [];
    return [
      name,
      ...(type === "null" ? [] : [`${name}:${type}`]),
      ...inner.map((feature) => `${name}.${feature}`),
    ];
  });
}

/** The features that all objects of a group have, and those that any of them has. */
interface Profile {
  readonly always: readonly string[];
  readonly ever: ReadonlySet<string>;
}

function profileOf(objects: readonly SampleObject[], depth: number): Profile {
  const seen = groupBy(
    objects.flatMap((object) => featuresOf(object, depth)),
    (feature) => feature,
  );
  const always = [...seen]
    .filter(([, all]) => all.length === objects.length)
    .map(([feature]) => feature);
  return { always, ever: new Set(seen.keys()) };
}

const isKey = (feature: string): boolean => feature.endsWith('"');

/**
 * Counts the keys, and types of keys, that all of `a` have and none of `b`. A `null` is no
 * evidence.
 */
function countExclusive(a: Profile, b: Profile): number {
  return a.always.filter((feature) => {
    if (b.ever.has(feature)) return false;
    if (isKey(feature)) return true;
    const key = feature.slice(0, feature.lastIndexOf(":"));
    return ["string", "number", "boolean", "array", "object"].some((type) =>
      b.ever.has(`${key}:${type}`),
    );
  }).length;
}

/** Whether two groups differ by more than an optional field would explain. */
function differ(a: Profile, b: Profile): boolean {
  const [ofA, ofB] = [countExclusive(a, b), countExclusive(b, a)];
  const size = Math.max(a.always.filter(isKey).length, b.always.filter(isKey).length);
  return (ofA > 0 && ofB > 0) || (ofA + ofB) * 5 >= size;
}

function isTag({ key, groups }: TagCandidate): boolean {
  const lists = [...groups.values()];
  const named = TAG_NAME.test(key);
  if (!named && lists.some((objects) => objects.length < 2)) return false;
  const compare = (depth: number): boolean => {
    const profiles = lists.map((objects) => profileOf(objects, depth));
    if (named)
      return profiles.some((a, index) => profiles.slice(0, index).some((b) => differ(a, b)));
    // Without a tag's name, each value must determine the keys exactly, and each group must have a
    // feature that each other group lacks.
    return profiles.every(
      (a, index) =>
        [...a.ever].filter(isKey).length === a.always.filter(isKey).length &&
        profiles.slice(0, index).every((b) => countExclusive(a, b) > 0 && countExclusive(b, a) > 0),
    );
  };
  return compare(1) || (named && compare(2));
}

/**
 * Finds the tag of some objects. A candidate is a key that every object has, with a few distinct
 * strings or booleans as values. The objects are grouped by that value, and the key is a tag if the
 * groups have different keys or types. In `{ type: "card", last4 }` and `{ type: "bank", iban }`,
 * `type` is a tag, because each group has a key that the other lacks. If both had only `type` and
 * `id`, it would be an ordinary string. Keys with common names for tags are tried first.
 */
export function findTag(
  objects: readonly SampleObject[],
  columns: ReadonlyMap<string, unknown[]>,
): TagCandidate | undefined {
  const candidates = [...columns].flatMap(([key, values]): TagCandidate[] => {
    if (values.length < objects.length) return [];
    const distinct = [...new Set(values)];
    if (distinct.length < 2 || distinct.length > MAX_UNION_MEMBERS) return [];
    const fit =
      distinct.every((value) => typeof value === "string" && TAG_VALUE.test(value)) ||
      distinct.every((value) => typeof value === "boolean");
    return fit
      ? [{ key, groups: groupBy(objects, (object) => object[key] as string | boolean) }]
      : [];
  });
  const rank = ({ key }: TagCandidate): number =>
    (/type|kind/i.test(key) ? 2 : 0) + (TAG_NAME.test(key) ? 3 : 0);
  return candidates.sort((a, b) => rank(b) - rank(a)).find(isTag);
}
