// Whether two codecs decode a text to the same value, decided from their definitions.
import { unwrap, type Node } from "@twoway/core/internal";
import { changesValue, kindsAlike } from "./alike-kinds.js";
import type { Likeness, AlikeQuery } from "./likeness.js";

const MAX_DEPTH = 400;

/** The codec under the wrappers that make no difference to this likeness. */
function unwrapFor(codec: Node, likeness: Likeness): Node {
  const loose = likeness !== "same";
  return unwrap(codec, (node) => {
    if (node.kind === "rules") return loose && !node.steps.some(changesValue);
    return (
      node.role === "transparent" || (loose && (node.kind === "nullable" || node.kind === "field"))
    );
  });
}

/** The JavaScript type of a codec whose typed value equals its wire value, or else `undefined`. */
function typedAs(node: Node): string | undefined {
  if (node.kind === "int" || node.kind === "number") return node.wide ? undefined : "number";
  if (node.kind === "string" || node.kind === "boolean" || node.kind === "bigint") return node.kind;
  if (node.kind !== "enum" || node.ignoreCase || node.fallback !== undefined) return undefined;
  const types = new Set(node.entries.map(({ typed, wire }) => (typed === wire ? typeof wire : "")));
  return (types.size === 1 && [...types][0]) || undefined;
}

/** Whether a codec writes back whatever it reads, so that no two values become one. */
function isLossless(codec: Node, depth = 0): boolean {
  const node = unwrapFor(codec, "distinct");
  switch (node.kind) {
    case "string":
    case "boolean":
    case "int":
    case "never":
      return true;
    case "enum":
      return !node.ignoreCase && node.fallback === undefined;
    case "union":
    case "array":
    case "tuple":
      if (node.kind === "array" && node.skipping) return false;
      return depth < 4 && node.children().every((child) => isLossless(child, depth + 1));
    // Answering "not proved" is safe for any kind.
    default:
      return false;
  }
}

export interface AlikeOptions {
  /** An object's other fields do not count. */
  readonly only?: readonly string[] | undefined;
  /**
   * Key order counts, because a callback receives the value and may depend on it, as a signature
   * check does.
   */
  readonly ordered?: boolean;
}

export function alike(
  first: Node,
  second: Node,
  wanted: Likeness,
  { only, ordered = false }: AlikeOptions = {},
): boolean {
  const assumed = new Map<Node, Record<Likeness, Set<Node>>>();

  /** Any mismatch fails the whole comparison, so a pair that is met again can be assumed alike. */
  function isAssumed(a: Node, b: Node, likeness: Likeness): boolean {
    const met = assumed.get(a) ?? { same: new Set(), typed: new Set(), distinct: new Set() };
    if (met[likeness].has(b)) return true;
    assumed.set(a, met);
    met[likeness].add(b);
    return false;
  }

  function visit(
    left: Node,
    right: Node,
    likeness: Likeness,
    depth: number,
    names?: readonly string[],
  ): boolean {
    const [a, b] = [unwrapFor(left, likeness), unwrapFor(right, likeness)];
    if (a === b) return true;
    if (likeness === "distinct" && isLossless(b)) return true;
    if (depth > MAX_DEPTH) return false;
    if (!names && isAssumed(a, b, likeness)) return true;
    if (likeness !== "same" && typedAs(a) && typedAs(a) === typedAs(b)) return true;
    if (likeness === "distinct" && typedAs(a) && (b.kind === "bigint" || b.kind === "decimal"))
      return a.kind !== "string";
    const inner: AlikeQuery["inner"] = (own, other, how = likeness) =>
      own && other ? visit(own, other, how, depth + 1) : own === other;
    const innerForCallback: AlikeQuery["innerForCallback"] = (own, other, how) =>
      ordered ? inner(own, other, how) : alike(own, other, how, { ordered: true });
    return kindsAlike(a, b, { likeness, ordered, inner, innerForCallback }, names);
  }

  return visit(first, second, wanted, 0, only);
}
