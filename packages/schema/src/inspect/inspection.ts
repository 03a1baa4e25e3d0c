// What `inspect` gives. It is promised to users, unlike the nodes that it is made from.
import type { AnyField, Description } from "@twoway/core/internal";

/** A default or a fallback. */
export type InspectedValue =
  /** A copy of the typed value, as it was given. */
  | { readonly kind: "value"; readonly value: unknown }
  /** A function makes it. */
  | { readonly kind: "callback" }
  /** The codec holds a `secret` or stands inside one, so the value is not shown. */
  | { readonly kind: "secret" };

/** A rule or a tidying step. */
export interface InspectedRule {
  /** The name that it is exported under, `"schema"` for imported keywords, or that of `defineRule`. */
  readonly name: string;
  /** False for a rule from `defineRule`, whose name may be that of a built-in one. */
  readonly builtIn: boolean;
  /** Its arguments, such as `{ bound }` or `{ pattern, flags }`, without functions. */
  readonly params: Readonly<Record<string, unknown>>;
  /** It stands in `warn`, so a value that breaks it passes. */
  readonly warn?: true;
  /** As given to `defineRule`. */
  readonly jsonSchema?: Readonly<Record<string, unknown>>;
}

/** A field of an object. */
export interface InspectedField {
  /** The property on the typed side. */
  readonly name: string;
  /** The key on the wire. An inline field has none: its own fields stand in its parent. */
  readonly wireName: string | undefined;
  /** Other keys that are read. */
  readonly aliases: readonly string[];
  /** The views that `visibleIn` shows it in. Without `visibleIn` it is in all of them. */
  readonly views: readonly string[] | undefined;
  /** Its codec, which also says whether it is optional or has a default. */
  readonly value: Inspection;
}

/** What every kind has. Modifiers and rules are no kinds of their own: they show here. */
type Common = {
  /** The codec itself, to check or write a value of this part. It is not enumerable. */
  readonly codec: AnyField;
  /** The value may be absent, and then stays absent. It is false where there is a default. */
  readonly optional: boolean;
  readonly nullable: boolean;
  /** It stands in `secret`. Its children do not repeat that. */
  readonly secret: boolean;
  readonly default: (InspectedValue & { readonly onNull: boolean }) | undefined;
  readonly fallback: InspectedValue | undefined;
  /** Set on an array, set, record or map that stands in `skipInvalid`. */
  readonly skipInvalid?: true;
  /** In the order in which they run. */
  readonly rules: readonly InspectedRule[];
  /** What `describe` was given. An outer call overrides an inner one, member by member. */
  readonly description: Description;
};

type Scalar = string | number | boolean | null;

/** What sets each kind apart. */
type KindDetails =
  | { readonly kind: "string" | "boolean" | "number" | "int" | "decimal" }
  | { readonly kind: "int64" | "uint64" | "bigint" }
  | { readonly kind: "date" | "epochMillis" | "epochSeconds" | "bytes" | "url" | "file" }
  | { readonly kind: "never" | "unknown" | "json" | "standard" }
  | { readonly kind: "any" }
  | { readonly kind: "instanceOf"; readonly class: abstract new (...args: never[]) => unknown }
  | { readonly kind: "literal"; readonly value: Scalar }
  | {
      readonly kind: "enum";
      readonly values: readonly { readonly typed: Scalar; readonly wire: Scalar }[];
      readonly ignoreCase: boolean;
      /** The typed value that `enumWithDefault` gives for one that is not listed. */
      readonly unlisted: string | number | undefined;
    }
  | { readonly kind: "array" | "set"; readonly item: Inspection }
  | {
      readonly kind: "tuple";
      readonly items: readonly Inspection[];
      readonly rest: Inspection | undefined;
    }
  | { readonly kind: "record"; readonly key: Inspection; readonly value: Inspection }
  | {
      readonly kind: "map";
      readonly key: Inspection;
      readonly value: Inspection;
      /** What it is on the wire. */
      readonly as: "object" | "entries";
    }
  | {
      readonly kind: "object";
      readonly fields: readonly InspectedField[];
      readonly unknownKeys: "drop" | "warn" | "reject" | "keep";
      /** The codec of the other keys, if the object has one. `unknownKeys` is then `"keep"`. */
      readonly rest: Inspection | undefined;
      /** The class that `classOf` was given. */
      readonly class: (abstract new (...args: never[]) => object) | undefined;
    }
  | {
      readonly kind: "union";
      readonly members: readonly Inspection[];
      readonly unknownTag: string | undefined;
      /** It is a `firstOf`. */
      readonly ordered: boolean;
    }
  | {
      readonly kind: "tagged";
      readonly key: string;
      readonly members: readonly { readonly tag: string; readonly value: Inspection }[];
      readonly otherwise: Inspection | undefined;
    }
  | {
      readonly kind: "versioned";
      readonly key: string;
      /** Oldest first. The last has the typed side. */
      readonly versions: readonly { readonly version: number; readonly value: Inspection }[];
      readonly written: number;
    }
  | {
      readonly kind: "custom";
      readonly base: Inspection;
      readonly id: string | undefined;
      readonly jsonSchema: Readonly<Record<string, unknown>> | undefined;
    }
  | {
      readonly kind: "transform";
      /** It is optional, or has a default, where the callback sees absence. */
      readonly base: Inspection;
      readonly id: string | undefined;
      readonly async: boolean;
    }
  | {
      /** Also `preprocess`, whose `first` is a `transform` of `any`. */
      readonly kind: "pipe";
      readonly first: Inspection;
      readonly second: Inspection;
    }
  | { readonly kind: "asString" | "jsonString"; readonly inner: Inspection }
  | {
      /** `lazy`, or a getter among an object's fields. Every cycle goes through one. */
      readonly kind: "lazy";
      /** Gives the same object each time, so a `Set` of them finds a cycle. */
      readonly target: () => Inspection;
    };

/** A frozen description of a codec, told apart by `kind`. Later versions may add kinds and members. */
export type Inspection = Common & KindDetails;
