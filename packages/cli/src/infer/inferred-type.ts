// The types that are inferred from samples.

export type NumberKind = "int" | "number" | "int64" | "uint64" | "decimal";
export type StringKind = "string" | "date" | "isoDateTime" | "isoDate" | "uuid";

/** The JSON types seen at one path. If only `null` was seen, the type is unknown. */
export interface InferredType {
  readonly nullable?: boolean | undefined;
  readonly boolean?: boolean | undefined;
  readonly number?: Numbers | undefined;
  readonly string?: StringKind | undefined;
  readonly array?:
    { readonly item: InferredType } | { readonly items: readonly InferredType[] } | undefined;
  readonly object?:
    Struct | { readonly kind: "record"; readonly value: InferredType } | TaggedUnion | undefined;
}

export interface Numbers {
  readonly kind: NumberKind;
  readonly negative: boolean;
}

export interface InferredField {
  readonly type: InferredType;
  readonly optional: boolean;
}

/**
 * What a type's name is made from: a word for the value, usually its key, and one for its parent.
 */
export interface NameHint {
  readonly word: string;
  readonly parent: string;
}

/** An object with fixed keys. */
export interface Struct {
  readonly kind: "struct";
  fields: ReadonlyMap<string, InferredField>;
  hints: readonly NameHint[];
  /** For a member of a union: its tag, which is not among `fields`. */
  readonly tag?: { readonly key: string; readonly value: string | boolean } | undefined;
  /** The struct that replaces this one after a merge. */
  mergedInto?: Struct | undefined;
}

/** A union whose members have a tag. */
export interface TaggedUnion {
  readonly kind: "union";
  readonly structs: readonly Struct[];
  readonly hint: NameHint;
  mergedInto?: TaggedUnion | undefined;
}

/** The types that can have a definition of their own. */
export type Nameable = Struct | TaggedUnion;

export const JSON_TYPES = ["string", "number", "boolean", "array", "object"] as const;

export function isUnknown(type: InferredType): boolean {
  return JSON_TYPES.every((jsonType) => !type[jsonType]);
}

/** Follows `mergedInto` to the struct or union that now represents `node`. */
export function representative<N extends Nameable>(node: N): N {
  return node.mergedInto ? representative(node.mergedInto as N) : node;
}
