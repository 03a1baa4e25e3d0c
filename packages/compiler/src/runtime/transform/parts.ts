// Small pieces of the plain path that generated code calls.
import { runCallback, setOwn, type Fields, type ResolvedField } from "@twoway/core/internal";
import { giveUp } from "../give-up.js";
import { type Call } from "./call.js";

/** The `Input` that a default's function gives. */
export function madeDefault(field: ResolvedField, depth: number, call: Call): unknown {
  const make = field.default!.value as (ctx: unknown) => unknown;
  const run = call.runAt(depth, false);
  return call.accept(runCallback((_, ctx) => make(ctx), undefined, run, field.codec));
}

/** A copy of a wire object without the key of its tag. */
export function withoutKey(wire: Fields, omitted: string): Fields {
  const rest: Fields = {};
  const keys = Object.keys(wire);
  // A member reads its own fields even where they are not enumerable.
  if (keys.length !== Object.getOwnPropertyNames(wire).length) giveUp();
  for (const key of keys) if (key !== omitted) setOwn(rest, key, wire[key]);
  return rest;
}
