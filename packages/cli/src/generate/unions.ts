// Finds where printing a more convenient codec than the loaded one would change what a union
// accepts.
import {
  childrenOf,
  hasRole,
  isSwitch,
  unwrap,
  walk,
  type Choice,
  type Node,
  type Visit,
} from "@twoway/core/internal";
import { hasSchemaStep } from "./outline.js";

export interface UnionConstraints {
  /**
   * Objects in which a `literal` would be treated as a tag, though it does not identify a member.
   */
  readonly untagged: ReadonlySet<Node>;
  /** Codecs inside a union or a schema step, where a named constant must not become a tag. */
  readonly exact: ReadonlySet<Node>;
}

function isUnambiguous(choice: Choice): boolean {
  if (!isSwitch(choice)) return choice.length <= 1;
  const { cases, absent, unlisted } = choice;
  return (
    !isSwitch(unlisted) && !unlisted.length && [...cases.values(), absent].every(isUnambiguous)
  );
}

/** A loaded schema is finite, however large, so the walk continues past its usual limit. */
const reach = (starts: readonly Node[], next: Visit): Set<Node> => walk(starts, next, next);

export function unionConstraintsOf(roots: readonly Node[]): UnionConstraints {
  const all = [...reach(roots, childrenOf)];
  const unions = all.filter((node) => node.kind === "union");
  const ambiguous = unions.filter((union) => !isUnambiguous(union.choice("decode")));
  const alternatives = (node: Node): readonly Node[] =>
    hasRole(node, "container") ? [] : node.children();
  const mixed = unions.filter((union) =>
    union.members.some((member) => unwrap(member).kind !== "object"),
  );
  return {
    untagged: reach(ambiguous, alternatives),
    exact: new Set([
      ...reach([...ambiguous, ...all.filter(hasSchemaStep)], childrenOf),
      ...reach(mixed, alternatives),
    ]),
  };
}
