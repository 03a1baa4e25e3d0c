import type { Node, Transform } from "./node.js";
import type { RuleName } from "./rule-names.js";
import type { Run } from "./run.js";
import type { BoundName } from "../issues/params.js";

/** A rule, bound to the codec that it stands on. */
export interface Step {
  readonly name: RuleName;
  /** Its arguments, for those who read the description: `{ bound }`, `{ pattern }`. */
  readonly params: Readonly<Record<string, unknown>>;
  /** The rule that was bound, so that it can be bound to a derived codec. */
  readonly rule: RuleDefinition;
  /** A tidying step, or an async rule: encoding and `validate` skip it. */
  readonly decodeOnly?: boolean;
  /**
   * Where the rule is a pure check that needs no `ctx`: whether a typed value passes, exactly as
   * `apply` decides. It takes `null` too, which such rules let through.
   */
  readonly test?: (value: never) => boolean;
  /** For a format: `test` for a value that is known to be a string. */
  readonly matches?: (text: string) => boolean;
  /** Where the step is a pure change with no callback: what `apply` gives. */
  readonly tidy?: (value: never) => unknown;
  /**
   * Gives the value, tidied or as it was, or reports and gives `FAILED`. `wire` is what was decoded,
   * and is absent when encoding. Only the path of an issue depends on it.
   */
  readonly apply: (value: never, run: Run, node: Node, wire?: unknown) => unknown;
  /** Runs in place of `apply` where the codec refused `input`. See `Run.broken`. */
  readonly applyToBroken?: (input: unknown, run: Run, node: Node) => void;
  /**
   * A step that hands the value to a user's callback sets this to `complete` from `forks.ts`, and so
   * gets it with its defaults filled. Such a step, and any that encodes the value again, passes
   * everything while `run.trusted` is set.
   */
  readonly complete?: (codec: Node, input: unknown, run: Run, trusted: boolean) => unknown;
  /** Stands around the `encode` of the codec that the step is bound to. */
  readonly aroundEncode?: (encode: Transform, codec: Node) => Transform;
  /** `CALLBACK`, `ASYNC`. */
  readonly traits?: number;
}

/** What `min`, `max`, `gt` or `lt` asks of a value. */
export interface Range {
  readonly name: BoundName;
  readonly bound: unknown;
  readonly message: string | undefined;
  /** Judges the value's order against the bound. No test passes `NaN`. */
  readonly allows: (order: number) => boolean;
}

/** What a `Rule` is at run time. */
export interface RuleDefinition {
  /** Throws a `DefinitionError` where the rule cannot stand on this codec. */
  readonly bind: (codec: Node) => Step;
}

/** A rule that users hand to `with`. It brings that code, so a bundle with no rules has none of it. */
export interface PublicRule extends RuleDefinition {
  readonly attach: (codec: Node, rules: readonly RuleDefinition[]) => Node;
}
