// Merges structs that appear to be one type seen at several paths, so that it is named once. A
// struct that merges with one inside itself becomes recursive.
import { joinNumbers, joinStrings } from "./scalars.js";
import {
  representative,
  isUnknown,
  JSON_TYPES,
  type InferredField,
  type Nameable,
  type InferredType,
  type Struct,
  type TaggedUnion,
} from "./inferred-type.js";

/** The keys that two structs share, as a fraction of all their keys. */
function overlap(a: Struct, b: Struct): number {
  const shared = [...a.fields.keys()].filter((key) => b.fields.has(key)).length;
  return shared === 0
    ? +(a.fields.size + b.fields.size === 0)
    : shared / (a.fields.size + b.fields.size - shared);
}

/** Whether `a` has all of `b`'s keys but one, as a tree's leaf lacks the `children` of a branch. */
function lacksOneKey(a: Struct, b: Struct): boolean {
  return (
    b.fields.size === a.fields.size + 1 && [...a.fields.keys()].every((key) => b.fields.has(key))
  );
}

/**
 * Merges two structs or unions, and everything inside them, or changes nothing. It works like
 * unification: merging two structs joins the types of their fields, which queues any nested objects
 * to be merged too. Each step is logged, and a conflict undoes them all. Say `billing` and
 * `shipping` are both `{ city, geo }`. Merging them queues the two `geo` structs. If `geo.lat` is a
 * number in one and a string in the other, that is a conflict, and all four structs stay as they
 * were.
 */
class Merger {
  private readonly pending: [Nameable, Nameable][] = [];
  private readonly undo: (() => void)[] = [];
  private conflicted = false;

  run(first: Nameable, second: Nameable): boolean {
    this.pending.push([first, second]);
    // The list grows while it is iterated.
    for (const pair of this.pending) {
      const [a, b] = [representative(pair[0]), representative(pair[1])];
      if (this.conflicted || a === b) continue;
      if (a.kind === "struct" && b.kind === "struct") this.mergeStructs(a, b);
      else if (a.kind === "union" && b.kind === "union") this.mergeUnions(a, b);
      else this.conflict();
    }
    if (this.conflicted) for (const step of this.undo.reverse()) step();
    return !this.conflicted;
  }

  private conflict(): undefined {
    this.conflicted = true;
    return undefined;
  }

  private mergeStructs(a: Struct, b: Struct): void {
    if (overlap(a, b) < 0.75 && !lacksOneKey(a, b) && !lacksOneKey(b, a)) return this.conflict();
    const merged = new Map<string, InferredField>();
    for (const key of new Set([...a.fields.keys(), ...b.fields.keys()])) {
      const [ofA, ofB] = [a.fields.get(key), b.fields.get(key)];
      const optional = !ofA || !ofB || ofA.optional || ofB.optional;
      merged.set(key, { type: this.join(ofA?.type ?? {}, ofB?.type ?? {}), optional });
    }
    const { fields, hints } = a;
    this.undo.push(() => {
      Object.assign(a, { fields, hints });
      b.mergedInto = undefined;
    });
    Object.assign(a, { fields: merged, hints: [...hints, ...b.hints] });
    b.mergedInto = a;
  }

  private mergeUnions(a: TaggedUnion, b: TaggedUnion): void {
    if (a.structs.length !== b.structs.length) return this.conflict();
    for (const struct of a.structs) {
      const { key, value } = struct.tag!;
      const counterpart = b.structs.find(({ tag }) => tag?.key === key && tag.value === value);
      if (!counterpart) return this.conflict();
      this.pending.push([struct, counterpart]);
    }
    this.undo.push(() => (b.mergedInto = undefined));
    b.mergedInto = a;
  }

  private join(a: InferredType, b: InferredType): InferredType {
    const nullable = a.nullable || b.nullable;
    if (isUnknown(a) || isUnknown(b)) return { ...(isUnknown(a) ? b : a), nullable };
    if (JSON_TYPES.some((jsonType) => !a[jsonType] !== !b[jsonType])) return this.conflict() ?? a;
    const number = a.number && joinNumbers(a.number, b.number!);
    // Merging must not turn numbers into strings of digits.
    if (number?.kind === "decimal" && a.number?.kind !== b.number?.kind) this.conflict();
    return {
      nullable,
      boolean: a.boolean,
      number,
      string: a.string && joinStrings(a.string, b.string!),
      array: a.array && this.joinArrays(a.array, b.array!),
      object: a.object && this.joinObjects(a.object, b.object!),
    };
  }

  private joinArrays(
    a: InferredType["array"] & {},
    b: InferredType["array"] & {},
  ): InferredType["array"] {
    if ("item" in a) return "item" in b ? { item: this.join(a.item, b.item) } : this.conflict();
    if ("item" in b || a.items.length !== b.items.length) return this.conflict();
    return { items: a.items.map((item, index) => this.join(item, b.items[index]!)) };
  }

  private joinObjects(
    a: InferredType["object"] & {},
    b: InferredType["object"] & {},
  ): InferredType["object"] {
    if (a.kind === "record" && b.kind === "record")
      return { kind: "record", value: this.join(a.value, b.value) };
    if (a.kind === "record" || b.kind === "record") return this.conflict();
    this.pending.push([a, b]);
    return a;
  }
}

function holdsContainer({ fields }: Struct): boolean {
  return [...fields.values()].some(({ type }) => type.array ?? type.object);
}

function areSimilar(a: Nameable, b: Nameable): boolean {
  if (a.kind === "union" || b.kind === "union") return a.kind === b.kind;
  const [sizeA, sizeB] = [a.fields.size, b.fields.size];
  if (Math.min(sizeA, sizeB) < 0.75 * Math.max(sizeA, sizeB)) return false;
  const sharesName = a.hints.some(({ word }) => word === b.hints[0]!.word);
  return sharesName
    ? overlap(a, b) >= 0.75
    : (sizeA > 1 || holdsContainer(a)) && overlap(a, b) >= 0.9;
}

export function mergeRepeats(objects: readonly Nameable[]): void {
  const distinct: Nameable[] = [];
  for (const object of objects) {
    if (object.mergedInto) continue;
    const merges = (other: Nameable): boolean =>
      !other.mergedInto && areSimilar(other, object) && new Merger().run(other, object);
    if (!distinct.some(merges)) distinct.push(object);
  }
}
