// What a codec's typed values may be, so that a rule can refuse a codec that it cannot stand on.
import { DefinitionError } from "../model/definition-error.js";
import { membersOf, type Wrapper } from "../model/kinds.js";
import type { Node } from "../model/node.js";
import { innerOf, keepsTyped } from "../model/unwrap.js";
import { walkAlternatives } from "../model/walk.js";

/**
 * The codecs that make a codec's typed values: it looks through modifiers and into unions.
 * Unless `resolve` is set, a `lazy` is given as it is.
 */
export function typedLeaves(codec: Node, resolve: boolean): Node[] {
  const leaves: Node[] = [];
  walkAlternatives([codec], (node) => {
    const isMask = node.kind === "convert" && node.conversion.name === "masked";
    if (node.kind === "lazy" ? resolve : isMask || keepsTyped(node))
      return [innerOf(node as Wrapper)];
    if ("members" in node) return membersOf(node);
    return node.kind !== "never" && void leaves.push(node);
  });
  return leaves;
}

/** The names of a leaf's typed values: its kind, its conversion, or for an enum their `typeof`. */
function typedNames(leaf: Node): string[] {
  if (leaf.kind === "convert") return [leaf.conversion.name];
  if (leaf.kind !== "enum") return [leaf.kind];
  return leaf.entries.flatMap(({ typed }) => (typed === null ? [] : typeof typed));
}

/** Only their values can tell what these give. */
const OPAQUE = /^(custom|standard|class|lazy)$/;

/** Throws unless every leaf is opaque or matches `allowed`. `takes` reads "strings". */
export function requireLeaves(
  rule: string,
  leaves: readonly Node[],
  allowed: RegExp,
  takes: string,
): void {
  const other = leaves
    .flatMap(typedNames)
    .find((name) => !allowed.test(name) && !OPAQUE.test(name));
  if (other) throw new DefinitionError(`${rule} is a rule for ${takes}, not for ${other}`);
}

/** Throws where it is plain at once that a codec gives something else than strings. */
export function requireStrings(rule: string, codec: Node): void {
  requireLeaves(rule, typedLeaves(codec, false), /^(string|decimal)$/, "strings");
}
