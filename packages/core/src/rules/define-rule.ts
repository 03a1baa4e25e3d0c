import { makeRule } from "./rule.js";
import { BROKEN_RULE } from "../issues/catalogue/callbacks.js";
import { describeValue, quote } from "../issues/describe-value.js";
import type { Message } from "../issues/issue.js";
import { isFatal, runCallback } from "../model/callback.js";
import { checkOptions } from "../model/check-options.js";
import { DefinitionError } from "../model/definition-error.js";
import { complete } from "../model/forks.js";
import { FAILED } from "../model/node.js";
import type { Step } from "../model/step.js";
import { CALLBACK } from "../model/traits.js";
import type { Rule } from "../types/codec.js";
import { frozenJsonObject } from "../values/frozen-json.js";
import { classNameOf } from "../values/objects.js";

/** What `defineRule` takes, for a rule on typed values of `T`. */
export interface RuleOptions<T> {
  /**
   * Appears in issues as `params.rule`. To `diff`, rules with one name and equal `params` are the
   * same.
   */
  readonly name: string;
  /** All that `test` depends on, as JSON. Issues and snapshots hold them, so put no secret here. */
  readonly params?: Readonly<Record<string, unknown>> | undefined;
  /** Whether a value passes. It never sees `null`, may run more than once, and must change nothing. */
  readonly test: (value: T) => boolean;
  /** The message of its issue. */
  readonly message: Message;
  /** The code of its issue. Default: `"custom"`. */
  readonly code?: string | undefined;
  /** Keywords of JSON Schema (draft 2020-12) that hold for the JSON of every value that passes. */
  readonly jsonSchema?: Readonly<Record<string, unknown>> | undefined;
  /** Typed values that pass, for `sample` and `diff` to use. */
  readonly examples?: readonly NoInfer<T>[] | undefined;
}

/**
 * The `params` of a step named `"defined"`. The user's name and params are nested, so that they
 * cannot be mistaken for those of a present or future built-in rule.
 */
export type Definition = {
  readonly name: string;
  readonly params: Readonly<Record<string, unknown>>;
  readonly test: (value: never) => unknown;
  readonly message: Message;
  readonly code: string;
  readonly jsonSchema: Readonly<Record<string, unknown>> | undefined;
  readonly examples: readonly unknown[];
};

/** What `defineRule` was given, where it made this step. */
export function definitionOf(step: Step | undefined): Definition | undefined {
  return step?.name === "defined" ? (step.params as Definition) : undefined;
}

const cannotWait = (name: string): DefinitionError =>
  new DefinitionError(`the rule ${quote(name)} cannot wait for a promise: use refineAsync`);

function checked<T>(options: RuleOptions<T>): Definition {
  checkOptions(options, ["name", "params", "test", "message", "code", "jsonSchema", "examples"]);
  const { name, test, message, code = "custom", jsonSchema, examples = [] } = { ...options };
  for (const [option, text] of Object.entries({ name, code })) {
    if (!text || typeof text !== "string")
      throw new DefinitionError(`defineRule: expected the ${option} as a string that is not empty`);
  }
  if (!message || (typeof message !== "string" && typeof message !== "function")) {
    throw new DefinitionError(
      "defineRule: expected the message as a string that is not empty, or a function",
    );
  }
  const where = `the rule ${quote(name)}`;
  if (typeof test !== "function") throw new DefinitionError(`${where}: expected a test function`);
  if (classNameOf(test) === "AsyncFunction") throw cannotWait(name);
  if (!Array.isArray(examples)) throw new DefinitionError(`${where}: expected a list of examples`);
  const params = frozenJsonObject(options.params ?? {}, `${where}: params`);
  const taken = ["rule", "messageKey"].find((key) => key in params);
  if (taken) throw new DefinitionError(`${where}: params.${taken} is taken, as issues use it`);
  return Object.freeze({
    name,
    params,
    test,
    message,
    code,
    jsonSchema:
      jsonSchema === undefined ? undefined : frozenJsonObject(jsonSchema, `${where}: jsonSchema`),
    examples: Object.freeze([...(examples as unknown[])]),
  });
}

/**
 * A rule of your own that issues, JSON Schema, `sample` and `diff` know by name, as they do the
 * built-in ones. Like those, it lets `null` through.
 *
 * @example
 * const prefixed = (prefix: string) =>
 *   t.defineRule({
 *     name: "prefixed",
 *     params: { prefix },
 *     test: (text: string) => text.startsWith(prefix),
 *     message: `expected text that starts with ${prefix}`,
 *     examples: [`${prefix}1`],
 *   });
 * t.is(t.string.with(prefixed("ord_")), "ord_7"); // => true
 */
export function defineRule<T>(options: RuleOptions<T>): Rule<T | null> {
  const definition = checked(options);
  const { name, params, test, message, code, examples } = definition;

  function holds(value: unknown): boolean {
    const verdict = test(value as never) as Partial<Promise<unknown>> | undefined;
    if (typeof verdict?.then !== "function") return !!verdict;
    // The promise is never awaited, so its rejection must not crash the process.
    Promise.resolve(verdict).catch(() => {});
    throw cannotWait(name);
  }

  function passes(value: unknown): boolean {
    try {
      return value == null || holds(value);
    } catch (error) {
      if (isFatal(error)) throw error;
      return false;
    }
  }

  for (const example of examples) {
    if (!passes(example))
      throw new DefinitionError(
        `the rule ${quote(name)} refuses its example, ${describeValue(example)}`,
      );
  }
  const report = {
    code,
    message: BROKEN_RULE,
    ownMessage: message,
    params: { rule: name, ...params },
  };
  return makeRule("defined", definition, () => ({
    traits: CALLBACK,
    complete,
    test: passes,
    apply(value: unknown, run, node) {
      if (value == null || run.trusted) return value;
      const verdict = runCallback(holds, value, run, node);
      if (verdict === FAILED) return verdict;
      return verdict ? value : run.fail(node, { ...report, value });
    },
  }));
}
