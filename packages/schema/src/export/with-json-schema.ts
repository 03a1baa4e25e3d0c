import {
  annotatedNode,
  asCodec,
  isPlainObject,
  nodeOf,
  standardProps,
} from "@twoway/core/internal";
import type {
  AnyField,
  Codec,
  Encoded,
  Infer,
  Node,
  Rule,
  StandardSchema,
} from "@twoway/core/internal";
import type { Side } from "../shape/shape.js";
import type { JsonSchema } from "./target.js";
import { schemaDocument } from "./to-json-schema.js";

/** A converter of Standard JSON Schema, version 1. A target that is not known is an error. */
type Converter = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => JsonSchema;

/** The codec that `withJsonSchema` and `forStrictOutput` give. */
export interface WithJsonSchema<C extends AnyField> extends AnyField {
  readonly "~typed": C["~typed"];
  readonly "~encoded": C["~encoded"];
  readonly "~input": C["~input"];
  readonly "~marks": C["~marks"];
  readonly "~parts": C;
  /** The same codec with more rules. */
  with(...rules: readonly Rule<C["~typed"]>[]): this;
  readonly "~standard": StandardSchema<Encoded<C>, Infer<C>>["~standard"] & {
    readonly jsonSchema: {
      /** What the codec accepts. */
      readonly input: Converter;
      /** The typed side. Throws where that is not JSON. */
      readonly output: Converter;
    };
  };
}

/**
 * The `ai` package asks for draft-07, and closes each object that has no schema for other keys. One
 * that lists no keys, such as a record of any JSON or the root of a union, would then take only `{}`.
 */
function keepOpen(schema: unknown): void {
  if (!isPlainObject(schema)) return;
  if (schema["type"] === "object" && !schema["properties"]) schema["additionalProperties"] ??= {};
  for (const keyword of ["properties", "definitions", "anyOf", "allOf", "oneOf"])
    Object.values(schema[keyword] ?? {}).forEach(keepOpen);
  [schema["items"], schema["additionalProperties"]].flat().forEach(keepOpen);
}

/** The `~standard` member that decodes with `codec`, and describes `input` and `output`. */
export function standardWithSchemas(codec: Node, input: () => Node, output: Node): object {
  const convert = (node: () => Node, side: Side) => (options?: { target: string }) => {
    const schema = schemaDocument(asCodec(node()), side, options?.target);
    if (options?.target === "draft-07") keepOpen(schema);
    return schema;
  };
  const jsonSchema = { input: convert(input, "decode"), output: convert(() => output, "typed") };
  return Object.freeze({ ...standardProps(codec), jsonSchema: Object.freeze(jsonSchema) });
}

/**
 * The same codec with Standard JSON Schema, for libraries that ask a schema to describe itself.
 *
 * @example
 * const inputSchema = withJsonSchema(t.object({ city: t.string }));
 * inputSchema["~standard"].jsonSchema.input({ target: "draft-07" }).required; // => ["city"]
 */
export function withJsonSchema<C extends AnyField>(codec: C): WithJsonSchema<C> {
  const node = nodeOf(codec, "withJsonSchema");
  const standard = standardWithSchemas(node, () => node, node);
  // Field modifiers stay outermost, so a field carries it itself.
  const carrier = node.kind === "field" ? node : annotatedNode(node, {});
  // The type of `with` says that its result has Standard JSON Schema too.
  const withMore = (...rules: never[]): unknown =>
    withJsonSchema(asCodec<Codec>(node).with(...rules));
  return asCodec(Object.freeze({ ...carrier, with: withMore, "~standard": standard }));
}
