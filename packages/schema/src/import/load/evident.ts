// Rewrites keywords that are malformed, but whose meaning is plain. Each rewrite is a flaw.
import { describeValue, isObject, type Fields } from "@twoway/core/internal";
import { quoteWhole } from "@twoway/parser/internal";
import type { Draft } from "./dialect.js";
import { LEFT_OUT } from "./refuse.js";

/** Reports a flaw of the schema that is being read. */
export type Mend = (keyword: string, problem: string, remedy: string) => void;

export const TYPE: RegExp = /^(string|number|integer|boolean|null|array|object)$/;
export const COUNT: RegExp = /^(min|max)(Length|Items|Contains|Properties)$/;
export const BOUND: RegExp = /^(m|exclusiveM)(inimum|aximum)$/;

const OTHER_TYPE_NAMES: readonly (readonly [RegExp, string])[] = [
  [/^(u?int(8|16|32|64)?|long)$/, "integer"],
  [/^(float|double|decimal)$/, "number"],
  [/^bool$/, "boolean"],
  [/^(str|text|file|date|date-?time|uuid)$/, "string"],
  [/^list$/, "array"],
  [/^(dict|map)$/, "object"],
];

/** The JSON type that another language's name means. YAML reads an unquoted `null` as the value. */
function typeMeantBy(given: unknown): string | undefined {
  const name = typeof given === "string" ? given.toLowerCase() : given === null ? "null" : "";
  return TYPE.test(name) ? name : OTHER_TYPE_NAMES.find(([names]) => names.test(name))?.[1];
}

/** The value that a malformed keyword was meant to have, and what was expected in its place. */
function meantValue(keyword: string, value: unknown): [meant: unknown, wanted: string] | [] {
  if (keyword === "type") {
    const names: unknown[] = Array.isArray(value) ? value : [value];
    const meant = names.map(typeMeantBy);
    if (meant.includes(undefined) || meant.every((name, index) => name === names[index])) return [];
    return [Array.isArray(value) ? meant : meant[0], "the name of a JSON type"];
  }
  if (keyword === "required" && Array.isArray(value)) {
    const isKey = (key: unknown): boolean => /^(string|number|boolean)$/.test(typeof key);
    const isOdd = value.every(isKey) && value.some((key) => typeof key !== "string");
    return isOdd ? [value.map(String), "a list of keys"] : [];
  }
  if (typeof value !== "string") return [];
  if (keyword === "pattern") {
    // No text has a slash before its start, so these are the slashes of a JavaScript literal.
    const [, source, flags = ""] = /^\/(\^.*)\/([gimsu]*)$/s.exec(value) ?? [];
    const kept = flags.replace(/[gu]/g, "");
    return source ? [(kept && `(?${kept})`) + source, "a pattern without slashes around it"] : [];
  }
  if (keyword === "uniqueItems")
    return /^(true|false)$/.test(value) ? [value === "true", "a boolean"] : [];
  if (keyword === "required")
    return /^(true|false)$/.test(value) ? [] : [[value], "a list of keys"];
  if (COUNT.test(keyword)) return /^\d{1,15}$/.test(value) ? [Number(value), "a count"] : [];
  if (!BOUND.test(keyword) && keyword !== "multipleOf") return [];
  if (/^-?\d{16,40}$/.test(value)) return [BigInt(value), "a number"];
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(value) ? [Number(value), "a number"] : [];
}

const shown = (value: unknown): string =>
  Array.isArray(value)
    ? `[${value.map(shown).join(", ")}]`
    : typeof value === "string"
      ? quoteWhole(value)
      : String(value);

/** Draft-04 and OpenAPI 3.0 make a bound exclusive with a boolean beside it. */
function readExclusiveFlags(fields: Fields, draft: Draft, mend: Mend): void {
  for (const [flag, bound] of [
    ["exclusiveMinimum", "minimum"],
    ["exclusiveMaximum", "maximum"],
  ] as const) {
    const given = fields[flag];
    if (typeof given !== "boolean") continue;
    const applies = given && fields[bound] !== undefined;
    if (draft !== "draft-04" && draft !== "openapi-3.0") {
      const remedy = applies ? `${bound} is read as exclusive` : LEFT_OUT;
      mend(flag, `expected a number, got ${describeValue(given)}`, remedy);
    }
    fields[flag] = applies ? fields[bound] : undefined;
    if (applies) fields[bound] = undefined;
  }
}

/** Draft 3 has `required: true` in the property's own schema, and the habit has outlived it. */
function readRequiredFlags(fields: Fields, mend: Mend): void {
  const { properties, required } = fields;
  if (typeof required === "boolean") {
    const remedy = required
      ? "it makes a property required, and means nothing elsewhere"
      : LEFT_OUT;
    mend("required", `expected a list of keys, got ${describeValue(required)}`, remedy);
    fields["required"] = undefined;
  }
  const flagged = Object.entries(isObject(properties) ? properties : {})
    .filter(([, property]) => isObject(property) && property["required"] === true)
    .map(([key]) => key);
  if (flagged.length)
    fields["required"] = [...(Array.isArray(required) ? (required as unknown[]) : []), ...flagged];
}

/** Swagger has a type for the bytes of a file, and Kubernetes a string that may be an integer. */
export function withJsonType(raw: Fields): Fields {
  if (raw["type"] === "file") return { ...raw, type: "string" };
  const isEither = raw["format"] === "int-or-string" && raw["type"] === "string";
  return isEither ? { ...raw, type: ["integer", "string"] } : raw;
}

/** A copy of a schema's keywords, with those rewritten whose meaning is plain. */
export function withEvidentMeanings(raw: Fields, draft: Draft, mend: Mend): Fields {
  const fields = { ...raw };
  for (const [keyword, value] of Object.entries(raw)) {
    const [meant, wanted] = meantValue(keyword, value);
    if (wanted === undefined) continue;
    mend(
      keyword,
      `expected ${wanted}, got ${describeValue(value)}`,
      `it is read as ${shown(meant)}`,
    );
    fields[keyword] = meant;
  }
  readExclusiveFlags(fields, draft, mend);
  readRequiredFlags(fields, mend);
  return fields;
}
