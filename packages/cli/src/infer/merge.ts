// Finds the structs that are one thing met in several places, so that it is named once. A struct
// that merges with one inside itself becomes recursive.
import { joinNumbers, joinStrings } from "./scalars.js";
import {
  current,
  isBlank,
  JSON_TYPES,
  type Member,
  type Nameable,
  type Shape,
  type Struct,
  type Variants,
} from "./shape.js";

/** The share of their keys that two structs have in common. */
function overlap(a: Struct, b: Struct): number {
  const shared = [...a.members.keys()].filter((key) => b.members.has(key)).length;
  return shared === 0
    ? +(a.members.size + b.members.size === 0)
    : shared / (a.members.size + b.members.size - shared);
}

/** As the leaves of a tree are to its branches. */
function lacksOneKey(a: Struct, b: Struct): boolean {
  return (
    b.members.size === a.members.size + 1 &&
    [...a.members.keys()].every((key) => b.members.has(key))
  );
}

/** Merges two structs and all that this entails, or leaves everything as it was. */
class Merger {
  private readonly pending: [Nameable, Nameable][] = [];
  private readonly undo: (() => void)[] = [];
  private clashed = false;

  run(first: Nameable, second: Nameable): boolean {
    this.pending.push([first, second]);
    // The list grows while it is walked.
    for (const pair of this.pending) {
      const [a, b] = [current(pair[0]), current(pair[1])];
      if (this.clashed || a === b) continue;
      if (a.kind === "struct" && b.kind === "struct") this.mergeStructs(a, b);
      else if (a.kind === "variants" && b.kind === "variants") this.mergeVariants(a, b);
      else this.clash();
    }
    if (this.clashed) for (const step of this.undo.reverse()) step();
    return !this.clashed;
  }

  private clash(): undefined {
    this.clashed = true;
    return undefined;
  }

  private mergeStructs(a: Struct, b: Struct): void {
    if (overlap(a, b) < 0.75 && !lacksOneKey(a, b) && !lacksOneKey(b, a)) return this.clash();
    const merged = new Map<string, Member>();
    for (const key of new Set([...a.members.keys(), ...b.members.keys()])) {
      const [ofA, ofB] = [a.members.get(key), b.members.get(key)];
      const optional = !ofA || !ofB || ofA.optional || ofB.optional;
      merged.set(key, { shape: this.join(ofA?.shape ?? {}, ofB?.shape ?? {}), optional });
    }
    const { members, places } = a;
    this.undo.push(() => {
      Object.assign(a, { members, places });
      b.mergedInto = undefined;
    });
    Object.assign(a, { members: merged, places: [...places, ...b.places] });
    b.mergedInto = a;
  }

  private mergeVariants(a: Variants, b: Variants): void {
    if (a.structs.length !== b.structs.length) return this.clash();
    for (const struct of a.structs) {
      const { key, value } = struct.tag!;
      const twin = b.structs.find(({ tag }) => tag?.key === key && tag.value === value);
      if (!twin) return this.clash();
      this.pending.push([struct, twin]);
    }
    this.undo.push(() => (b.mergedInto = undefined));
    b.mergedInto = a;
  }

  private join(a: Shape, b: Shape): Shape {
    const nullable = a.nullable || b.nullable;
    if (isBlank(a) || isBlank(b)) return { ...(isBlank(a) ? b : a), nullable };
    if (JSON_TYPES.some((type) => !a[type] !== !b[type])) return this.clash() ?? a;
    const number = a.number && joinNumbers(a.number, b.number!);
    // Merging must not turn numbers into strings of digits.
    if (number?.kind === "decimal" && a.number?.kind !== b.number?.kind) this.clash();
    return {
      nullable,
      boolean: a.boolean,
      number,
      string: a.string && joinStrings(a.string, b.string!),
      array: a.array && this.joinArrays(a.array, b.array!),
      object: a.object && this.joinObjects(a.object, b.object!),
    };
  }

  private joinArrays(a: Shape["array"] & {}, b: Shape["array"] & {}): Shape["array"] {
    if ("item" in a) return "item" in b ? { item: this.join(a.item, b.item) } : this.clash();
    if ("item" in b || a.items.length !== b.items.length) return this.clash();
    return { items: a.items.map((item, index) => this.join(item, b.items[index]!)) };
  }

  private joinObjects(a: Shape["object"] & {}, b: Shape["object"] & {}): Shape["object"] {
    if (a.kind === "record" && b.kind === "record")
      return { kind: "record", value: this.join(a.value, b.value) };
    if (a.kind === "record" || b.kind === "record") return this.clash();
    this.pending.push([a, b]);
    return a;
  }
}

function holdsContainer({ members }: Struct): boolean {
  return [...members.values()].some(({ shape }) => shape.array ?? shape.object);
}

function seemTheSame(a: Nameable, b: Nameable): boolean {
  if (a.kind === "variants" || b.kind === "variants") return a.kind === b.kind;
  const [sizeA, sizeB] = [a.members.size, b.members.size];
  if (Math.min(sizeA, sizeB) < 0.75 * Math.max(sizeA, sizeB)) return false;
  const namesake = a.places.some(({ word }) => word === b.places[0]!.word);
  return namesake
    ? overlap(a, b) >= 0.75
    : (sizeA > 1 || holdsContainer(a)) && overlap(a, b) >= 0.9;
}

export function mergeRepeats(objects: readonly Nameable[]): void {
  const distinct: Nameable[] = [];
  for (const object of objects) {
    if (object.mergedInto) continue;
    const merges = (other: Nameable): boolean =>
      !other.mergedInto && seemTheSame(other, object) && new Merger().run(other, object);
    if (!distinct.some(merges)) distinct.push(object);
  }
}
