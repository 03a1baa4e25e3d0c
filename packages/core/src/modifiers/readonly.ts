import { annotatedNode } from "./describe.js";
import { asCodec } from "../model/define.js";
import { modify } from "../model/field.js";
import type { AnyField, CodecMembers } from "../types/codec.js";

type Shallow<T> =
  T extends ReadonlyMap<infer K, infer V>
    ? ReadonlyMap<K, V>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<Item>
      : T extends string | number | bigint | boolean | Date | Uint8Array | URL | Blob
        ? T
        : Readonly<T>;

type ReadonlyValue<T> = unknown extends T ? T : Shallow<T>;

/** The codec that `readonly` gives. */
export interface ReadonlyCodec<C extends AnyField> extends CodecMembers {
  readonly "~typed": ReadonlyValue<C["~typed"]>;
  readonly "~encoded": C["~encoded"];
  readonly "~input": ReadonlyValue<C["~input"]>;
  readonly "~marks": C["~marks"];
  readonly "~readonly": C;
  readonly "~parts": C;
}

/**
 * Makes the typed side of an object, record, array, tuple, map or set read-only, one level deep. As
 * in TypeScript, it changes the type alone: nothing is frozen.
 *
 * @example
 * const Tags = t.readonly(t.array(t.string));
 * type Tags = t.Infer<typeof Tags>; // readonly string[]
 */
export function readonly<C extends AnyField>(codec: C): ReadonlyCodec<C> {
  // A node of its own, so that `override` can tell it from the codec under it.
  return asCodec(modify(codec, "readonly", (inner) => annotatedNode(inner, {})));
}
