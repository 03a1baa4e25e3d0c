// What a schema says beside its assertions: descriptions, examples and defaults.
import { asCodec, CodecError, SECRET, traitsOf } from "@twoway/core/internal";
import type { Codec, Default, Node } from "@twoway/core/internal";
import { stringifyPlain } from "@twoway/json/internal";
import { parseJson } from "@twoway/parser/internal";
import { exact, order } from "../numbers/exact.js";
import type { LinkShape } from "../shape/shape.js";
import { isEmpty, type JsonSchema } from "./target.js";
import type { Writer } from "./writer.js";

/** A typed value as it stands in text, unless it cannot be written or would lose digits here. */
export function wiresOf(codec: Node, value: unknown): unknown[] {
  let text: string;
  try {
    text = stringifyPlain(asCodec<Codec>(codec), value);
  } catch (error) {
    if (error instanceof CodecError) return [];
    throw error;
  }
  const numbers = text.match(/"(?:[^"\\]|\\.)*"|-?\d[\d.eE+-]*/g) ?? [];
  const survives = (token: string): boolean =>
    token[0] === '"' || (Number.isFinite(+token) && !order(exact(token), exact(+token)));
  return numbers.every(survives) ? [parseJson(text)] : [];
}

/** A schema is published, so it holds no default that is a secret. */
export function defaultOf(codec: Node, filler: Default): JsonSchema {
  if (typeof filler.value === "function" || traitsOf(codec) & SECRET) return {};
  const wires = wiresOf(codec, filler.value);
  return wires.length ? { default: wires[0] } : {};
}

export function annotationsOf(link: LinkShape, typed: boolean, writer: Writer): JsonSchema {
  const { description, examples = [], deprecated, meta } = link.description ?? {};
  const { described } = link;
  const words = description === undefined ? {} : { description };
  if (writer.strict || !described) return words;
  const wires = typed ? [...examples] : examples.flatMap((example) => wiresOf(described, example));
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
export function annotated(schema: JsonSchema, words: JsonSchema, writer: Writer): JsonSchema {
  if (isEmpty(words)) return schema;
  if (!("$ref" in schema)) return { ...schema, ...words };
  if (writer.strict) return { anyOf: [schema], ...words };
  return writer.target === "draft-2020-12"
    ? { ...schema, ...words }
    : { allOf: [schema], ...words };
}
