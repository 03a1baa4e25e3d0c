import {
  annotatedNode,
  asCodec,
  ASYNC,
  checkOptions,
  DefinitionError,
  describeValue,
  modify,
  type Node,
} from "@twoway/core/internal";
import { amended } from "./translate/amended.js";
import { translate } from "./translate/translate.js";
import type { FromZod, FromZodOptions, ZodSchema } from "./types.js";
import type { Schema } from "./zod/internals.js";

function schemaOf(given: unknown): Schema {
  const { _zod, _def } = Object(given) as Partial<Schema> & { _def?: { typeName?: unknown } };
  if (typeof _zod?.run === "function") return given as Schema;
  throw new DefinitionError(
    _def?.typeName
      ? 'fromZod: this is a Zod 3 schema. Import z from "zod/v4", which Zod has since 3.25, ' +
          "or use fromStandard"
      : `fromZod: expected a schema of Zod 4 or Zod Mini, got ${describeValue(given)}`,
  );
}

/** So that a call on one schema in a request handler finds the tables of the last call. */
const translated = /*#__PURE__*/ new WeakMap<Schema, Node>();

/**
 * A Zod 4 or Zod Mini schema as a codec that takes the same values and gives equal output. Its
 * structure becomes ordinary codecs, and its formats, refinements and transforms stay Zod's own.
 *
 * @example
 * const User = fromZod(z.object({ name: z.string(), age: z.int().default(18) }));
 * t.parseOrThrow(User, '{"name":"Ada"}'); // => { name: "Ada", age: 18 }
 */
export function fromZod<S extends ZodSchema>(schema: S, options?: FromZodOptions): FromZod<S> {
  checkOptions(options, ["async"]);
  const root = schemaOf(schema);
  let node = translated.get(root);
  if (!node) translated.set(root, (node = translate(root)));
  if (!options?.async) return asCodec(node);
  const waiting = (inner: Node): Node =>
    amended(annotatedNode(inner, {}), { traits: inner.traits | ASYNC });
  return asCodec(modify(node, "fromZod", waiting));
}
