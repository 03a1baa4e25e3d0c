import { isStackOverflow } from "../issues/stack-overflow.js";
import { asCodec, childOf, define } from "../model/define.js";
import { DefinitionError } from "../model/definition-error.js";
import { stopIfEarly } from "../model/early-check.js";
import type { LazyNode, Node } from "../model/node.js";
import { DEFERRED } from "../model/traits.js";
import { walkAlternatives } from "../model/walk.js";
import { delegatesOf } from "../model/wire-types.js";
import type { AnyCodec, CodecMembers } from "../types/codec.js";
import { once } from "../values/once.js";

/** The codec that `lazy` gives. */
export interface LazyCodec<C extends AnyCodec> extends CodecMembers {
  readonly "~typed": C["~typed"];
  readonly "~encoded": C["~encoded"];
  readonly "~input": C["~input"];
  readonly "~marks": never;
  readonly "~target": C;
  readonly "~parts": C;
}

/** Calls a getter or the function of `lazy`. What it throws is a fault of the definition. */
export function resolveDeferred(get: () => unknown, where: string): unknown {
  try {
    return get();
  } catch (cause) {
    if (isStackOverflow(cause)) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new DefinitionError(`${where}: ${reason}`, { cause });
  }
}

/** The target of a `lazy`. Throws where that leads back to it with no container in between. */
function checkedTarget(lazy: LazyNode): Node {
  const reached = walkAlternatives([lazy.target()], (node) =>
    node.kind === "quoted" ? node.content === "scalar" && [node.inner] : delegatesOf(node),
  );
  if (!reached.has(lazy)) return lazy.target();
  throw new DefinitionError(
    "lazy: the codec stands for itself, with no array or object in between",
  );
}

export function lazyNode(resolve: () => Node): LazyNode {
  const checked = once(() => checkedTarget(node));
  const target = once(resolve);
  const node: LazyNode = define({
    kind: "lazy",
    role: "transparent",
    target() {
      stopIfEarly();
      return target();
    },
    another: lazyNode,
    traits: DEFERRED,
    children: () => [checked()],
    decode: (wire, run) => checked().decode(wire, run),
    encode: (value, run) => checked().encode(value, run),
  });
  return node;
}

/**
 * A codec that is looked up at first use, for recursion. In an object, a getter does the same.
 *
 * @example
 * type Tree = number | Tree[];
 * const Tree: t.Codec<Tree> = t.union([t.number, t.array(t.lazy(() => Tree))]);
 * t.is(Tree, [1, [2, [3]]]); // => true
 */
export function lazy<C extends AnyCodec>(get: () => C): LazyCodec<C> {
  if (typeof get !== "function") throw new DefinitionError("lazy: expected a function");
  return asCodec(lazyNode(() => childOf(resolveDeferred(get, "lazy"), "lazy")));
}
