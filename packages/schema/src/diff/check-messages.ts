// Messages for a check that the reader makes and the writer is not known to make.
import { definitionOf, quote, type Version } from "@twoway/core/internal";
import { conversionCode, sameCode, stepCode, type UserCode } from "../callbacks/callbacks.js";
import { composedFacts, ruleFacts } from "../facts.js";
import type { Check } from "../shape/shape.js";

function codeOf({ step, subject }: Check): UserCode | undefined {
  if (step) return stepCode(step);
  return subject.kind === "convert" ? conversionCode(subject) : undefined;
}

/** The version that a check upgrades to, if that is what it does. */
export function upgradeOf({ step, subject }: Check): Version | undefined {
  return !step && subject.kind === "convert" ? subject.conversion.upgradeTo : undefined;
}

function nameOf(check: Check): string {
  const { name, step } = check;
  const upgrade = upgradeOf(check);
  if (upgrade) return `the upgrade to version ${upgrade.number}`;
  const definition = definitionOf(step);
  if (definition) return `the rule ${quote(definition.name)}`;
  if (step) return `a ${name} rule`;
  return name === "default" ? "a default's callback" : `a ${name} conversion`;
}

/** Whether two checks are the same rule, conversion or upgrade, whatever their params and callbacks. */
const sameSubject = (a: Check, b: Check): boolean =>
  a.name === b.name &&
  upgradeOf(a)?.number === upgradeOf(b)?.number &&
  definitionOf(a.step)?.name === definitionOf(b.step)?.name;

/** Why a check with callbacks is not known to be one of `others`, which have its name. */
function callbackReason(check: Check, others: readonly Check[]): string {
  const code = codeOf(check);
  const codes = others.flatMap((other) => codeOf(other) ?? []);
  if (definitionOf(check.step))
    return codes.some(({ id }) => id === code?.id) ? "is handed other values" : "has other params";
  const { takesId } = composedFacts(check.name) ?? ruleFacts(check.name);
  if (!code || !takesId) return "has another callback, or is handed other values";
  if (codes.some((other) => sameCode(code, other))) return "is handed other values";
  if ([code, ...codes].every(({ id }) => id !== undefined)) return "has another id";
  return "has another callback, or one that uses outside variables; if it does the same, give both versions one id";
}

/** `made` are the writer's checks. */
export function checkMessage(check: Check, made: readonly Check[], backward: boolean): string {
  const { name, step } = check;
  const what = nameOf(check);
  const others = made.filter((own) => sameSubject(own, check));
  if (name === "keys") return "the keys are read differently, so two may count as one";
  if (name === "unique") {
    return made.some((own) => own.name === name)
      ? "the items must be unique, and are read differently"
      : `the items must ${backward ? "now" : "no longer"} be unique`;
  }
  if (!others.length) return `${what} was ${backward ? "added" : "removed"}`;
  if (step && !stepCode(step).callbacks.length) return `${what} changed`;
  return `${what} ${callbackReason(check, others)}`;
}
