// Helpers for building rules.
import type { Report } from "../issues/draft.js";
import type { Message } from "../issues/issue.js";
import { DefinitionError } from "../model/definition-error.js";
import { modify } from "../model/field.js";
import type { Node } from "../model/node.js";
import type { RuleName } from "../model/rule-names.js";
import { withRules } from "../model/rules.js";
import type { PublicRule, Step } from "../model/step.js";
import type { Rule } from "../types/codec.js";

/** The part of a step that depends on the codec that the rule is bound to. */
export type Binding = Omit<Step, "name" | "params" | "rule">;

export const attach: PublicRule["attach"] = (codec, rules) =>
  modify(codec, "with", (inner) => withRules(inner, rules));

interface MadeRule extends PublicRule, Pick<Step, "name" | "params"> {
  readonly binding: (codec: Node) => Binding;
}

function bind(this: MadeRule, codec: Node): Step {
  return Object.freeze({
    name: this.name,
    params: this.params,
    rule: this,
    ...this.binding(codec),
  });
}

/** Makes a rule. This is the one cast from a rule's description to its public type. */
export function makeRule<R extends Rule<never>>(
  name: RuleName,
  params: Step["params"],
  binding: MadeRule["binding"],
): R {
  const rule: MadeRule = Object.freeze({ attach, bind, name, params, binding });
  return rule as unknown as R;
}

/** A pure check. `null` passes, and so does the `undefined` that a `fallback` may give. */
export function pureCheck(
  passes: (value: unknown) => boolean,
  report: (value: unknown) => Report,
  ownMessage: Message | undefined,
): Binding {
  const test = (value: unknown): boolean => value == null || passes(value);
  return {
    test,
    apply: (value, run, node) =>
      test(value) ? value : run.fail(node, Object.assign(report(value), { ownMessage })),
  };
}

/** A rule's own message, checked. */
export function messageOf(name: string, message: unknown): Message | undefined {
  if (/^(?:undefined|string|function)$/.test(typeof message)) return message as Message | undefined;
  throw new DefinitionError(`${name}: expected the message as a string or a function`);
}
