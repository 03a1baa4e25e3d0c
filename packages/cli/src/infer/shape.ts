// What the samples have shown about a place in the data.

export type NumberKind = "int" | "number" | "int64" | "uint64" | "decimal";
export type StringKind = "string" | "date" | "isoDateTime" | "isoDate" | "uuid";

/** The JSON types seen at one place. With none but `null`, nothing is known of it. */
export interface Shape {
  readonly nullable?: boolean | undefined;
  readonly boolean?: boolean | undefined;
  readonly number?: Numbers | undefined;
  readonly string?: StringKind | undefined;
  readonly array?: { readonly item: Shape } | { readonly items: readonly Shape[] } | undefined;
  readonly object?:
    Struct | { readonly kind: "record"; readonly value: Shape } | Variants | undefined;
}

export interface Numbers {
  readonly kind: NumberKind;
  readonly negative: boolean;
}

export interface Member {
  readonly shape: Shape;
  readonly optional: boolean;
}

/** Where a value stands, from which it gets a name. */
export interface Place {
  readonly word: string;
  readonly parent: string;
}

/** An object with fixed keys. */
export interface Struct {
  readonly kind: "struct";
  members: ReadonlyMap<string, Member>;
  places: readonly Place[];
  /** For a member of a union: the field that tells it apart, which is not among `members`. */
  readonly tag?: { readonly key: string; readonly value: string | boolean } | undefined;
  /** The struct that stands for this one, since the two were found to be the same. */
  mergedInto?: Struct | undefined;
}

/** A union whose members have a tag. */
export interface Variants {
  readonly kind: "variants";
  readonly structs: readonly Struct[];
  readonly place: Place;
  mergedInto?: Variants | undefined;
}

/** What can have a definition of its own. */
export type Nameable = Struct | Variants;

export const JSON_TYPES = ["string", "number", "boolean", "array", "object"] as const;

export function isBlank(shape: Shape): boolean {
  return JSON_TYPES.every((type) => !shape[type]);
}

/** What stands for a struct or a union after all merging so far. */
export function current<N extends Nameable>(node: N): N {
  return node.mergedInto ? current(node.mergedInto as N) : node;
}
