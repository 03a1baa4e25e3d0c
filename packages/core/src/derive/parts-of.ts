// Reading back what an object or an enum was made of.
import type { AnyObjectCodec } from "./types.js";
import { nodeOf } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import type { Wrapper } from "../model/kinds.js";
import type { Node, Scalar } from "../model/node.js";
import { unwrap } from "../model/unwrap.js";
import type { AnyField } from "../types/codec.js";

/** Whether a wrapper leaves a codec's fields, or its list of values, as they are. */
function keepsParts(wrapper: Wrapper): boolean {
  if (wrapper.kind === "convert")
    return !!wrapper.conversion.Class || wrapper.conversion.gives === "base";
  return wrapper.kind !== "nullable";
}

/**
 * The fields of an `object` or `classOf` codec, as they were passed, in a new object. Rules and
 * options of the whole are not among them. A field that was a getter is still one.
 *
 * @example
 * const User = t.object({ name: t.string, email: t.string.with(t.webEmail()) });
 * const Login = t.object({ email: t.fieldsOf(User).email, password: t.string });
 */
export function fieldsOf<C extends AnyObjectCodec>(codec: C): C["~fields"] {
  const node = unwrap(nodeOf(codec, "fieldsOf"), keepsParts);
  if (node.kind !== "object")
    throw new DefinitionError(`fieldsOf: expected an object codec, got one of kind ${node.kind}`);
  const fields = {};
  for (const [name, entry] of node.declared) {
    const content = typeof entry === "function" ? { get: entry } : { value: entry, writable: true };
    Object.defineProperty(fields, name, { ...content, enumerable: true, configurable: true });
  }
  return fields;
}

/** `above` holds the codecs on the way here, since a `lazy` may lead back to one. */
function listedBy(codec: Node, above: readonly Node[]): Scalar[] {
  const node = unwrap(codec, keepsParts);
  const inside = (child: Node): Scalar[] => listedBy(child, [...above, node]);
  if (node.kind === "enum") return node.entries.map(({ typed }) => typed);
  if (node.kind === "nullable" && !above.includes(node)) return [...inside(node.inner), null];
  if (node.kind === "union" && !above.includes(node)) return node.members.flatMap(inside);
  throw new DefinitionError(`valuesOf: expected an enum codec, got one of kind ${node.kind}`);
}

/**
 * The typed values that an enum, a literal or a union of those lists, in order, in a new array.
 * `enumWithDefault` adds its fallback, and `nullable` adds `null`, unless the list has it. Rules are not applied.
 *
 * @example
 * t.valuesOf(t.enumOf(["open", "paid"])); // => ["open", "paid"]
 */
export function valuesOf<C extends AnyField & { readonly "~typed": Scalar }>(
  codec: C,
): C["~typed"][] {
  return [...new Set(listedBy(nodeOf(codec, "valuesOf"), []))];
}
