import { awaitRules } from "./await-rules.js";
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
import type { Draft } from "../issues/draft.js";
import type { PathKey } from "../issues/issue.js";
import type { Message } from "../issues/issue.js";
import { needsAsync } from "../model/call.js";
import { contextOf, reportThrown, afterCallback } from "../model/callback.js";
import { forkOf } from "../model/forks.js";
import type { Run } from "../model/run.js";
import { ASYNC, CALLBACK } from "../model/traits.js";
import type { Rule } from "../types/codec.js";
import type { Ctx } from "../types/ctx.js";

/** One step of a path, as a linked list. Pending rules share the common prefix of their paths. */
interface PathLink {
  readonly outer: PathLink | undefined;
  readonly key: PathKey;
  readonly holder: object | undefined;
}

/** For the `keys` of a run, the links of the last path that was captured. */
const lastPaths = /*#__PURE__*/ new WeakMap<object, PathLink[]>();

function capturePath({ keys, holders, depth }: Run): PathLink | undefined {
  let steps = lastPaths.get(keys);
  if (!steps) lastPaths.set(keys, (steps = []));
  let outer: PathLink | undefined;
  for (let level = 0; level < depth; level++) {
    const [last, key, holder] = [steps[level], keys[level]!, holders[level]];
    const same = last && last.outer === outer && last.key === key && last.holder === holder;
    outer = steps[level] = same ? last : { outer, key, holder };
  }
  return outer;
}

/** Returns a function that makes a fork at the current path, even after the call has moved on. */
export function snapshot(run: Run): () => Run {
  const path = capturePath(run);
  const { source, coerce, hiding, lossless } = run;
  return () => {
    const steps: PathLink[] = [];
    for (let step = path; step; step = step.outer) steps.push(step);
    steps.reverse();
    return Object.assign(forkOf(run), {
      keys: steps.map((step) => step.key),
      holders: steps.map((step) => step.holder),
      depth: steps.length,
      decisions: undefined,
      trusted: false,
      source,
      coerce,
      hiding,
      lossless,
    });
  };
}

/**
 * An async rule, such as a look-up. It runs only under `decodeAsync` and `parseAsync`, once, after
 * all else has passed. Encoding skips it.
 *
 * @example
 * const isFree = async (name: string) => name !== "root";
 * const Name = t.string.with(t.refineAsync(isFree, "That name is taken"));
 * (await t.decodeAsync(Name, "root")).ok; // => false
 */
export function refineAsync<T>(
  check: (value: T, ctx: Ctx) => PromiseLike<boolean> | boolean,
  options?: Message | (RefineOptions & { readonly fields?: never }),
): Rule<T>;
/** An async rule that reads only some fields of an object. */
export function refineAsync<T, const F extends keyof NonNullable<T> = keyof NonNullable<T>>(
  check: (value: Picked<T, NoInfer<F>>, ctx: Ctx) => PromiseLike<boolean> | boolean,
  options: RefineFieldsOptions<F>,
): Rule<T>;
export function refineAsync(
  check: (value: never, ctx: Ctx) => PromiseLike<boolean> | boolean,
  options?: Message | Partial<RefineFieldsOptions<PropertyKey>>,
): Rule<unknown> {
  const refinement = refinementOf("refineAsync", check, options);
  return makeRule("refineAsync", paramsOf(refinement, check), (codec) => {
    objectsWith(refinement, codec, false);
    return {
      decodeOnly: true,
      traits: ASYNC | CALLBACK,
      apply(value, run, node, wire) {
        if (run.trusted || value === undefined) return value;
        if (!run.root.async) throw needsAsync();
        const resume = snapshot(run);
        async function runCheck(): Promise<readonly Draft[]> {
          const own = resume();
          const { depth } = own;
          try {
            const verdict = afterCallback(await check(value, contextOf(own)), own);
            if (!verdict) refuse(refinement, own, node, wire);
          } catch (error) {
            own.depth = depth;
            reportThrown(error, own, node);
          }
          if (own.issues.length) return own.issues;
          // The callback may have delegated to codecs with such rules of their own.
          return (await Promise.all((own.pending ?? []).map((rule) => rule()))).flat();
        }
        (run.pending ??= []).push(runCheck);
        run.root.awaitRules = awaitRules;
        return value;
      },
    };
  });
}
