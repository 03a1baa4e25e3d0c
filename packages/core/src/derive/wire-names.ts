// Keeping the wire names of fields that move to an object with another `naming`.
import { applyNaming } from "../codecs/object/naming.js";
import type { Declared } from "../codecs/object/resolve-layout.js";
import type { FieldCodecs } from "../codecs/object/types.js";
import { mark } from "../model/field.js";
import type { Node, ObjectNode } from "../model/node.js";
import type { Marked } from "../modifiers/types.js";
import type { Named, Naming } from "../types/naming.js";
import { once } from "../values/once.js";

export type NamingOf<O> = O extends { readonly naming: infer N } ? N : undefined;

/** The fields `F`, each renamed to the key that it has under the naming `N`. */
export type NamedFields<F extends FieldCodecs, N> = {
  [K in keyof F]: [Extract<F[K]["~marks"], "inline" | { wire: string }>] extends [never]
    ? Marked<F[K], { wire: N extends undefined ? K : Named<K, N> }>
    : F[K];
};

/** An object's fields, so that they have the same keys on the wire under `naming`. */
export function fieldsUnder(naming: Naming | undefined, object: ObjectNode): Map<string, Declared> {
  const own = object.settings.naming;
  const fields = new Map(object.declared);
  for (const [name, entry] of own === naming ? [] : object.declared) {
    const wireName = applyNaming(name, own);
    const rename = (field: Node): Node =>
      field.kind === "field" && (field.marks.inline || field.marks.wireName !== undefined)
        ? field
        : mark(field, name, { wireName });
    fields.set(name, typeof entry === "function" ? once(() => rename(entry())) : rename(entry));
  }
  return fields;
}
