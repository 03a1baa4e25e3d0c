import {
  objectsWith,
  paramsOf,
  refinementOf,
  refuse,
  type Picked,
  type RefineFieldsOptions,
  type RefineOptions,
} from "./refinement.js";
import { makeRule } from "./rule.js";
import { runCallback } from "../model/callback.js";
import { DefinitionError } from "../model/definition-error.js";
import { complete, forkOf } from "../model/forks.js";
import type { Fields } from "../model/layout.js";
import { FAILED, type Node, type ObjectNode } from "../model/node.js";
import type { Run } from "../model/run.js";
import { traitsOf } from "../model/traits-of.js";
import { CALLBACK, DEFAULTS } from "../model/traits.js";
import type { Rule } from "../types/codec.js";
import type { Ctx } from "../types/ctx.js";
import { classNameOf, getField, isObject, setOwn } from "../values/objects.js";
import { once } from "../values/once.js";
import type { Message } from "../issues/issue.js";

const cannotWait = (): DefinitionError =>
  new DefinitionError("refine cannot wait for a promise: use refineAsync");

/** The named fields of an `Input`, with their defaults filled, as a callback expects. */
function completeFields(
  object: ObjectNode,
  names: readonly string[],
  input: Fields,
  run: Run,
): Fields | undefined {
  const fork = forkOf(run);
  const level = fork.enter(input);
  const picked: Fields = {};
  for (const { name, codec, default: filler } of object.layout().fields) {
    if (!names.includes(name)) continue;
    fork.keys[level] = name;
    let item = getField(input, name);
    if (item === undefined) item = filler?.typed(codec, fork);
    else if (traitsOf(codec) & DEFAULTS) item = complete(codec, item, fork, true);
    if (item === FAILED) return undefined;
    if (item !== undefined) setOwn(picked, name, item);
  }
  return picked;
}

/**
 * A rule of your own, which holds where `check` gives `true`. It sees only values that are good.
 *
 * @example
 * const Even = t.int.with(t.refine((n) => n % 2 === 0, "Enter an even number"));
 * t.decodeOrThrow(Even, 3); // throws: Enter an even number
 */
export function refine<T>(
  check: (value: T, ctx: Ctx) => boolean,
  options?: Message | (RefineOptions & { readonly fields?: never }),
): Rule<T>;
/** A rule across some fields of an object. It runs as soon as those are good, even if others fail. */
export function refine<T, const F extends keyof NonNullable<T> = keyof NonNullable<T>>(
  check: (value: Picked<T, NoInfer<F>>, ctx: Ctx) => boolean,
  options: RefineFieldsOptions<F>,
): Rule<T>;
export function refine(
  check: (value: never, ctx: Ctx) => boolean,
  options?: Message | Partial<RefineFieldsOptions<PropertyKey>>,
): Rule<unknown> {
  const refinement = refinementOf("refine", check, options);
  const { fields } = refinement;
  if (classNameOf(check) === "AsyncFunction") throw cannotWait();

  function runCheck(value: unknown, run: Run, node: Node, wire: unknown): unknown {
    if (run.trusted || value === undefined) return value;
    const verdict = runCallback(check, value, run, node);
    if (verdict === FAILED) return verdict;
    if (typeof (verdict as Partial<Promise<unknown>> | undefined)?.then === "function") {
      // The promise is never awaited, so its rejection must not crash the process.
      Promise.resolve(verdict).catch(() => {});
      throw cannotWait();
    }
    return verdict ? value : refuse(refinement, run, node, wire);
  }

  return makeRule("refine", paramsOf(refinement, check), (codec) => {
    const step = { traits: CALLBACK, complete, apply: runCheck };
    if (!fields) return step;
    objectsWith(refinement, codec, false);
    const objects = once(() => objectsWith(refinement, codec, true));
    return {
      ...step,
      apply: (value, run, node, wire) => objects() && runCheck(value, run, node, wire),
      applyToBroken(input, run, node) {
        const { broken } = run;
        if (!isObject(input) || broken?.input !== input || run.trusted) return;
        if (fields.some((name) => broken.failed?.includes(name))) return;
        const [object, other] = objects();
        if (broken.value !== input) runCheck(broken.value, run, node, input);
        else if (run.validating || !(traitsOf(codec) & DEFAULTS))
          runCheck(input, run, node, undefined);
        // With several union members, it is not known whose defaults to fill.
        else if (object && !other) {
          runCheck(completeFields(object, fields, input, run), run, node, undefined);
        }
      },
    };
  });
}
