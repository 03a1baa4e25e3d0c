// Turns a node into a public codec, and a codec back into its node.
import { DefinitionError } from "./definition-error.js";
import type { Node } from "./node.js";
import { remembered } from "./remembered.js";
import { standardProps } from "./standard-props.js";
import type { PublicRule } from "./step.js";
import { describeValue } from "../issues/describe-value.js";

type Definition<N extends Node> = Omit<N, "children" | "traits"> & {
  readonly children?: N["children"];
  readonly traits?: number;
};

const standardOf = /*#__PURE__*/ remembered(standardProps);

// Most codecs are only parts of others, so these two members are made when they are asked for. They
// are own properties, so that a copy of a codec has them too.
const WITH: PropertyDescriptor = {
  enumerable: true,
  get(this: Node) {
    return (...rules: PublicRule[]): Node => {
      if (rules.every((rule) => rule?.attach)) return rules[0]?.attach(this, rules) ?? this;
      throw new DefinitionError("with: expected rules, each of them a call, such as email()");
    };
  },
};
const STANDARD: PropertyDescriptor = {
  enumerable: true,
  get(this: Node) {
    return standardOf(this);
  },
};

/** The `children` of leaves and most wrappers. Sharing it saves each of them a closure and a list. */
function innerIfAny(this: { readonly inner?: Node }): Node[] {
  return this.inner ? [this.inner] : [];
}

/**
 * Makes a codec. Its traits are those given and its children's. A node whose children cannot be
 * known yet gives its own `children` function, and the `DEFERRED` trait.
 */
export function define<N extends Node>(definition: Definition<N>, known: readonly Node[] = []): N {
  const node = definition as {
    inner?: Node;
    traits?: number;
    children?: Node["children"];
    "~standard"?: object;
  };
  node.traits ??= 0;
  for (const child of known) node.traits |= child.traits;
  node.children ??= known[0] === node.inner ? innerIfAny : () => known;
  Object.defineProperty(node, "with", WITH);
  if (!node["~standard"]) Object.defineProperty(node, "~standard", STANDARD);
  return Object.freeze(node) as unknown as N;
}

/** The node of a codec or field. `where` names the caller or argument, for the error. */
export function nodeOf(codec: unknown, where: string): Node {
  if (typeof (codec as Partial<Node> | undefined)?.children === "function") return codec as Node;
  const hint = codec === undefined ? "; for an import cycle, use a getter or lazy" : "";
  throw new DefinitionError(`${where}: expected a codec, got ${describeValue(codec)}${hint}`);
}

/** As `nodeOf`, but refuses field modifiers, which mean nothing outside an object. */
export function childOf(codec: unknown, where: string): Node {
  const node = nodeOf(codec, where);
  if (node.kind !== "field") return node;
  throw new DefinitionError(
    `${where}: optional, withDefault, rename, inline and visibleIn are for the fields of an object`,
  );
}

/** The one cast from a node to the public type that its constructor declares. */
export function asCodec<C>(node: Node): C {
  return node as C;
}
