import { checkGiven, freshValue, isCheckedAtOnce } from "./given-value.js";
import type { Marked } from "./types.js";
import { runCallback } from "../model/callback.js";
import { checkOptions } from "../model/check-options.js";
import { asCodec } from "../model/define.js";
import { mark } from "../model/field.js";
import type { Default } from "../model/layout.js";
import { FAILED, type Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { AnyField, PresentInput } from "../types/codec.js";
import type { Ctx } from "../types/ctx.js";

/** Options for `withDefault`. */
export interface DefaultOptions {
  /** Reads a `null` as if the key were absent. */
  readonly onNull?: boolean;
}

export function defaultOf(value: unknown, onNull: boolean): Default {
  const make = typeof value === "function" ? (value as (ctx: Ctx) => unknown) : undefined;
  const callback = make && ((_: unknown, ctx: Ctx): unknown => make(ctx));
  const input = (codec: Node, run: Run): unknown =>
    callback ? runCallback(callback, undefined, run, codec) : value;
  return {
    value,
    onNull,
    typed(codec, run) {
      const given = input(codec, run);
      return given === FAILED
        ? given
        : freshValue(given, codec, run, !make && isCheckedAtOnce(codec));
    },
    wire(codec, run) {
      run.filled++;
      const given = input(codec, run);
      return given === FAILED ? given : codec.encode(given, run);
    },
    check(codec) {
      if (!make) checkGiven("the default", value, codec);
    },
  };
}

/** Fills an absent key with a new empty array. This form also serves in a recursive getter. */
export function withDefault<C extends AnyField & { readonly "~item": unknown }>(
  codec: C,
  value: readonly [],
  options?: DefaultOptions,
): Marked<C, "default">;
/**
 * Fills an absent key, in both directions, with a fresh deep copy of `value`, or of what the
 * function gives. The value is an `Input`, so `{}` fills the defaults inside it.
 *
 * @example
 * const Paging = t.object({ limit: t.withDefault(t.int, 20) });
 * t.decodeOrThrow(Paging, {}); // => { limit: 20 }
 */
export function withDefault<C extends AnyField>(
  codec: C,
  value: NoInfer<PresentInput<C> | ((ctx: Ctx) => PresentInput<C>)>,
  options?: DefaultOptions,
): Marked<C, "default">;
export function withDefault(codec: AnyField, value: unknown, options?: DefaultOptions): AnyField {
  checkOptions(options, ["onNull"]);
  return asCodec(mark(codec, "withDefault", { default: defaultOf(value, !!options?.onNull) }));
}
