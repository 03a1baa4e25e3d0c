import { annotatedNode, type Description, type Node } from "@twoway/core/internal";
import type { Schema } from "../zod/internals.js";

type Metadata = Record<string, unknown>;

/** Zod Mini has no `meta` method. All copies of Zod since 4.1.13 share this registry. */
function metadataOf(schema: Schema): Metadata | undefined {
  const shared = globalThis as {
    __zod_globalRegistry?: { get(schema: Schema): Metadata | undefined };
  };
  return schema.meta ? schema.meta() : shared.__zod_globalRegistry?.get(schema);
}

/** Keeps what `describe` and `meta` say. An `id` names the definition in JSON Schema. */
export function withMetadata(inner: Node, schema: Schema): Node {
  const { id, description, examples, deprecated, ...meta } = metadataOf(schema) ?? {};
  const kept: Description = {
    ...(typeof id === "string" && { name: id }),
    ...(typeof description === "string" && { description }),
    ...(Array.isArray(examples) && { examples }),
    ...(deprecated === true && { deprecated }),
    ...(Object.keys(meta).length > 0 && { meta }),
  };
  return Object.keys(kept).length
    ? annotatedNode(inner, { description: Object.freeze(kept) })
    : inner;
}
