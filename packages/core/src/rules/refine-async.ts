import {
  objectsWith,
  paramsOf,
  refinementOf,
  refuse,
  type Picked,
  type RefineFieldsOptions,
  type RefineOptions,
} from "./refinement.js";
import { defineRule } from "./rule.js";
import type { Draft } from "../issues/draft.js";
import { contextOf, reportThrown, settled } from "../model/callback.js";
import { forkOf } from "../model/forks.js";
import type { Run } from "../model/run.js";
import { ASYNC, CALLBACK } from "../model/traits.js";
import { needsAsync } from "../operations/call.js";
import type { Rule } from "../types/codec.js";
import type { Ctx } from "../types/ctx.js";

/** A fork that stays at this place while the call moves on. */
function snapshot(run: Run): Run {
  const { keys, holders, depth } = run;
  const place = { keys: keys.slice(0, depth), holders: holders.slice(0, depth) };
  return Object.assign(forkOf(run), place, { decisions: undefined });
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
  return defineRule("refineAsync", paramsOf(refinement, check), (codec) => {
    objectsWith(refinement, codec, false);
    return {
      decodeOnly: true,
      traits: ASYNC | CALLBACK,
      apply(value, run, node, wire) {
        if (run.trusted || value === undefined) return value;
        if (!run.root.async) throw needsAsync();
        const own = snapshot(run);
        const { depth } = run;
        async function judge(): Promise<readonly Draft[]> {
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
        return value;
      },
    };
  });
}
