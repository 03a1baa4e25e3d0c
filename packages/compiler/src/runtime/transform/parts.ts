// Small steps of the plain path, for generated code to use between its own.
import {
  define,
  recordNode,
  runCallback,
  setOwn,
  type Fields,
  type LeafNode,
  type Node,
  type RecordNode,
  type ResolvedField,
} from "@twoway/core/internal";
import { MISFIT, type Call } from "./call.js";

/** The same record, but one that transforms its keys alone and leaves each value as it is. */
export function keysOnly({ key, typed }: RecordNode): Node {
  const same = (value: unknown): unknown => value;
  return recordNode(key, define<LeafNode>({ kind: "unknown", decode: same, encode: same }), typed);
}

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
  if (keys.length !== Object.getOwnPropertyNames(wire).length) throw MISFIT;
  for (const key of keys) if (key !== omitted) setOwn(rest, key, wire[key]);
  return rest;
}
