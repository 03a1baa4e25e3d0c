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

/** What is accepted, what is written, or the typed side where that is JSON. */
export type Side = "decode" | "encode" | "typed";

/** A condition that a shape cannot say, such as a callback. The true set may be smaller for it. */
export interface Check {
  /** `"keys"` is for keys that must stay distinct, and `"default"` for a default's callback. */
  readonly name: RuleName | ConversionName | "keys" | "default";
  /** The codec whose typed value it judges. */
  readonly subject: Node;
  readonly step?: Step;
  /** The steps that tidy that value first. */
  readonly tidying?: readonly Step[];
  /** It sees only a part of the object: one that is inline, or one without its tag. */
  readonly partial?: boolean;
  /** It sees the value otherwise than the text has it: tidied, or taken out of a string. */
  readonly respelled?: boolean;
  /** A conversion hides the value that it judges, so no shape or schema may say it. */
  readonly sealed?: boolean;
}

/** What a union may find at a tag. */
export interface TagTest {
  readonly path: readonly string[];
  readonly aliases: readonly string[];
  readonly finds: "listed" | "unlisted" | "nothing";
  readonly listed: readonly Scalar[];
}

/** Objects that pass all these tests are led to another member of a union. */
export type Exclusion = readonly TagTest[];

interface Common {
  readonly checks?: readonly Check[];
  /** It stands for what is not understood: a fallback, or an unknown value or tag. */
  readonly spare?: boolean;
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
}

export interface Format {
  readonly name: string;
  readonly test: (text: string) => boolean;
}

/** What a string must stand for. */
export interface Content {
  /** `"numeral"`, `"json"`, `"instant"`, `"size"`, or tidying steps such as `"trim lowercase"`. */
  readonly via: string;
  readonly shape: Shape;
  /** `undefined` where the string stands for nothing. */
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

export interface Member {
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
  readonly members: readonly Member[];
  /** The keys and values that may stand beside the members. */
  readonly rest: { readonly key: Shape; readonly value: Shape } | undefined;
  readonly unknownKeys?: "drop" | "reject" | "keep";
  /** Keys that are never among the rest when writing, and are passed over when reading. */
  readonly withheld?: ReadonlySet<string>;
  /** The least and the most keys. */
  readonly min: number;
  readonly max: number;
}

export interface FileShape extends Common {
  readonly type: "file";
}

export interface UnionShape {
  readonly type: "union";
  readonly options: readonly Shape[];
}

/** A shape that is worked out late, for recursion, and that may say more about its target. */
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

const membersByKey = /*#__PURE__*/ new WeakMap<readonly Member[], Map<string, Member>>();

/** The first member that has this key or alias. */
export function memberAt({ members }: ObjectShape, key: string): Member | undefined {
  let index = membersByKey.get(members);
  if (!index) {
    const entries = members.flatMap((member) => member.keys.map((one) => [one, member] as const));
    membersByKey.set(members, (index = new Map(entries.reverse())));
  }
  return index.get(key);
}

export const aliasesOf = ({ marks }: ResolvedField): readonly string[] =>
  marks.aliases?.names ?? [];
