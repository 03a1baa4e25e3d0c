// Where a more convenient codec than the loaded one would change what a union accepts.
import { isSwitch, unwrap, type Choice, type Node } from "@twoway/core/internal";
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

function reach(starts: readonly Node[], next: (node: Node) => readonly Node[]): Set<Node> {
  const nodes = new Set(starts);
  for (const node of nodes) for (const child of next(node)) nodes.add(child);
  return nodes;
}

export function careFor(roots: readonly Node[]): Care {
  const all = [...reach(roots, (node) => node.children())];
  const unions = all.filter((node) => node.kind === "union");
  const contested = unions.filter((union) => !isDecided(union.choice("decode")));
  const alternatives = (node: Node): readonly Node[] =>
    /^(object|array|tuple|record)$/.test(node.kind) ? [] : node.children();
  const mixed = unions.filter((union) =>
    union.members.some((member) => unwrap(member).kind !== "object"),
  );
  return {
    untagged: reach(contested, alternatives),
    exact: new Set([
      ...reach([...contested, ...all.filter(hasStep)], (node) => node.children()),
      ...reach(mixed, alternatives),
    ]),
  };
}
