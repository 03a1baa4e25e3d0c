import type { Branded } from "./types.js";
import { checkOptions } from "../model/check-options.js";
import { asCodec, define, nodeOf } from "../model/define.js";
import { modify } from "../model/field.js";
import type { AnnotatedNode, Node } from "../model/node.js";
import type { AnyField, PresentInput } from "../types/codec.js";
import type { Description } from "../types/description.js";

/** What an annotated node carries. */
export interface Annotation extends Partial<
  Pick<AnnotatedNode, "description" | "message" | "decode" | "encode" | "fastCode">
> {
  readonly "~standard"?: object;
}

/** A codec that behaves as `inner`, and keeps its fast code unless `annotation` has its own. */
export function annotatedNode(inner: Node, annotation: Annotation): AnnotatedNode {
  const { decode, encode, fastCode } = inner;
  return define(
    {
      kind: "annotated",
      role: "transparent",
      inner,
      decode,
      encode,
      ...(fastCode && { fastCode }),
      ...annotation,
    },
    [inner],
  );
}

/**
 * Documents a codec, for JSON Schema, OpenAPI and the comments in a config file.
 *
 * @example
 * const Port = t.describe(t.int, { description: "The port to listen on", examples: [8080] });
 */
export function describe<C extends AnyField>(
  codec: C,
  description: NoInfer<Description<PresentInput<C>>>,
): C {
  checkOptions(description, ["name", "description", "examples", "deprecated", "meta"]);
  const annotation = { description: Object.freeze({ ...description }) };
  return asCodec(modify(codec, "describe", (inner) => annotatedNode(inner, annotation)));
}

/**
 * Makes the typed side a type of its own, which only decoding gives. It changes no behaviour.
 *
 * @example
 * const UserId = t.brand(t.string, "UserId");
 * const id: t.Infer<typeof UserId> = t.decodeOrThrow(UserId, "u_7"); // a plain string would not compile
 */
export function brand<C extends AnyField, const Name extends string>(
  codec: C,
  name: Name,
): Branded<C, Name> {
  // A node of its own, so that `override` can tell it from the codec under it.
  return asCodec(
    modify(nodeOf(codec, `brand ${name}`), "brand", (inner) => annotatedNode(inner, {})),
  );
}
