import { asCodec, define } from "../model/define.js";
import { modify } from "../model/field.js";
import type { Node, SecretNode, Transform } from "../model/node.js";
import { traitsOf } from "../model/traits-of.js";
import { SECRET } from "../model/traits.js";
import { walk } from "../model/walk.js";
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

/**
 * Whether some member marks the value at `path` as secret. Keys may be property names or wire keys.
 */
function isSecretAt(root: Node, path: readonly string[]): boolean {
  const [key, ...rest] = path;
  let found = false;
  walk(
    [root],
    (node) => {
      if (found || !(traitsOf(node) & SECRET)) return;
      found = node.kind === "secret" || key === undefined;
      if (node.kind !== "object") return node.children();
      const { fields, byWireKey } = node.layout();
      return fields.flatMap((field) => {
        const named = field.name === key || (!field.inline && byWireKey.get(key!) === field);
        found ||= named && isSecretAt(field.codec, rest);
        return field.inline ? field.codec : [];
      });
    },
    // Nodes past the walker's limit may be secret too.
    () => void (found = true),
  );
  return found;
}

export function secretNode(inner: Node): SecretNode {
  return define(
    {
      kind: "secret",
      role: "transparent",
      inner,
      around: secretNode,
      isSecretAt,
      traits: SECRET,
      decode: hidden(inner.decode),
      encode: hidden(inner.encode),
    },
    [inner],
  );
}

/**
 * A value that no issue quotes. All issues of a codec that holds one are `sensitive`.
 *
 * @example
 * const result = t.decode(t.secret(t.int), "4711");
 * !result.ok && result.issues[0]?.message; // => "expected an integer, got a string"
 */
export function secret<C extends AnyField>(codec: C): C {
  return asCodec(modify(codec, "secret", secretNode));
}
