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
import { needsAsync } from "../model/call.js";
import { contextOf, reportThrown, settled } from "../model/callback.js";
import { forkOf } from "../model/forks.js";
import type { Run } from "../model/run.js";
import { ASYNC, CALLBACK } from "../model/traits.js";
import type { Rule } from "../types/codec.js";
import type { Ctx } from "../types/ctx.js";

/** One step of a path. Rules that wait share the steps that their paths have in common. */
interface Place {
  readonly outer: Place | undefined;
  readonly key: PathKey;
  readonly holder: object | undefined;
}

/** For the `keys` of a run, the steps of the last place that was noted. */
const lastPlaces = /*#__PURE__*/ new WeakMap<object, Place[]>();

function placeOf({ keys, holders, depth }: Run): Place | undefined {
  let steps = lastPlaces.get(keys);
  if (!steps) lastPlaces.set(keys, (steps = []));
  let outer: Place | undefined;
  for (let level = 0; level < depth; level++) {
    const [last, key, holder] = [steps[level], keys[level]!, holders[level]];
    const same = last && last.outer === outer && last.key === key && last.holder === holder;
    outer = steps[level] = same ? last : { outer, key, holder };
  }
  return outer;
}

/** Gives a function that makes a fork at this place, once the call has moved on. */
function snapshot(run: Run): () => Run {
  const place = placeOf(run);
  const { source, coerce, hiding, lossless } = run;
  return () => {
    const steps: Place[] = [];
    for (let step = place; step; step = step.outer) steps.push(step);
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
 * A rule that waits, such as a look-up. It runs only under `decodeAsync` and `parseAsync`, once,
 * after all else has passed. Encoding skips it.
 */
export function refineAsync<T>(
  check: (value: T, ctx: Ctx) => PromiseLike<boolean> | boolean,
  options?: string | (RefineOptions & { readonly fields?: never }),
): Rule<T>;
/** A rule that waits, and reads only some fields of an object. */
export function refineAsync<T, const F extends keyof NonNullable<T> = keyof NonNullable<T>>(
  check: (value: Picked<T, NoInfer<F>>, ctx: Ctx) => PromiseLike<boolean> | boolean,
  options: RefineFieldsOptions<F>,
): Rule<T>;
export function refineAsync(
  check: (value: never, ctx: Ctx) => PromiseLike<boolean> | boolean,
  options?: string | Partial<RefineFieldsOptions<PropertyKey>>,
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
        async function judge(): Promise<readonly Draft[]> {
          const own = resume();
          const { depth } = own;
          try {
            const verdict = settled(await check(value, contextOf(own)), own);
            if (!verdict) refuse(refinement, own, node, wire);
          } catch (error) {
            own.depth = depth;
            reportThrown(error, own, node);
          }
          if (own.issues.length) return own.issues;
          // The callback may have delegated to codecs with such rules of their own.
          return (await Promise.all((own.pending ?? []).map((rule) => rule()))).flat();
        }
        (run.pending ??= []).push(judge);
        run.root.awaitRules = awaitRules;
        return value;
      },
    };
  });
}
