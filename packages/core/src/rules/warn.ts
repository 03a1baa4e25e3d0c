import { attach } from "./rule.js";
import type { Draft } from "../issues/draft.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Node } from "../model/node.js";
import type { PublicRule, RuleDefinition, Step } from "../model/step.js";
import type { Rule } from "../types/codec.js";

/**
 * A warning counts as this much of a dropped key. Nothing is lost, so it only decides between
 * members of a union that drop equally many.
 */
const WARNED = 1e-6;

const advisory = (draft: Draft): Draft => ({ ...draft, advisory: true });

function applyAsWarning({ apply, test, name }: Step): Step["apply"] {
  // A user's own test may throw, and only `apply` reports that.
  const passes = name === "defined" ? undefined : test;
  return (value, run, node, wire) => {
    if (passes?.(value)) return value;
    const before = run.issues.length;
    const queued = run.pending?.length ?? 0;
    apply(value, run, node, wire);
    if (run.issues.length > before) {
      for (const draft of run.issues.splice(before)) run.warn(advisory(draft));
      run.dropped += WARNED;
    }
    for (const check of run.pending?.splice(queued) ?? [])
      run.pending!.push(async () => (await check()).map(advisory));
    return value;
  };
}

export function warningRule(inner: RuleDefinition): RuleDefinition {
  const rule: PublicRule = Object.freeze({
    attach,
    bind(codec: Node): Step {
      const step = inner.bind(codec);
      if (step.warnsOf) return step;
      if (step.tidy || step.name === "normalize")
        throw new DefinitionError(`warn: ${step.name} changes a value, and never refuses one`);
      const { params, traits = 0 } = step;
      const apply = applyAsWarning(step);
      const name = "warn";
      return Object.freeze({ name, params, rule, traits, warnsOf: step, decodeOnly: true, apply });
    },
  });
  return rule;
}

/**
 * A rule that gives a warning in place of an issue, and lets the value pass. It applies when decoding
 * and in `clean`. Encoding and `validate` ignore it.
 *
 * @example
 * const Title = t.string.with(t.maxLength(200), t.warn(t.maxLength(5)));
 * const result = t.decode(Title, "A long title");
 * result.ok && result.warnings?.length; // => 1
 */
export function warn<R extends Rule<never>>(rule: R): R {
  const inner = rule as unknown as PublicRule | undefined;
  if (!inner?.attach) throw new DefinitionError("warn: expected a rule, such as email()");
  return warningRule(inner) as unknown as R;
}
