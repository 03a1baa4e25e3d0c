import { isPlainObject, objectFrom } from "./objects.js";
import { describeValue } from "../issues/describe-value.js";
import { DefinitionError } from "../model/definition-error.js";

const DEEPEST = 100;

function frozenJson(value: unknown, where: string, depth: number): unknown {
  const isScalar = typeof value === "string" || typeof value === "boolean" || value === null;
  if (isScalar || Number.isFinite(value)) return value;
  if (depth > DEEPEST) throw new DefinitionError(`${where} is too deep, or contains itself`);
  if (Array.isArray(value))
    return Object.freeze(
      Array.from(value, (item, at) => frozenJson(item, `${where}[${at}]`, depth + 1)),
    );
  if (!isPlainObject(value))
    throw new DefinitionError(`${where}: expected JSON, got ${describeValue(value)}`);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.freeze(
    objectFrom(entries.map(([key, item]) => [key, frozenJson(item, `${where}.${key}`, depth + 1)])),
  );
}

/** A frozen copy of a JSON object that a definition was given. `where` names it, for the error. */
export function frozenJsonObject(value: unknown, where: string): Readonly<Record<string, unknown>> {
  if (isPlainObject(value)) return frozenJson(value, where, 0) as Record<string, unknown>;
  throw new DefinitionError(`${where}: expected an object, got ${describeValue(value)}`);
}
