// How `diff` and snapshots know a part that stays with Zod.
import { canonicalWire, isPlainObject } from "@twoway/core/internal";
import { checksOf, holds, isLazy, runsUserCode } from "../zod/facts.js";
import type { Check, Schema } from "../zod/internals.js";

/** These decide nothing about a value, or are spelled out elsewhere in the definition. */
const IGNORED = /^(?:error|when|abort|fn)$/;

class NotJson {}

/** A definition as JSON. `open` holds the definitions around it, since a getter may lead back. */
function spell(value: unknown, open: readonly unknown[]): unknown {
  if (value instanceof RegExp || value instanceof Date) return String(value.valueOf());
  if (typeof value === "function" || typeof value === "symbol") throw new NotJson();
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || !value)
    return value === undefined || (typeof value === "number" && !Number.isFinite(value))
      ? [String(value)]
      : value;
  if (open.includes(value) || open.length > 12) throw new NotJson();
  const inside = [...open, value];
  if (Array.isArray(value)) return value.map((item) => spell(item, inside));
  const def = (value as Partial<Schema>)._zod?.def;
  if (!def && !isPlainObject(value)) throw new NotJson();
  const entries = Object.entries(def ?? value).filter(
    ([key, item]) => item !== undefined && !(def && IGNORED.test(key)),
  );
  return Object.fromEntries(entries.map(([key, item]) => [key, spell(item, inside)]));
}

/** The definition of a schema or a check as JSON, where it is plain data. */
export function definitionAsJson(part: Schema | Check): Record<string, unknown> | undefined {
  try {
    return spell(part, []) as Record<string, unknown>;
  } catch (error) {
    if (error instanceof NotJson) return undefined;
    throw error;
  }
}

/** A schema with no callbacks has its definition as its id. Any other is known by what it calls. */
export function identityOf(schema: Schema): { callbacks: readonly unknown[]; id?: string } {
  const { def } = schema._zod;
  if (def.type === "transform" && !checksOf(schema).length) return { callbacks: [def.transform] };
  const isData = !holds(schema, (part) => isLazy(part) || runsUserCode(part));
  const json = isData ? definitionAsJson(schema) : undefined;
  return { callbacks: [schema], ...(json && { id: `zod:${canonicalWire(json)}` }) };
}
