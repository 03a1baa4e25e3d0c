// A shape is a set of JSON values: those that a codec reads, or those that it writes. JSON Schema,
// samples and `diff` all work from shapes, so that what each kind means is worked out only once.
import type {
  ConversionName,
  Description,
  Node,
  ResolvedField,
  RuleName,
  Scalar,
  Step,
} from "@twoway/core/internal";
import type { Range } from "../numbers/range.js";
import type { Pattern } from "../patterns/syntax.js";
import type { FormatUse } from "./formats/format-facts.js";

/** What is accepted, what is written, or the typed side where that is JSON. */
export type Side = "decode" | "encode" | "typed";

/**
 * A condition that a shape cannot express, such as a callback. It may exclude values of the shape.
 */
export interface Check {
  /** `"keys"` is for keys that must stay distinct, and `"default"` for a default's callback. */
  readonly name: RuleName | ConversionName | "keys" | "default";
  /** The codec whose typed value it checks. */
  readonly subject: Node;
  readonly step?: Step;
  /** The steps that tidy that value first. */
  readonly tidying?: readonly Step[];
  /** It sees only a part of the object: one that is inline, or one without its tag. */
  readonly partial?: boolean;
  /** It sees a different value from the one in the text: tidied, or parsed out of a string. */
  readonly respelled?: boolean;
  /** It checks a converted value, so no shape or schema may express it. */
  readonly sealed?: boolean;
}

/** A test on one tag of an object: it is among `listed`, is not among them, or is absent. */
export interface TagTest {
  readonly path: readonly string[];
  readonly aliases: readonly string[];
  readonly finds: "listed" | "unlisted" | "nothing";
  readonly listed: readonly Scalar[];
}

/** Objects that pass all these tests are routed to another member of a union. */
export type Exclusion = readonly TagTest[];

interface Common {
  readonly checks?: readonly Check[];
  /**
   * The leaf catches unrecognised input: it comes from a fallback, or an unknown enum value or tag.
   */
  readonly catchAll?: boolean;
  readonly except?: readonly Exclusion[];
}

export interface AnyShape extends Common {
  readonly type: "any";
  /** Finite doubles; those and long integers; or whatever the grammar allows. */
  readonly numbers: "double" | "natural" | "all";
}

export interface ValueShape extends Common {
  readonly type: "value";
  readonly value: Scalar;
}

export interface NumberShape extends Common, Range {
  readonly type: "number";
  /** It is spelled with no fraction and no exponent. */
  readonly plain?: boolean;
  /** It is a double, or else an integer in plain digits, as `json` has them. */
  readonly natural?: boolean;
  /** The `format` that tells other tools how wide an integer it needs. */
  readonly format?: "int64";
}

export interface Format extends FormatUse {
  readonly test: (text: string) => boolean;
}

/** A value that a string must encode. */
export interface Content {
  /** `"numeral"`, `"json"`, `"instant"`, `"size"`, or tidying steps such as `"trim lowercase"`. */
  readonly via: string;
  readonly shape: Shape;
  /** Gives `undefined` if the string encodes no such value. */
  readonly read: (text: string) => unknown;
  readonly write: (value: unknown) => string | undefined;
}

export interface StringShape extends Common {
  readonly type: "string";
  readonly min: number;
  readonly max: number;
  readonly patterns: readonly Pattern[];
  readonly formats: readonly Format[];
  readonly contents: readonly Content[];
}

export interface ArrayShape extends Common {
  readonly type: "array";
  readonly items: readonly Shape[];
  readonly rest: Shape;
  readonly min: number;
  readonly max: number;
}

export interface ShapeMember {
  /** Its key, and then its aliases. At most one of them may be present. */
  readonly keys: readonly [string, ...string[]];
  readonly shape: Shape;
  readonly required: boolean;
  /** It is required as soon as one of these keys is present: it is in an optional inline object. */
  readonly requiredWith?: readonly string[];
  readonly field?: ResolvedField;
}

export interface ObjectShape extends Common {
  readonly type: "object";
  readonly members: readonly ShapeMember[];
  /** The shapes of undeclared keys and their values, if any are allowed. */
  readonly rest: { readonly key: Shape; readonly value: Shape } | undefined;
  readonly unknownKeys?: "drop" | "warn" | "reject" | "keep";
  /** Keys that are never written as part of `rest`, and are skipped when reading. */
  readonly withheld?: ReadonlySet<string>;
  /** The least and the most keys. */
  readonly min: number;
  readonly max: number;
}

export interface FileShape extends Common {
  readonly type: "file";
  /** Its media type lies in one of these, such as `image/*`. */
  readonly types?: readonly string[];
}

export interface UnionShape {
  readonly type: "union";
  readonly options: readonly Shape[];
}

/** A lazy reference to a shape, which allows recursion. It may add annotations or exclusions. */
export interface LinkShape {
  readonly type: "link";
  readonly target: () => Shape;
  readonly description?: Description;
  /** The codec that writes the description's examples. */
  readonly described?: Node;
  /** The `jsonSchema` of a `custom` codec. */
  readonly keywords?: Readonly<Record<string, unknown>>;
  readonly except?: () => readonly Exclusion[];
}

export type Leaf =
  AnyShape | ValueShape | NumberShape | StringShape | ArrayShape | ObjectShape | FileShape;

export type Shape = Leaf | UnionShape | LinkShape;

export const NOTHING: UnionShape = { type: "union", options: [] };
export const ANYTHING: AnyShape = { type: "any", numbers: "all" };
export const ANY_NATURAL: AnyShape = { type: "any", numbers: "natural" };
export const ANY_STRING: StringShape = {
  type: "string",
  min: 0,
  max: Infinity,
  patterns: [],
  formats: [],
  contents: [],
};

export const valueShape = (value: Scalar): ValueShape => ({ type: "value", value });

export const unionShape = (options: readonly Shape[]): Shape =>
  options.length === 1 ? options[0]! : { type: "union", options };

export const arrayShape = (rest: Shape): ArrayShape => ({
  type: "array",
  items: [],
  rest,
  min: 0,
  max: Infinity,
});

export const recordShape = (key: Shape, value: Shape): ObjectShape => ({
  type: "object",
  members: [],
  rest: { key, value },
  min: 0,
  max: Infinity,
});

export const stringOf = (content: Content): StringShape => ({ ...ANY_STRING, contents: [content] });

/** Whether a check wants distinct items, or distinct keys. */
export const refusesRepeats = ({ name }: Check): boolean => name === "unique" || name === "keys";

export const respelled = (checks: readonly Check[]): Check[] =>
  checks.map((check) => ({ ...check, respelled: true }));

export function withChecks<L extends Leaf>(leaf: L, checks: readonly Check[]): L {
  return checks.length ? { ...leaf, checks: [...(leaf.checks ?? []), ...checks] } : leaf;
}

export const itemAt = (array: ArrayShape, index: number): Shape => array.items[index] ?? array.rest;

const membersByKey = /*#__PURE__*/ new WeakMap<readonly ShapeMember[], Map<string, ShapeMember>>();

/** The first member that has this key or alias. */
export function memberAt({ members }: ObjectShape, key: string): ShapeMember | undefined {
  let index = membersByKey.get(members);
  if (!index) {
    const entries = members.flatMap((member) => member.keys.map((one) => [one, member] as const));
    membersByKey.set(members, (index = new Map(entries.reverse())));
  }
  return index.get(key);
}

export const aliasesOf = ({ marks }: ResolvedField): readonly string[] =>
  marks.aliases?.names ?? [];
