// What a schema says beside its assertions: descriptions, examples and defaults.
import {
  isStepDefault,
  SECRET,
  traitsOf,
  unwrap,
  type Default,
  type Node,
} from "@twoway/core/internal";
import { asJson, jsonOfConstant } from "../callbacks/constants.js";
import { valueOfDefault } from "../callbacks/default-value.js";
import type { LinkShape } from "../shape/shape.js";
import { isEmpty, type JsonSchema } from "./target.js";
import type { SchemaWriter } from "./writer.js";

/** A schema is published, so it holds no default that is a secret. */
export function defaultOf(codec: Node, fieldDefault: Default, writer: SchemaWriter): JsonSchema {
  if (writer.secrets().has(fieldDefault)) return {};
  if (isStepDefault(fieldDefault)) {
    // What an absent key stands for on the wire is the default inside the step, if there is one.
    const field = unwrap(codec, (node) => node.kind !== "field");
    const inside = field.kind === "field" && field.marks.default;
    return inside && !(traitsOf(codec) & SECRET) ? defaultOf(field.inner, inside, writer) : {};
  }
  const value = valueOfDefault(fieldDefault, codec);
  if (typeof value === "function" || traitsOf(codec) & SECRET) return {};
  const json = jsonOfConstant(codec, value);
  return json === undefined ? {} : { default: json };
}

export function annotationsOf(link: LinkShape, typed: boolean, writer: SchemaWriter): JsonSchema {
  const { description, examples = [], deprecated, meta } = link.description ?? {};
  const { described } = link;
  const words = description === undefined ? {} : { description };
  if (writer.strict || !described) return words;
  const wires = examples
    .map((example) => (typed ? asJson(example) : jsonOfConstant(described, example)))
    .filter((json) => json !== undefined);
  const shown = writer.target === "openapi-3.0" ? { example: wires[0] } : { examples: wires };
  const title = meta?.["title"];
  return {
    ...(typeof title === "string" && { title }),
    ...words,
    ...(wires.length && shown),
    ...(deprecated && { deprecated }),
  };
}

/** Before 2020-12, whatever stands beside a `$ref` is ignored. Strict modes refuse it. */
export function annotated(schema: JsonSchema, words: JsonSchema, writer: SchemaWriter): JsonSchema {
  if (isEmpty(words)) return schema;
  if (!("$ref" in schema)) return { ...schema, ...words };
  if (writer.strict) return { anyOf: [schema], ...words };
  return writer.target === "draft-2020-12"
    ? { ...schema, ...words }
    : { allOf: [schema], ...words };
}
