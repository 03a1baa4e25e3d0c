// Our rules that say what one of Zod's checks does. JSON Schema, `sample` and `diff` go by them.
import * as t from "@twoway/core/internal";
import { definitionAsJson } from "./identity.js";
import { isUserCheck } from "../zod/facts.js";
import type { Check, CheckDef } from "../zod/internals.js";

const UUID = "6f1c2a9e-4b7d-4e35-9a08-3c5d7e91b2f4";

/** For a format of Zod's: its name in JSON Schema, and values of which some may pass. */
const FORMATS: Readonly<
  Record<string, readonly [name: string | undefined, ...examples: string[]]>
> = {
  email: ["email", "ada@example.com"],
  url: ["uri", "https://example.com/a"],
  guid: ["uuid", UUID],
  uuid: [
    "uuid",
    UUID,
    "01912d68-783e-7a03-8467-5661c1243ad4",
    "1ef47d2a-9c3b-6e10-8a5f-0242ac120002",
  ],
  datetime: ["date-time", "2031-03-09T08:15:00Z", "2031-03-09T08:15:00.250Z", "2031-03-09T08:15Z"],
  date: ["date", "2031-03-09"],
  duration: [undefined, "P3DT4H"],
  ipv4: ["ipv4", "192.0.2.7"],
  ipv6: ["ipv6", "2001:db8::7"],
  hostname: [undefined, "example.com"],
  cidrv6: [undefined, "2001:db8::/32"],
  base64: [undefined, "QWRh"],
  base64url: [undefined, "QWRh"],
  emoji: [undefined, "🙂"],
  jwt: [undefined, "eyJhbGciOiJIUzI1NiJ9.e30.c2ln"],
  credit_card: [undefined, "4111111111111111"],
  iban: [undefined, "DE89370400440532013000"],
};

/** The formats whose `pattern` is all that Zod tests. */
const BY_PATTERN =
  /^(?:regex|email|guid|uuid|datetime|date|time|ipv4|cidrv4|mac|e164|nanoid|cuid2?|ulid|xid|ksuid|lowercase|uppercase|starts_with|ends_with|includes)$/;

const INTEGER_RANGES: Readonly<Record<string, readonly [number, number]>> = {
  int32: [-2147483648, 2147483647],
  uint32: [0, 4294967295],
};

type Passes = (value: unknown) => boolean;

/** A rule that is known by the check's definition. */
function defined(
  check: Check,
  passes: Passes,
  keywords?: object,
  examples: readonly string[] = [],
): unknown {
  const { check: kind, type: _, format, ...params } = definitionAsJson(check) ?? {};
  return t.defineRule({
    name: `zod.${String(format ?? kind ?? check._zod.def.check)}`,
    params,
    test: passes,
    message: "Invalid input",
    jsonSchema: keywords as Record<string, unknown> | undefined,
    examples: examples.filter(passes),
  });
}

function formatRule(check: Check, passes: Passes): unknown {
  const { format = "", pattern, position, local, precision, fn } = check._zod.def;
  const exact = !position && (fn || BY_PATTERN.test(format)) ? pattern : undefined;
  const [name, ...examples] = Object.hasOwn(FORMATS, format) ? FORMATS[format]! : [];
  if (exact && !examples.some(passes)) return t.pattern(exact);
  const keywords = {
    ...(name && !local && precision !== -1 && { format: name }),
    ...(exact && !exact.flags && { pattern: exact.source }),
  };
  return defined(check, passes, keywords, examples);
}

const isCount = (value: unknown): value is number =>
  Number.isInteger(value) && (value as number) >= 0;

function bounds(def: CheckDef, type: string): unknown[] | undefined {
  const { check, value, inclusive, minimum, maximum, length, format = "" } = def;
  if (type === "string" || type === "array") {
    if (check === "min_length" && isCount(minimum)) return [t.minLength(minimum)];
    if (check === "max_length" && isCount(maximum)) return [t.maxLength(maximum)];
    if (check === "length_equals" && isCount(length))
      return [t.minLength(length), t.maxLength(length)];
  }
  if (type !== "number") return undefined;
  const range = INTEGER_RANGES[format];
  if (range) return [t.min(range[0]), t.max(range[1])];
  if (typeof value !== "number" || !Number.isFinite(value)) return undefined;
  if (check === "greater_than") return [(inclusive ? t.min : t.gt)(value)];
  return check === "less_than" ? [(inclusive ? t.max : t.lt)(value)] : undefined;
}

/** Zod's `trim` and `toLowerCase` are known by their source, which says all that they do. */
function tidier(change: unknown): unknown {
  const method = /^\(?(\w+)\)?\s*=>\s*\1\.(trim|toLowerCase)\(\)$/.exec(String(change))?.[2];
  return method && (method === "trim" ? t.trim() : t.lowercase());
}

/** The rules for a check on a schema of this type. There are none for a check that runs a user's code. */
export function counterpartsOf(check: Check, type: string, passes: Passes): t.RuleDefinition[] {
  const { def } = check._zod;
  const tidy = type === "string" && def.check === "overwrite" && tidier(def.tx);
  if (tidy) return [tidy as t.RuleDefinition];
  if (isUserCheck(check)) return [];
  const isFormat = type === "string" && def.check === "string_format";
  const isStep = def.check === "multiple_of" && typeof def.value === "number" && def.value > 0;
  const rules = bounds(def, type) ?? [
    isFormat
      ? formatRule(check, passes)
      : defined(check, passes, isStep ? { multipleOf: def.value } : undefined),
  ];
  return rules as t.RuleDefinition[];
}
