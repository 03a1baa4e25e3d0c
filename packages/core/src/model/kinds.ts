// The role of each kind of node. Most code asks for a node's role, and so needs no word on a new kind.
import { DefinitionError } from "./definition-error.js";
import type { Kind, Node, NodeOf, WrapperRole } from "./node.js";

type OtherRole =
  /** It has no children, and its typed values are primitives. */
  | "scalar"
  /** It has no children, and says nothing of what its values hold. */
  | "opaque"
  /** Its children are for the parts of its value. */
  | "container"
  /** It hands its value to one of its `members`. */
  | "choice";

export type Role = WrapperRole | OtherRole;

/** A node that hands its whole value to one other. It carries its role itself. */
export type Wrapper = Extract<Node, { readonly role: WrapperRole }>;

const OTHERS = {
  string: "scalar",
  boolean: "scalar",
  number: "scalar",
  int: "scalar",
  bigint: "scalar",
  decimal: "scalar",
  enum: "scalar",
  never: "opaque",
  unknown: "opaque",
  json: "opaque",
  file: "opaque",
  array: "container",
  tuple: "container",
  record: "container",
  object: "container",
  union: "choice",
  tagged: "choice",
} as const satisfies Record<Exclude<Node, Wrapper>["kind"], OtherRole>;

type Others = typeof OTHERS;

/** The nodes that have one of some roles. */
export type NodeAs<R extends Role> =
  | Extract<Wrapper, { readonly role: R }>
  | NodeOf<Kind & { [K in keyof Others]: Others[K] extends R ? K : never }[keyof Others]>;

export function hasRole<R extends Role>(node: Node, ...roles: R[]): node is NodeAs<R> {
  return roles.includes((node.role ?? OTHERS[node.kind]) as R);
}

/** The codecs among which a choice picks. Unlike `children`, this does not check its definition. */
export function membersOf(node: NodeAs<"choice">): readonly Node[] {
  if (node.kind === "union") return node.members;
  return [...node.members.values(), ...(node.otherwise ? [node.otherwise] : [])];
}

/**
 * Ends a switch that has a case for every kind, which the type checker then holds it to. At run time
 * it meets only a codec from a later version of the library.
 */
export function unknownKind(node: never): never {
  throw new DefinitionError(`there is no codec of kind ${(node as Node).kind}`);
}
