// The role of each kind of node. Most code asks for a node's role, and so needs no change for a new
// kind.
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

/** A node that hands its whole value to one other. */
export type Wrapper = Extract<Node, { readonly role: WrapperRole }>;

/** A wrapper also has its role on its node, so that most bundles do not need this table. */
export const ROLES = {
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
  lazy: "transparent",
  rules: "transparent",
  secret: "transparent",
  annotated: "transparent",
  nullable: "widening",
  fallback: "widening",
  field: "widening",
  convert: "converting",
  quoted: "quoting",
} as const satisfies { [K in Kind]: NodeOf<K> extends Wrapper ? NodeOf<K>["role"] : OtherRole };

/** The nodes that have one of some roles. */
export type NodeAs<R extends Role> = NodeOf<
  Kind & { [K in keyof typeof ROLES]: (typeof ROLES)[K] extends R ? K : never }[keyof typeof ROLES]
>;

export function hasRole<R extends Role>(node: Node, ...roles: R[]): node is NodeAs<R> {
  return roles.includes(ROLES[node.kind] as R);
}

/**
 * The codecs that make the typed values of a choice. Unlike `children`, this does not check its
 * definition.
 */
export function membersOf(node: NodeAs<"choice">): readonly Node[] {
  if (node.kind === "union") return node.members;
  if (node.versions) return [node.versions.newest];
  return [...node.members.values(), ...(node.otherwise ? [node.otherwise] : [])];
}

/**
 * The default branch of an exhaustive switch: the type checker fails if a kind has no case. At run
 * time it is reached only by a codec from a later version of the library.
 */
export function unknownKind(node: never): never {
  throw new DefinitionError(`there is no codec of kind ${(node as Node).kind}`);
}
