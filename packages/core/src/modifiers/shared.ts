import type { Node } from "../model/node.js";
import { remembered } from "../model/remembered.js";

/**
 * Most fields with a modifier hold one of four built-in codecs. For those, `wrap` runs once and all
 * such fields share its node. Any other codec gets a new node, since tools tell parts by identity.
 */
export function shared(wrap: (codec: Node) => Node): (codec: Node) => Node {
  const once = remembered(wrap);
  return (codec) =>
    (["string", "number", "boolean", "int"].includes(codec?.kind) ? once : wrap)(codec);
}
