// The description of a codec. At run time a codec is its node; the public `Codec` type hides these
// members. The compiler and the schema package read nodes, and never change them.
import type { ConversionName, TypedSide } from "./conversions.js";
import type { FastCode } from "./fast-code.js";
import type { Fields, Layout, Marks, ObjectSettings } from "./layout.js";
import type { OneWay } from "./one-way.js";
import type { Run } from "./run.js";
import type { Range, RuleDefinition, Step } from "./step.js";
import type { Draft, ExpectedType } from "../issues/draft.js";
import type { Message } from "../issues/issue.js";
import type { Description } from "../types/description.js";

/**
 * What a transform gives after it has reported an issue, and fast code when it gives up. It is a
 * registered symbol, as a program may mix codecs from the ES module and the CommonJS copy.
 */
export const FAILED: unique symbol = /*#__PURE__*/ Symbol.for("twoway.failed");

/** Turns a value into its other side, or reports to the run and gives `FAILED`. */
export type Transform = (value: unknown, run: Run) => unknown;

export type Direction = "decode" | "encode";

/** A JSON value that is no container. */
export type Scalar = string | number | boolean | null;

interface Base {
  /** Wire to typed. */
  readonly decode: Transform;
  /** Typed to wire. It also serves `validate`, with `run.validating` set. */
  readonly encode: Transform;
  /** The direct children. Asking resolves this node's getters and `lazy`. */
  readonly children: () => readonly Node[];
  /** What is known without resolving getters and `lazy`. `traitsOf` has the whole answer. */
  readonly traits: number;
  readonly fastCode?: FastCode;
  /** Whether `decode` takes a value that `isBeyondJson` as one that is typed already. */
  readonly isTyped?: ((value: unknown, run: Run) => boolean) | undefined;
  /** Set on the conversion that is a one-way step. */
  readonly oneWay?: OneWay;
}

/** How a wrapper relates to the inner codec, to which it passes its whole value. */
export type WrapperRole =
  /** Its values, on both sides, are among those of the inner codec. */
  | "transparent"
  /** It also accepts a value that the inner codec refuses, such as `null`. */
  | "widening"
  /** It has another typed side. */
  | "converting"
  /** It has another wire side. */
  | "quoting";

interface Wrapping<R extends WrapperRole> extends Base {
  readonly role: R;
}

/** Any other node has its role in `kinds.ts`, which few bundles need. */
interface Common extends Base {
  readonly role?: undefined;
}

type LeafKind =
  "string" | "boolean" | "number" | "int" | "decimal" | "never" | "unknown" | "json" | "file";

export interface LeafNode<K extends LeafKind = LeafKind> extends Common {
  readonly kind: K;
  /** An `int` or `number` from JSON Schema: beyond the safe range it is read and written as `json`. */
  readonly wide?: boolean;
  /** An `unknown` that also passes what is not JSON, except to text: `any`, and `fromStandard`'s base. */
  readonly beyondJson?: boolean;
}

export interface BigintNode extends Common {
  readonly kind: "bigint";
  /** Text holds a string for `"bigint"`, and a bare number for the other two. */
  readonly name: "int64" | "uint64" | "bigint";
  readonly min?: bigint;
  readonly max?: bigint;
}

/** `literal`, `enumOf` and `enumWithDefault`. */
export interface EnumNode extends Common {
  readonly kind: "enum";
  readonly literal: boolean;
  /** Every value that is read with no warning, so the fallback is among them. */
  readonly entries: readonly { readonly typed: Scalar; readonly wire: Scalar }[];
  /** An exact match wins; then both sides are compared after `toLowerCase`. */
  readonly ignoreCase: boolean;
  /** The typed value that an unlisted wire value of a listed JSON type gives, with a warning. */
  readonly fallback?: string | number | undefined;
}

/** What `skipInvalid` puts on an array or a record. It brings its own code. */
export interface Skipping {
  /** Another container, made to skip. */
  readonly around: (strict: ArrayNode | RecordNode) => Node;
  /** Decodes one item of `node`. For a bad one it gives `FAILED`, and reports warnings in place of issues. */
  readonly decodeItem: (decode: Transform, wire: unknown, run: Run, node: Node) => unknown;
  /** For a `Set` or a `Map`: the items whose `wires` are new, with a warning for each other one. */
  readonly withoutRepeats: (
    items: readonly unknown[],
    wires: readonly unknown[],
    run: Run,
    draftAt: (index: number, first: number) => Draft,
  ) => unknown[];
}

export interface ArrayNode extends Common {
  readonly kind: "array";
  readonly item: Node;
  readonly skipping?: Skipping;
}

export interface TupleNode extends Common {
  readonly kind: "tuple";
  readonly items: readonly Node[];
  readonly rest: Node | undefined;
  /** A tuple of other codecs. */
  readonly around: (items: readonly Node[], rest: Node | undefined) => Node;
}

/** `record`, and a `map` that is an object on the wire. */
export interface RecordNode extends Common {
  readonly kind: "record";
  /** Always a string on the wire: a number codec stands inside a `quoted` node. */
  readonly key: Node;
  readonly value: Node;
  readonly typed: "object" | "map";
  readonly skipping?: Skipping;
  /** Decodes a `Map`. `map` brings it, so that a bundle with only `record` does not. */
  readonly fromTyped?: ((value: unknown, run: Run, node: Node) => unknown) | undefined;
}

export interface ObjectNode extends Common {
  readonly kind: "object";
  /** The fields as written, field modifiers included. A function stands for a getter. */
  readonly declared: ReadonlyMap<string, Node | (() => Node)>;
  readonly settings: ObjectSettings;
  readonly layout: () => Layout;
}

/** Which members may accept an object: a tag to read next, or the remaining members to try. */
export type Choice = TagSwitch | readonly Node[];

export interface TagSwitch {
  /** Where the tag stands: wire names when decoding, else property names. Mostly one key. */
  readonly path: readonly string[];
  /** Other names for the last key of the path. */
  readonly aliases: readonly string[];
  /** By listed tag. */
  readonly cases: ReadonlyMap<Scalar, Choice>;
  /** For an object with no such key. An empty list means that it is `missing`. */
  readonly absent: Choice;
  /** For an unlisted tag. An empty list means a `value` issue, or `unknownTag`. */
  readonly unlisted: Choice;
}

/** Runs one of the members that are left for a value. */
export type ChooseAmong = (
  candidates: readonly Node[],
  direction: Direction,
  value: unknown,
  run: Run,
) => unknown;

export interface UnionNode extends Common {
  readonly kind: "union";
  readonly members: readonly Node[];
  readonly unknownTag: string | undefined;
  /** `firstOf`: a tag rules out only members that cannot fit, and the first that fits decodes. */
  readonly ordered: boolean;
  /** Decides objects. Any other value goes to the members that take its JSON type. */
  readonly choice: (direction: Direction) => Choice;
  // A union carries its ways to choose, so that its cleaner adds none to a bundle with no union.
  /** The members for the nearest class of a value, or all of them. */
  readonly byClass: (members: readonly Node[], value: unknown) => readonly Node[];
  /** Follows an object's tags, and gives `among` the members that match, or reports the tag. */
  readonly byTags: (direction: Direction, object: Fields, run: Run, among: ChooseAmong) => unknown;
  /** Runs each of `members` in a fork and takes the best fit. `owner` reports where none fits. */
  readonly byTrial: (owner: Node, ...choice: Parameters<ChooseAmong>) => unknown;
}

export interface TaggedNode extends Common {
  readonly kind: "tagged";
  readonly key: string;
  /** A member gets the wire object without the tag. Only a version is a number. */
  readonly members: ReadonlyMap<string | number, Node>;
  /** Gets the whole wire value, and writes no tag. */
  readonly otherwise: Node | undefined;
  /** A user's callback, to be called through `runCallback`. */
  readonly tagOf: ((value: never, ctx: never) => unknown) | undefined;
  /** Set on a versioned codec. There, `otherwise` is version 1, and gets no value that has the key. */
  readonly versions?: Versions;
  /** Makes the transform that cleans the typed side, from the cleaners of the members. */
  readonly cleaner: (node: TaggedNode, cleanerOf: (member: Node) => Node) => Transform;
}

/** One version of stored data. All but the first of a chain have `up`. */
export interface Version {
  readonly number: number;
  readonly codec: Node;
  /** The user's callbacks, from the version before and back to it. */
  readonly up?: ((value: never, ctx: never) => unknown) | undefined;
  readonly down?: ((value: never, ctx: never) => unknown) | undefined;
  readonly id?: string | undefined;
  /** It comes from a snapshot, so its callbacks cannot run, and values pass through unchanged. */
  readonly restored?: true;
}

export interface Versions {
  /** Oldest first. */
  readonly chain: readonly Version[];
  /** The number of the version that is written. */
  readonly written: number;
  /** The last codec of the chain, which has the typed side. */
  readonly newest: Node;
  /** The same chain, with another codec in place of the newest. */
  readonly around: (newest: Node) => Node;
}

export interface LazyNode extends Wrapping<"transparent"> {
  readonly kind: "lazy";
  readonly target: () => Node;
  /** Makes a `lazy` with another target. */
  readonly another: (target: () => Node) => Node;
}

/** How a typed side is made from, and turned back into, the typed side of a base codec. */
export interface Conversion {
  readonly gives: TypedSide;
  readonly name: ConversionName;
  /** The typed side in a message: "a Date". */
  readonly expected: ExpectedType;
  /** Recognises the typed side. `toBase` sees only values that passed. */
  readonly is?: ((value: unknown, run: Run) => boolean) | undefined;
  /**
   * For the catch-all of `orUnknown`: what `is` tests, as a pure function. Its typed values have the
   * JSON type of its wire values.
   */
  readonly catches?: (value: unknown) => boolean;
  /** Orders two typed values, for the range rules. */
  readonly compare?: ((a: never, b: never) => number) | undefined;
  /** Applies `compare`, and is set with it. `leaves` are all codecs under the rule, with `node`. */
  readonly bindRange?: (
    range: Range,
    node: ConvertNode,
    leaves: readonly Node[],
  ) => Pick<Step, "traits" | "apply">;
  /** For `"class"`: the base reads its fields from the instance itself. */
  readonly Class?: abstract new (...args: never[]) => object;
  readonly toTyped: (value: unknown, run: Run, node: ConvertNode) => unknown;
  readonly toBase: (value: unknown, run: Run, node: ConvertNode) => unknown;
  /** Checks a typed value, and gives a new one. With this and `is`, `decode` takes the typed side. */
  readonly fromTyped?: (value: unknown, run: Run, node: ConvertNode) => unknown;
  /** Says that `decode` must leave a value to the base, even if `is` holds for it. */
  readonly isWire?: (value: unknown, run: Run, node: ConvertNode) => boolean;
  /** For `"pipe"`: the codec that decodes what the base gives. It is the node's second child. */
  readonly next?: Node;
  /** For a `"custom"` that leads from one version to the next: the later one. */
  readonly upgradeTo?: Version;
  /**
   * For `parsePartial`: what is certain of the typed value, given the fields that an open object has
   * so far, or `undefined`. Without this, the value is shown only when it is complete.
   */
  readonly unfinished?: (value: Record<string, unknown>) => unknown;
  /** Wraps the whole of `encode`. */
  readonly aroundEncode?: (encode: Transform, base: Node) => Transform;
  /** The user's own functions, so that `diff` can tell whether two codecs convert alike. */
  readonly callbacks?: readonly unknown[];
  /** The user's name for what those functions do. */
  readonly id?: string;
  /** Why another library checks the value, for `explain`. */
  readonly delegated?: string;
  /** The user's keywords for the wire value. */
  readonly jsonSchema?: Readonly<Record<string, unknown>>;
  /** `CALLBACK` where a user's code runs. */
  readonly traits?: number;
}

export interface ConvertNode extends Wrapping<"converting"> {
  readonly kind: "convert";
  readonly base: Node;
  readonly conversion: Conversion;
}

/** A value inside a string: `asString` (`"scalar"`) and `jsonString` (`"json"`). */
export interface QuotedNode extends Wrapping<"quoting"> {
  readonly kind: "quoted";
  readonly content: "scalar" | "json";
  readonly inner: Node;
  /** The same quoting around another codec. */
  readonly around: (inner: Node) => Node;
}

export interface NullableNode extends Wrapping<"widening"> {
  readonly kind: "nullable";
  readonly inner: Node;
  /** Makes another codec nullable. */
  readonly around: (inner: Node) => Node;
}

export interface FallbackNode extends Wrapping<"widening"> {
  readonly kind: "fallback";
  readonly inner: Node;
  readonly value: unknown;
}

export interface RulesNode extends Wrapping<"transparent"> {
  readonly kind: "rules";
  /** Never a `rules` node: a second `with` adds to the steps of the first. */
  readonly inner: Node;
  readonly steps: readonly Step[];
  /** The codec that `with` was called on, where that had rules already. */
  readonly extended: RulesNode | undefined;
  /** Puts rules around another codec. */
  readonly around: (inner: Node, rules: readonly RuleDefinition[]) => Node;
}

export interface SecretNode extends Wrapping<"transparent"> {
  readonly kind: "secret";
  readonly inner: Node;
  /** Makes another codec secret. */
  readonly around: (inner: Node) => Node;
  /** Whether a codec has a secret at a path. Unions ask, and a bundle with no secret leaves it out. */
  readonly isSecretAt: (root: Node, path: readonly string[]) => boolean;
}

/**
 * Takes and gives exactly what `inner` does, and carries a description, messages, fast code or a
 * richer `~standard`.
 */
export interface AnnotatedNode extends Wrapping<"transparent"> {
  readonly kind: "annotated";
  readonly inner: Node;
  readonly description?: Description;
  /** Set by `withMessage`, whose `decode` and `encode` word the issues of a value that is present. */
  readonly message?: {
    readonly missing: () => Message | undefined;
    /** The same messages around another codec. */
    readonly around: (inner: Node) => Node;
  };
}

/**
 * A codec with field modifiers. It is always outermost, since every other modifier moves inside it,
 * and it stands only in an object's `declared`, at the root of a call, or in a one-way step that
 * sees absence.
 */
export interface FieldNode extends Wrapping<"widening"> {
  readonly kind: "field";
  readonly inner: Node;
  readonly marks: Marks;
}

export type Node =
  | { [K in LeafKind]: LeafNode<K> }[LeafKind]
  | BigintNode
  | EnumNode
  | ArrayNode
  | TupleNode
  | RecordNode
  | ObjectNode
  | UnionNode
  | TaggedNode
  | LazyNode
  | ConvertNode
  | QuotedNode
  | NullableNode
  | FallbackNode
  | RulesNode
  | SecretNode
  | AnnotatedNode
  | FieldNode;

export type Kind = Node["kind"];

/** The nodes of some kinds. */
export type NodeOf<K extends Kind> = Extract<Node, { readonly kind: K }>;
