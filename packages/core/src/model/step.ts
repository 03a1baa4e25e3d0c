import type { Node, Transform } from "./node.js";
import type { RuleName } from "./rule-names.js";
import type { Run } from "./run.js";
import type { BoundName } from "../issues/params.js";
import type { Message } from "../issues/issue.js";

/** A rule, bound to a codec. */
export interface Step {
  readonly name: RuleName;
  /** The rule's arguments, for code that inspects nodes: `{ bound }`, `{ pattern }`. */
  readonly params: Readonly<Record<string, unknown>>;
  /** The rule that was bound, so that it can be bound to a derived codec. */
  readonly rule: RuleDefinition;
  /** For `warn`: the step whose issues become warnings. `params` are those of that step. */
  readonly warnsOf?: Step;
  /** Set for a normalising step, an async rule or `warn`: encoding and `validate` skip it. */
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
   * Returns the value, perhaps normalised, or reports and returns `FAILED`. `wire` is what was
   * decoded, and is absent when encoding. Only the path of an issue depends on `wire`.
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
  /** Wraps the `encode` of the codec that the step is bound to. */
  readonly aroundEncode?: (encode: Transform, codec: Node) => Transform;
  /** `CALLBACK`, `ASYNC`. */
  readonly traits?: number;
}

/** What `min`, `max`, `gt` or `lt` asks of a value. */
export interface Range {
  readonly name: BoundName;
  readonly bound: unknown;
  readonly message: Message | undefined;
  /** Takes the result of comparing the value with the bound. `NaN` never passes. */
  readonly allows: (order: number) => boolean;
}

/** What a `Rule` is at run time. */
export interface RuleDefinition {
  /** Throws a `DefinitionError` if the rule cannot be applied to this codec. */
  readonly bind: (codec: Node) => Step;
}

/**
 * A rule that users pass to `with`. It carries the code of `with`, so that bundles with no rules
 * leave that out.
 */
export interface PublicRule extends RuleDefinition {
  readonly attach: (codec: Node, rules: readonly RuleDefinition[]) => Node;
}
