import { annotatedNode, asCodec, nodeOf, standardProps } from "@twoway/core/internal";
import type { AnyField, Codec, Node } from "@twoway/core/internal";
import type { Side } from "../shape/shape.js";
import type { JsonSchema } from "./target.js";
import { schemaDocument } from "./to-json-schema.js";

/** What a caller hands to Standard JSON Schema. A target that is not known is an error. */
export interface StandardJsonSchemaOptions {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** What `withJsonSchema` adds to a codec: Standard JSON Schema, version 1. */
export interface WithJsonSchema {
  readonly "~standard": {
    readonly jsonSchema: {
      /** What the codec accepts. */
      readonly input: (options: StandardJsonSchemaOptions) => JsonSchema;
      /** The typed side. Throws where that is not JSON. */
      readonly output: (options: StandardJsonSchemaOptions) => JsonSchema;
    };
  };
}

/** The `~standard` member that decodes with `codec`, and describes `input` and `output`. */
export function standardWithSchemas(codec: Node, input: () => Node, output: Node): object {
  const convert = (node: () => Node, side: Side) => (options?: StandardJsonSchemaOptions) =>
    schemaDocument(asCodec(node()), side, options?.target);
  const jsonSchema = { input: convert(input, "decode"), output: convert(() => output, "typed") };
  return Object.freeze({ ...standardProps(codec), jsonSchema: Object.freeze(jsonSchema) });
}

/** The same codec with Standard JSON Schema, for libraries that ask a schema to describe itself. */
export function withJsonSchema<C extends AnyField>(codec: C): C & WithJsonSchema {
  const node = nodeOf(codec, "withJsonSchema");
  const standard = standardWithSchemas(node, () => node, node);
  // Field modifiers stay outermost, so a field carries it itself.
  const carrier = node.kind === "field" ? node : annotatedNode(node, {});
  // The type of `with` promises the same members again.
  const withMore = (...rules: never[]): unknown =>
    withJsonSchema(asCodec<Codec>(node).with(...rules));
  return asCodec(Object.freeze({ ...carrier, with: withMore, "~standard": standard }));
}
