// Finds the field whose value says which other fields an object has.
import { groupBy, typeOf, type Fields } from "./values.js";

/** Names that tags go by. Any other field needs more evidence. */
const TAG_NAME =
  /^[_$@]*(?:typename|tag|event|action|op|operation|method|command|object|status|ok|success)$|(?:^|[\W_])(?:type|kind)$|[a-z](?:Type|Kind)$|^(?:Type|Kind)$/;
const TAG_VALUE = /^[\p{L}_$@#]\S{0,79}(?: \S{1,20}){0,2}$/u;
const MOST_VARIANTS = 100;

export interface Tagging {
  readonly key: string;
  readonly groups: ReadonlyMap<string | boolean, readonly Fields[]>;
}

/** The keys of an object, alone and with their types. `depth` 2 adds those of the objects in it. */
function featuresOf(object: Fields, depth: number): string[] {
  return Object.entries(object).flatMap(([key, value]) => {
    const [name, type] = [JSON.stringify(key), typeOf(value)];
    const inner = type === "object" && depth > 1 ? featuresOf(value as Fields, depth - 1) : [];
    return [
      name,
      ...(type === "null" ? [] : [`${name}:${type}`]),
      ...inner.map((feature) => `${name}.${feature}`),
    ];
  });
}

/** What the objects of one group have. */
interface Profile {
  readonly always: readonly string[];
  readonly ever: ReadonlySet<string>;
}

function profileOf(objects: readonly Fields[], depth: number): Profile {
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

/** How many keys, or types of a key, all of `a` have and none of `b`. A `null` says nothing. */
function countOwn(a: Profile, b: Profile): number {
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
  const [ofA, ofB] = [countOwn(a, b), countOwn(b, a)];
  const size = Math.max(a.always.filter(isKey).length, b.always.filter(isKey).length);
  return (ofA > 0 && ofB > 0) || (ofA + ofB) * 5 >= size;
}

function isTagging({ key, groups }: Tagging): boolean {
  const lists = [...groups.values()];
  const named = TAG_NAME.test(key);
  if (!named && lists.some((objects) => objects.length < 2)) return false;
  const compare = (depth: number): boolean => {
    const profiles = lists.map((objects) => profileOf(objects, depth));
    if (named)
      return profiles.some((a, index) => profiles.slice(0, index).some((b) => differ(a, b)));
    // Here the value must settle the keys entirely, and each value in its own way.
    return profiles.every(
      (a, index) =>
        [...a.ever].filter(isKey).length === a.always.filter(isKey).length &&
        profiles.slice(0, index).every((b) => countOwn(a, b) > 0 && countOwn(b, a) > 0),
    );
  };
  return compare(1) || (named && compare(2));
}

export function findTag(
  objects: readonly Fields[],
  columns: ReadonlyMap<string, unknown[]>,
): Tagging | undefined {
  const candidates = [...columns].flatMap(([key, values]): Tagging[] => {
    if (values.length < objects.length) return [];
    const distinct = [...new Set(values)];
    if (distinct.length < 2 || distinct.length > MOST_VARIANTS) return [];
    const fit =
      distinct.every((value) => typeof value === "string" && TAG_VALUE.test(value)) ||
      distinct.every((value) => typeof value === "boolean");
    return fit
      ? [{ key, groups: groupBy(objects, (object) => object[key] as string | boolean) }]
      : [];
  });
  const rank = ({ key }: Tagging): number =>
    (/type|kind/i.test(key) ? 2 : 0) + (TAG_NAME.test(key) ? 3 : 0);
  return candidates.sort((a, b) => rank(b) - rank(a)).find(isTagging);
}
