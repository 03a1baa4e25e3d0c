// The constants in a definition (defaults, fallbacks, examples and bounds) as JSON, for schemas,
// snapshots and comparing definitions.
import {
  asCodec,
  CALLBACK,
  canonicalWire,
  classNameOf,
  CodecError,
  encodeTrusted,
  FAILED,
  ONE_WAY,
  SECRET,
  traitsOf,
  type Codec,
  type Node,
  type Step,
} from "@twoway/core/internal";
import { stringifyPlain } from "@twoway/json/internal";
import { exact, order } from "../numbers/exact.js";

/** A default or a fallback from a snapshot, which holds its wire value unless that is a secret. */
export interface StoredConstant {
  readonly [STORED]: true;
  readonly wire: unknown;
  readonly secret: boolean;
}

export const STORED: unique symbol = /*#__PURE__*/ Symbol.for("twoway.stored");

export const isStored = (value: unknown): value is StoredConstant =>
  typeof value === "object" && !!value && STORED in value;

/** Whether a snapshot left the value out because of a `secret` further out than its own codec. */
export const isInStoredSecret = (value: unknown, codec: Node): boolean =>
  isStored(value) && value.secret && !(traitsOf(codec) & SECRET);

/**
 * What `encode` gives for a value that a definition holds, or `undefined` where it gives nothing.
 * Behind a one-way step there is no wire value, so the typed one stands in if it is JSON.
 */
export function wireOfConstant(codec: Node, value: unknown): unknown {
  if (isStored(value)) return value.wire;
  if (traitsOf(codec) & ONE_WAY) return sameJson(asJson(value), value) ? value : undefined;
  const wire = encodeTrusted(codec, value);
  return wire === FAILED ? undefined : wire;
}

/** A typed value as it stands in text, or `undefined` where it has none or would lose digits here. */
export function jsonOfConstant(codec: Node, value: unknown): unknown {
  if (traitsOf(codec) & ONE_WAY) return undefined;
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

/**
 * Whether a default or fallback does not fit its codec. Behind a getter or `lazy`, that is only
 * refused on use.
 */
export function isInvalidConstant(codec: Node, value: unknown): boolean {
  if (value === undefined || typeof value === "function" || traitsOf(codec) & (CALLBACK | SECRET))
    return false;
  return !isInStoredSecret(value, codec) && wireOfConstant(codec, value) === undefined;
}

/** The params that decide what a step refuses, without its callbacks. */
export function plainParams(step: Step, subject: Node): Record<string, unknown> {
  const entries = Object.entries(step.params).filter(([, value]) => typeof value !== "function");
  const plain = (value: unknown): unknown => {
    if (typeof value === "bigint") return { bigint: String(value) };
    if (classNameOf(value) === "Date") return { date: (value as Date).toISOString() };
    return typeof value === "object" ? { wire: wireOfConstant(subject, value) ?? null } : value;
  };
  const stored = STORED in step;
  return Object.fromEntries(
    entries.map(([key, value]) => [key, key === "bound" && !stored ? plain(value) : value]),
  );
}

export const sameJson = (a: unknown, b: unknown): boolean => canonicalWire(a) === canonicalWire(b);
