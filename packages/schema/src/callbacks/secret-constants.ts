import { SECRET, traitsOf, walk, type Default, type Node } from "@twoway/core/internal";

/** Defaults, and the nodes of fallbacks. */
export type Constants = ReadonlySet<Default | Node>;

/**
 * The defaults and fallbacks at any depth inside a `secret`. Their own codecs do not show that, and
 * one that is also used outside the secret is the same value there.
 */
export function secretConstantsOf(root: Node): Constants {
  const holders = walk([root], (node) => traitsOf(node) & SECRET && node.children());
  const secrets = [...holders].filter((node) => node.kind === "secret");
  const constants = new Set<Default | Node>();
  for (const node of walk(secrets, (inside) => inside.children())) {
    if (node.kind === "fallback") constants.add(node);
    if (node.kind === "field" && node.marks.default) constants.add(node.marks.default);
  }
  return constants;
}
