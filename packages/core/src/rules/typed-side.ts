// What a codec's typed values may be, so that a rule can refuse a codec that it does not apply to.
import type { TypedSide } from "../model/conversions.js";
import { DefinitionError } from "../model/definition-error.js";
import { membersOf, type Wrapper } from "../model/kinds.js";
import type { Kind, Node } from "../model/node.js";
import { innerOf, keepsTyped } from "../model/unwrap.js";
import { walkAlternatives } from "../model/walk.js";

/**
 * The codecs that make a codec's typed values: it looks through modifiers and into unions.
 * Unless `resolve` is set, a `lazy` is given as it is.
 */
export function typedLeaves(codec: Node, resolve: boolean): Node[] {
  const leaves: Node[] = [];
  walkAlternatives([codec], (node) => {
    const givesBase = node.kind === "convert" && node.conversion.gives === "base";
    if (node.kind === "lazy" ? resolve : givesBase || keepsTyped(node))
      return [innerOf(node as Wrapper)];
    if ("members" in node) return membersOf(node);
    return node.kind !== "never" && void leaves.push(node);
  });
  return leaves;
}

/** What typed values may be: a kind's, a conversion's, or for an enum their `typeof`. */
export type TypedName = Kind | TypedSide;

/** A rule was put on a kind of codec that it does not apply to. */
export class RuleKindError extends DefinitionError {}

/**
 * Throws unless every leaf gives one of `allowed`, or has a type that is not known yet. `takes`
 * names the allowed types in the error: "strings".
 */
export function requireLeaves(
  rule: string,
  leaves: readonly Node[],
  allowed: readonly TypedName[],
  takes: string,
): void {
  function check(typed: string, name = typed): void {
    if (typed !== "any" && typed !== "lazy" && !allowed.includes(typed as TypedName))
      throw new RuleKindError(`${rule} is a rule for ${takes}, not for ${name}`);
  }
  for (const leaf of leaves) {
    if (leaf.kind === "convert") check(leaf.conversion.gives, leaf.conversion.name);
    else if (leaf.kind !== "enum") check(leaf.kind);
    else for (const { typed } of leaf.entries) if (typed !== null) check(typeof typed);
  }
}

/** Throws if a codec is known, at definition time, to give anything but strings. */
export function requireStrings(rule: string, codec: Node): void {
  requireLeaves(rule, typedLeaves(codec, false), ["string", "decimal"], "strings");
}
