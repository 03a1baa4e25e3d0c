// The schemas of values, numbers and strings.
import type { Scalar } from "@twoway/core/internal";
import { exact, nextDouble, order, toDouble } from "../numbers/exact.js";
import { ENDS, extreme, isWhole, listNumbers, ONE, outward } from "../numbers/range.js";
import { charactersOf } from "../patterns/characters.js";
import { portablePattern } from "../patterns/portable.js";
import { literally } from "../shape/formats/format-facts.js";
import { formatFacts } from "../shape/formats/formats.js";
import { leavesOf } from "../shape/leaves.js";
import type { Content, NumberShape, StringShape } from "../shape/shape.js";
import { both, type JsonSchema } from "./target.js";
import type { SchemaWriter } from "./writer.js";

/** Values of one JSON type. */
export function valuesSchema(
  values: readonly Scalar[],
  { target, strict }: SchemaWriter,
): JsonSchema {
  const [first] = values;
  const old = target === "openapi-3.0";
  // OpenAPI 3.0 has no type for null alone, and its `nullable` counts only beside a type.
  if (first === null)
    return old ? { type: "string", nullable: true, enum: [null] } : { type: "null" };
  const type = values.every(Number.isInteger) ? "integer" : typeof first;
  if (type === "boolean" && values.length === 2) return { type };
  return values.length === 1 && !old && !strict
    ? { type, const: first }
    : { type, enum: [...values] };
}

export function numberSchema(shape: NumberShape, { target, strict }: SchemaWriter): JsonSchema {
  const schema: JsonSchema = { type: isWhole(shape) ? "integer" : "number" };
  if (shape.format && !strict) schema["format"] = shape.format;
  for (const end of ENDS) {
    const bound = shape[end];
    if (!bound) continue;
    const [inclusive, exclusive] =
      end === "lower" ? ["minimum", "exclusiveMinimum"] : ["maximum", "exclusiveMaximum"];
    // A bound that no double represents exactly is rounded outward.
    let at = toDouble(bound.at);
    if (!Number.isFinite(at)) continue;
    const shift = order(exact(at), bound.at) * outward(end);
    if (shift < 0) at = nextDouble(at, outward(end));
    // Beyond the safe range, the integer next to the bound may be read as the bound.
    const open = bound.open && !shift && (shape.double || Math.abs(at) < Number.MAX_SAFE_INTEGER);
    if (!open) schema[inclusive] = at;
    else if (target === "openapi-3.0")
      Object.assign(schema, { [inclusive]: at, [exclusive]: true });
    else schema[exclusive] = at;
  }
  const { step } = shape;
  const spellable = step && toDouble(step) < Infinity && !order(exact(toDouble(step)), step);
  if (spellable && order(step, ONE)) schema["multipleOf"] = toDouble(step);
  return schema;
}

function numeralPattern(number: NumberShape): string {
  if (!number.plain) return "^-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?$";
  const lower = extreme(number, "lower");
  const sign = lower ? order(lower.at, exact(0)) : -1;
  if (sign < 0) return "^-?(0|[1-9][0-9]*)$";
  return sign ? "^[1-9][0-9]*$" : "^(-?0|[1-9][0-9]*)$";
}

/** Matches whatever `toLowerCase` turns into one of the values. */
function anyCasePattern(values: readonly string[]): string | undefined {
  // One capital, İ, is two characters in lower case.
  if (values.some((value) => value.includes("i\u0307"))) return undefined;
  const inAnyCase = (letter: string): string => {
    const code = letter.codePointAt(0)!;
    if (letter.toUpperCase() === letter && code < 0x80) return literally(letter);
    const letters = charactersOf(`\\u{${code.toString(16)}}`, "iu")
      .flatMap(([first, last]) => Array.from({ length: last - first + 1 }, (_, at) => first + at))
      .map((one) => String.fromCodePoint(one))
      .filter((one) => one.toLowerCase() === letter || one === "Σ");
    return `[${letters.join("")}]`;
  };
  return `^(?:${values.map((value) => [...value].map(inAnyCase).join("")).join("|")})$`;
}

function sizeSchema(sizes: NumberShape): JsonSchema {
  const [least, most] = ENDS.map((end) => sizes[end] && toDouble(sizes[end].at));
  return {
    ...(least ? { minLength: Math.ceil((least * 4) / 3) } : {}),
    ...(most !== undefined && { maxLength: Math.ceil(most / 3) * 4 }),
  };
}

function contentSchema({ via, shape }: Content, writer: SchemaWriter): JsonSchema {
  const { target, strict, reading } = writer;
  const leaves = via === "json" ? [] : leavesOf(shape);
  const [first] = leaves;
  if (via === "json") {
    if (target === "openapi-3.0" || strict) return {};
    const inner = target === "draft-2020-12" && { contentSchema: writer.schemaOf(shape) };
    return { contentMediaType: "application/json", ...inner };
  }
  if (first?.type === "number" && via === "numeral") {
    const few = first.plain && !reading ? listNumbers(first, 20) : undefined;
    return few?.length
      ? { enum: few.map((one) => String(toDouble(one))) }
      : { pattern: numeralPattern(first) };
  }
  if (first?.type === "number" && via === "size") {
    const pattern = formatFacts({ name: reading ? "bytes" : "written bytes" }).within.source;
    if (strict) return { pattern };
    // OpenAPI's "byte" is only the padded, standard alphabet.
    const old = reading ? {} : { format: "byte" };
    return {
      ...(target === "openapi-3.0" ? old : { contentEncoding: "base64" }),
      pattern,
      ...sizeSchema(first),
    };
  }
  if (!reading) return {};
  // Trimming only shortens, so the string that came is at least as long.
  if (first?.type === "string") return via === "trim" && first.min ? { minLength: first.min } : {};
  const values = leaves.flatMap((leaf) => (leaf.type === "value" ? String(leaf.value) : []));
  const pattern = values.length ? anyCasePattern(values) : undefined;
  return pattern ? { pattern } : {};
}

export function stringSchema(shape: StringShape, writer: SchemaWriter): JsonSchema {
  const { min, max } = shape;
  const formats = shape.formats.map(formatFacts);
  const parts: JsonSchema[] = [
    ...formats.flatMap(({ keyword: format }) =>
      !format || (writer.strict && format === "uri") ? [] : { format },
    ),
    ...shape.patterns.map(portablePattern).flatMap((pattern) => (pattern ? { pattern } : [])),
    ...formats.flatMap(({ patterned, within }) => (patterned ? { pattern: within.source } : [])),
    ...shape.contents.map((content) => contentSchema(content, writer)),
  ];
  const lengths = { ...(min && { minLength: min }), ...(max < Infinity && { maxLength: max }) };
  // Strict modes have no `allOf`, so only the first value of each keyword is kept.
  if (writer.strict)
    return Object.assign({ type: "string", ...lengths }, ...parts.reverse()) as JsonSchema;
  return parts.reduce(both, { type: "string", ...lengths });
}
