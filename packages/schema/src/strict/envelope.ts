// Providers want one object at the root, so a union of objects travels as `{ "value": … }`.
import {
  A_VALUE,
  convertNode,
  DEFERRED,
  fieldNode,
  hasRole,
  isPlainObject,
  keepsWire,
  lazyNode,
  unwrap,
} from "@twoway/core/internal";
import { OBJECT, objectNode, once, unionNode, wireTypes } from "@twoway/core/internal";
import type { Node } from "@twoway/core/internal";

/** The envelope's property on the typed side, where no member of the union has one like it. */
const INSIDE = "~enveloped";

export interface Root {
  /** Reads and writes the value. */
  readonly codec: Node;
  /** The codec that the model's schema describes, if it accepts less than `codec` does. */
  readonly described?: Node;
}

/**
 * The codec under the wrappers that keep its wire side. It looks into `lazy` only with `resolve`.
 */
function outermost(root: Node, resolve: boolean): Node {
  return unwrap(root, (node) =>
    node.kind === "lazy" ? resolve : keepsWire(node) && node.kind !== "nullable",
  );
}

const isChoice = (node: Node): boolean => hasRole(node, "choice") || node.kind === "nullable";

function enveloped(inner: Node): Root {
  if (!isChoice(outermost(inner, true)) || !(wireTypes(inner, "encode") & OBJECT))
    return { codec: inner };
  const fields = new Map([[INSIDE, fieldNode(inner, { wireName: "value" })]]);
  const envelope = objectNode(fields, { unknownKeys: "reject", naming: undefined });
  // A value that comes with no envelope is read too.
  const codec = convertNode(unionNode([envelope, inner]), {
    gives: "object",
    name: "strict",
    expected: A_VALUE,
    toTyped: (value) =>
      isPlainObject(value) && Object.hasOwn(value, INSIDE) ? value[INSIDE] : value,
    toBase: (value) => ({ [INSIDE]: value }),
    // An empty object may be an envelope whose value has not begun.
    unfinished: (value) =>
      Object.hasOwn(value, INSIDE) ? value[INSIDE] : Object.keys(value).length ? value : undefined,
  });
  return { codec, described: envelope };
}

/** The root for a strict codec. Where a `lazy` decides, it is worked out at the first use. */
export function rootOf(inner: Node): Root {
  const top = outermost(inner, false);
  if (!(top.traits & DEFERRED) || !(top.kind === "lazy" || isChoice(top))) return enveloped(inner);
  const root = once(() => enveloped(inner));
  return {
    codec: lazyNode(() => root().codec),
    described: lazyNode(() => root().described ?? inner),
  };
}
