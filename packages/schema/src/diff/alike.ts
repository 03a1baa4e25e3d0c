// Whether two codecs make the same of a text, judged from their definitions.
import { unwrap, type Node } from "@twoway/core/internal";
import { changesValue, kindsAlike } from "./alike-kinds.js";
import type { Likeness, Question } from "./likeness.js";

const DEEPEST = 400;

/** The codec under the wrappers that make no difference to this likeness. */
function bare(codec: Node, likeness: Likeness): Node {
  const loose = likeness !== "same";
  return unwrap(codec, (node) => {
    if (node.kind === "rules") return loose && !node.steps.some(changesValue);
    return (
      node.role === "transparent" || (loose && (node.kind === "nullable" || node.kind === "field"))
    );
  });
}

/** The kinds whose typed value is the text's own, by its JavaScript type. */
function typedAs(node: Node): string | undefined {
  if (node.kind === "int" || node.kind === "number") return node.wide ? undefined : "number";
  if (node.kind === "string" || node.kind === "boolean" || node.kind === "bigint") return node.kind;
  if (node.kind !== "enum" || node.ignoreCase || node.fallback !== undefined) return undefined;
  const types = new Set(node.entries.map(({ typed, wire }) => (typed === wire ? typeof wire : "")));
  return (types.size === 1 && [...types][0]) || undefined;
}

/** Whether a codec writes back whatever it reads, so that no two values become one. */
function isFaithful(codec: Node, depth = 0): boolean {
  const node = bare(codec, "apart");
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
      return depth < 4 && node.children().every((child) => isFaithful(child, depth + 1));
    // No proof, which is safe for any kind.
    default:
      return false;
  }
}

export interface AlikeOptions {
  /** An object's other fields do not count. */
  readonly only?: readonly string[] | undefined;
  /** A callback is handed the value. It can see the order of keys, as a signature's check does. */
  readonly ordered?: boolean;
}

export function alike(
  first: Node,
  second: Node,
  wanted: Likeness,
  { only, ordered = false }: AlikeOptions = {},
): boolean {
  const assumed = new Map<Node, Record<Likeness, Set<Node>>>();

  /** One failure fails the whole, so a pair that is met again may be taken to hold. */
  function isAssumed(a: Node, b: Node, likeness: Likeness): boolean {
    const met = assumed.get(a) ?? { same: new Set(), typed: new Set(), apart: new Set() };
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
    const [a, b] = [bare(left, likeness), bare(right, likeness)];
    if (a === b) return true;
    if (likeness === "apart" && isFaithful(b)) return true;
    if (depth > DEEPEST) return false;
    if (!names && isAssumed(a, b, likeness)) return true;
    if (likeness !== "same" && typedAs(a) && typedAs(a) === typedAs(b)) return true;
    if (likeness === "apart" && typedAs(a) && (b.kind === "bigint" || b.kind === "decimal"))
      return a.kind !== "string";
    const inner: Question["inner"] = (own, other, how = likeness) =>
      own && other ? visit(own, other, how, depth + 1) : own === other;
    const handed: Question["handed"] = (own, other, how) =>
      ordered ? inner(own, other, how) : alike(own, other, how, { ordered: true });
    return kindsAlike(a, b, { likeness, ordered, inner, handed }, names);
  }

  return visit(first, second, wanted, 0, only);
}
