// An object's policy, resolved once: wire names, absence and defaults.
import type { Node, Transform } from "./node.js";
import type { Run } from "./run.js";
import type { Naming } from "../types/naming.js";

export type Fields = Record<string, unknown>;

export interface ObjectSettings {
  readonly unknownKeys: "drop" | "warn" | "reject" | "keep";
  readonly naming: Naming | undefined;
  /** The codec for the keys that are kept, where that is not `json`. `unknownKeys` is then `"keep"`. */
  readonly rest?: Node | undefined;
  /** The names, wire names and aliases of omitted and hidden fields, which are never kept. */
  readonly withheld?: () => Iterable<string>;
  /** `withheld` reads a getter or `lazy`, so it must not be called before the codec's first use. */
  readonly waits?: boolean;
  /** In a view of a class, that class's prototype: a union still finds an instance's member by it. */
  readonly prototype?: object;
}

export interface Default {
  /** As the user gave it: an `Input` of the codec, or a callback that gives one. */
  readonly value: unknown;
  /** `value` is a function that may only stand in front of a constant, as each of Zod's does. */
  readonly mayBeConstant?: boolean;
  /** A `null` on the wire counts as absent. */
  readonly onNull: boolean;
  /** A fresh typed value, for decoding. */
  readonly typed: (codec: Node, run: Run) => unknown;
  /** The wire value, for encoding. */
  readonly wire: (codec: Node, run: Run) => unknown;
  /** Throws if the value does not fit the codec, where that can be checked at definition time. */
  readonly check: (codec: Node) => void;
}

/** The modifier brings its own code, so that a bundle without it does not pay for it. */
export interface Aliases {
  readonly names: readonly string[];
  /**
   * Finds the field's value under any of its names, and puts that key on the path. Returns `FAILED`
   * if two of the names are present.
   */
  readonly find: (wire: Fields, field: ResolvedField, run: Run) => unknown;
}

export interface Inlining {
  readonly layoutOf: (codec: Node, name: string) => Layout;
  /** The field's typed value, `undefined` where it is absent and may be, or `FAILED`. */
  readonly decode: (wire: Fields, field: ResolvedField, run: Run) => unknown;
  /** Copies the declared members of the field's wire object into its parent's. */
  readonly spread: (from: Fields, field: ResolvedField, into: Fields) => void;
}

/** What the field modifiers say about one field. */
export interface Marks {
  readonly optional?: boolean;
  readonly default?: Default;
  readonly wireName?: string;
  readonly aliases?: Aliases;
  readonly inline?: Inlining;
  readonly views?: readonly string[];
  /** A user's callback. Only `view` applies it. */
  readonly mask?: (value: never, ctx: never) => unknown;
  /** The codec that `mask` was written for. An outer modifier may have allowed `null` since. */
  readonly maskFor?: Node;
}

export interface ResolvedField {
  /** The property on the typed side. */
  readonly name: string;
  /** The key on the wire. It means nothing for an inline field. */
  readonly wireName: string;
  /** The codec of a value that is present: never a `field` node. */
  readonly codec: Node;
  readonly marks: Marks;
  /** The key may be absent, and then stays absent. False where there is a default. */
  readonly optional: boolean;
  readonly default: Default | undefined;
  /** The codec's `decode`, if that alone decodes the value under `wireName`. */
  readonly direct: Transform | undefined;
  /** `direct` is that of a bare `string`, the commonest codec of all, so a string needs no call. */
  readonly isString: boolean;
  /** Neither name needs `setOwn`, whose check would slow decoding by a third. */
  readonly assignable: boolean;
  /** Whether `omitNulls` applies. */
  readonly nullish: boolean;
  /** The layout of an inline field's own object. */
  readonly inline: Layout | undefined;
}

/** Some keys, in a `Set` or as those of a `Map`. */
export interface Keys {
  has(key: string): boolean;
  keys(): Iterable<string>;
}

export interface Layout {
  readonly fields: readonly ResolvedField[];
  /** Every key that is read, aliases and inline fields included, with the field that reads it. */
  readonly byWireKey: ReadonlyMap<string, ResolvedField>;
  /** Keys that `"keep"` never keeps: all of the above, property names, and withheld fields. */
  readonly reserved: Keys;
}
