// Whether two rules, defaults or fallbacks are the same.
import {
  definitionOf,
  isPlainObject,
  ONE_WAY,
  SECRET,
  traitsOf,
  type Default,
  type Node,
  type Step,
} from "@twoway/core/internal";
import { sameCallback, sameCode, stepCode } from "../callbacks/callbacks.js";
import {
  isInStoredSecret,
  isStored,
  plainParams,
  sameJson,
  wireOfConstant,
} from "../callbacks/constants.js";
import { valueOfDefault } from "../callbacks/default-value.js";

export function sameStep(a: Step, aSubject: Node, b: Step, bSubject: Node): boolean {
  if (a.warnsOf && b.warnsOf) return sameStep(a.warnsOf, aSubject, b.warnsOf, bSubject);
  if (a.name !== b.name || !sameCode(stepCode(a), stepCode(b))) return false;
  if (definitionOf(a)) return stepCode(a).id === stepCode(b).id;
  const [first, second] = [plainParams(a, aSubject), plainParams(b, bSubject)];
  for (const params of [first, second])
    for (const key of ["message", "code", "path", "id"]) params[key] = undefined;
  const unwritten = isPlainObject(first["bound"]) && first["bound"]["wire"] === null;
  return sameJson(first, second) && (!unwritten || a.params["bound"] === b.params["bound"]);
}

export function sameConstant(a: unknown, aCodec: Node, b: unknown, bCodec: Node): boolean {
  if (typeof a === "function" || typeof b === "function") return sameCallback(a, b);
  if ((isStored(a) || isStored(b)) && traitsOf(aCodec) & traitsOf(bCodec) & SECRET) return true;
  if (isInStoredSecret(a, aCodec) || isInStoredSecret(b, bCodec)) return true;
  if (traitsOf(aCodec) & ONE_WAY && !isStored(a) && !isStored(b)) return sameJson(a, b);
  return a === b || sameJson(wireOfConstant(aCodec, a), wireOfConstant(bCodec, b));
}

export function sameDefault(
  a: Default | undefined,
  aCodec: Node,
  b: Default | undefined,
  bCodec: Node,
): boolean {
  if (!a || !b) return a === b;
  const [first, second] = [valueOfDefault(a, aCodec), valueOfDefault(b, bCodec)];
  return a.onNull === b.onNull && sameConstant(first, aCodec, second, bCodec);
}
