// The values that a definition gives, as JSON: for a schema, a snapshot, and to tell whether two definitions agree.
import {
  asCodec,
  CALLBACK,
  canonicalWire,
  classNameOf,
  CodecError,
  encodeTrusted,
  FAILED,
  SECRET,
  traitsOf,
  type Codec,
  type Node,
  type Step,
} from "@twoway/core/internal";
import { stringifyPlain } from "@twoway/json/internal";
import { exact, order } from "../numbers/exact.js";

/** A default or a fallback from a snapshot, which holds its wire value unless that is a secret. */
export interface StoredGiven {
  readonly [STORED]: true;
  readonly wire: unknown;
}

export const STORED: unique symbol = /*#__PURE__*/ Symbol.for("twoway.stored");

export const isStored = (value: unknown): value is StoredGiven =>
  typeof value === "object" && !!value && STORED in value;

/** What `encode` gives for a value that a definition holds, or `undefined` where it gives nothing. */
export function wireOfGiven(codec: Node, value: unknown): unknown {
  if (isStored(value)) return value.wire;
  const wire = encodeTrusted(codec, value);
  return wire === FAILED ? undefined : wire;
}

/** A typed value as it stands in text, or `undefined` where it has none or would lose digits here. */
export function jsonOfGiven(codec: Node, value: unknown): unknown {
  let text: string;
  try {
    text = stringifyPlain(asCodec<Codec>(codec), value);
  } catch (error) {
    if (error instanceof CodecError) return undefined;
    throw error;
  }
  const tokens = text.match(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g) ?? [];
  const survives = (token: string): boolean =>
    token[0] === '"' || (Number.isFinite(+token) && !order(exact(token), exact(+token)));
  return tokens.every(survives) ? JSON.parse(text) : undefined;
}

/** A copy of wire data that `JSON.stringify` can write, or `undefined` where it holds a bigint. */
export function asJson(wire: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(wire));
  } catch {
    return undefined;
  }
}

/** Behind a getter or `lazy`, a default or a fallback that does not fit is refused only when it is used. */
export function isMisfit(codec: Node, value: unknown): boolean {
  if (value === undefined || typeof value === "function" || traitsOf(codec) & (CALLBACK | SECRET))
    return false;
  return wireOfGiven(codec, value) === undefined;
}

/** The params that decide what a step refuses, but for its callbacks. */
export function plainParams(step: Step, subject: Node): Record<string, unknown> {
  const entries = Object.entries(step.params).filter(([, value]) => typeof value !== "function");
  const plain = (value: unknown): unknown => {
    if (typeof value === "bigint") return { bigint: String(value) };
    if (classNameOf(value) === "Date") return { date: (value as Date).toISOString() };
    return typeof value === "object" ? { wire: wireOfGiven(subject, value) ?? null } : value;
  };
  const stored = STORED in step;
  return Object.fromEntries(
    entries.map(([key, value]) => [key, key === "bound" && !stored ? plain(value) : value]),
  );
}

export const sameJson = (a: unknown, b: unknown): boolean => canonicalWire(a) === canonicalWire(b);
