// Where a more convenient codec than the loaded one would change what a union accepts.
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
import { hasStep } from "./outline.js";

export interface Care {
  /** Objects in which a `literal` would be taken for a tag, though it tells no members apart. */
  readonly untagged: ReadonlySet<Node>;
  /** Codecs that must read just what the schema does: an `int64` would take another member's string. */
  readonly exact: ReadonlySet<Node>;
}

function isDecided(choice: Choice): boolean {
  if (!isSwitch(choice)) return choice.length <= 1;
  const { cases, absent, unlisted } = choice;
  return !isSwitch(unlisted) && !unlisted.length && [...cases.values(), absent].every(isDecided);
}

/** A loaded schema is finite, however large, so the walk goes on past its limit. */
const reach = (starts: readonly Node[], next: Visit): Set<Node> => walk(starts, next, next);

export function careFor(roots: readonly Node[]): Care {
  const all = [...reach(roots, childrenOf)];
  const unions = all.filter((node) => node.kind === "union");
  const contested = unions.filter((union) => !isDecided(union.choice("decode")));
  const alternatives = (node: Node): readonly Node[] =>
    hasRole(node, "container") ? [] : node.children();
  const mixed = unions.filter((union) =>
    union.members.some((member) => unwrap(member).kind !== "object"),
  );
  return {
    untagged: reach(contested, alternatives),
    exact: new Set([
      ...reach([...contested, ...all.filter(hasStep)], childrenOf),
      ...reach(mixed, alternatives),
    ]),
  };
}
