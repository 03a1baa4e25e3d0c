// What a YAML document's aliases stand for.
import { isAlias, isCollection, isNode, isPair, type Alias, type Document, type Node } from "yaml";

/** How many values aliases may add. A few lines of aliases to aliases can stand for billions. */
const MAX_REPEATED = 5_000_000;

/** A mistake in a YAML text, at an offset. */
export class YamlError extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly code: "syntax" | "limit" = "syntax",
  ) {
    super(message);
  }
}

export const startOf = (node: unknown): number | undefined =>
  isNode(node) ? node.range?.[0] : undefined;

/**
 * The node that each alias stands for. An anchor may be used any number of times, as long as all
 * uses together stay under a limit.
 */
export function resolveAliases(document: Document): Map<Alias, Node> {
  const anchors = new Map<string, Node>();
  const sizes = new Map<Node, number>();
  const targets = new Map<Alias, Node>();
  let repeated = 0;

  /** Gives the number of values in a node, with its aliases written out. */
  function measure(node: unknown): number {
    if (isPair(node)) return measure(node.key) + measure(node.value);
    if (!isNode(node)) return 1;
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      const offset = startOf(node) ?? 0;
      if (!target) throw new YamlError(`no anchor &${node.source} comes before this alias`, offset);
      targets.set(node, target);
      const size = sizes.get(target) ?? 1;
      repeated += size;
      if (repeated <= MAX_REPEATED) return size;
      const most = MAX_REPEATED.toLocaleString("en-US");
      throw new YamlError(`aliases repeat more than ${most} values`, offset, "limit");
    }
    if (node.anchor) anchors.set(node.anchor, node);
    const items: readonly unknown[] = isCollection(node) ? node.items : [];
    const size = items.reduce<number>((sum, item) => sum + measure(item), 1);
    if (node.anchor) sizes.set(node, size);
    return size;
  }
  measure(document.contents);
  return targets;
}
