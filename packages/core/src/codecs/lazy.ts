import { asCodec, childOf, define } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import type { LazyNode, Node } from "../model/node.js";
import { DEFERRED } from "../model/traits.js";
import type { AnyCodec, CodecMembers } from "../types/codec.js";
import { once } from "../values/once.js";
import { isStackOverflow } from "../issues/thrown.js";

/** The codec that `lazy` gives. */
export interface LazyCodec<C extends AnyCodec> extends CodecMembers {
  readonly "~typed": C["~typed"];
  readonly "~encoded": C["~encoded"];
  readonly "~input": C["~input"];
  readonly "~marks": never;
  readonly "~target": C;
}

/** Calls a getter or the function of `lazy`. What it throws is a fault of the definition. */
export function resolveDeferred(get: () => unknown, where: string): unknown {
  try {
    return get();
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause;
    throw new DefinitionError(
      `${where}: ${cause instanceof Error ? cause.message : String(cause)}`,
      {
        cause,
      },
    );
  }
}

export function lazyNode(resolve: () => Node): LazyNode {
  const target = once(resolve);
  return define({
    kind: "lazy",
    target,
    traits: DEFERRED,
    children: () => [target()],
    decode: (wire, run) => target().decode(wire, run),
    encode: (value, run) => target().encode(value, run),
  });
}

/** A codec that is looked up at first use, for recursion. In an object, a getter does the same. */
export function lazy<C extends AnyCodec>(get: () => C): LazyCodec<C> {
  if (typeof get !== "function") throw new DefinitionError("lazy: expected a function");
  return asCodec(lazyNode(() => childOf(resolveDeferred(get, "lazy"), "lazy")));
}
