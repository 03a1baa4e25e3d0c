import { asCodec, define } from "../model/define.js";
import { modify } from "../model/field.js";
import type { Node, SecretNode, Transform } from "../model/node.js";
import { SECRET } from "../model/traits.js";
import type { AnyField } from "../types/codec.js";

const hidden =
  (transform: Transform): Transform =>
  (value, run) => {
    const { hiding } = run;
    run.hiding = run.root.sensitive = true;
    const result = transform(value, run);
    run.hiding = hiding;
    return result;
  };

export function secretNode(inner: Node): SecretNode {
  return define(
    {
      kind: "secret",
      role: "transparent",
      inner,
      traits: SECRET,
      decode: hidden(inner.decode),
      encode: hidden(inner.encode),
    },
    [inner],
  );
}

/** A value that no issue quotes. All issues of a codec that holds one are `sensitive`. */
export function secret<C extends AnyField>(codec: C): C {
  return asCodec(modify(codec, "secret", secretNode));
}
