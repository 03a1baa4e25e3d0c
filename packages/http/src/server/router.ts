import type { Signature } from "../contract/endpoint.js";
import { compareSegments, matchSegment, type Segment } from "../contract/path.js";
import { percentDecode } from "../wire/strings.js";
import { chooseVariant } from "./choose-variant.js";
import type { Incoming } from "./exchange.js";

interface TrieNode<T> {
  readonly fixed: Map<string, TrieNode<T>>;
  /** The segments that hold a parameter, in the order in which they are tried. */
  readonly variable: [Segment, TrieNode<T>][];
  /** Several routes may have one method. */
  readonly methods: Map<string, T[]>;
}

/**
 * The matching route with the path's segments, still escaped, or else the methods the path allows.
 */
export type Match<T> =
  | { readonly target: T; readonly segments: readonly string[] }
  | { readonly target?: undefined; readonly allowed: readonly string[] };

const createNode = <T>(): TrieNode<T> => ({
  fixed: new Map(),
  variable: [],
  methods: new Map(),
});

/**
 * Collects the trie nodes that match a path, best first: from the left, fixed text wins over a
 * parameter. So `/orders/latest` gives the node of `/orders/latest`, then that of `/orders/:id`.
 */
function collect<T>(
  from: TrieNode<T>,
  segments: string[],
  index: number,
  matches: TrieNode<T>[],
): void {
  const segment = segments[index];
  if (segment === undefined) return void matches.push(from);
  const text = percentDecode(segment);
  const fixed = text === undefined ? undefined : from.fixed.get(text);
  if (fixed) collect(fixed, segments, index + 1, matches);
  for (const [pattern, node] of from.variable) {
    // A broken escape still reaches the route, which reports it.
    const fits = pattern.pieces ? matchSegment(pattern, text ?? segment) : segment;
    if (fits) collect(node, segments, index + 1, matches);
  }
}

/** The node that a segment leads to. It is added if there is none. */
function childFor<T>({ fixed, variable }: TrieNode<T>, segment: Segment): TrieNode<T> {
  const known = segment.isParameter
    ? variable.find(([other]) => !compareSegments(other, segment))?.[1]
    : fixed.get(segment.text);
  if (known) return known;
  const node = createNode<T>();
  if (segment.isParameter) variable.push([segment, node]);
  else fixed.set(segment.text, node);
  variable.sort(([a], [b]) => compareSegments(a, b));
  return node;
}

export function createRouter<
  T extends Pick<Signature, "method" | "segments"> & { readonly endpoint: Signature },
>(targets: readonly T[]): (method: string, incoming: Incoming) => Match<T> {
  const root = createNode<T>();
  for (const target of targets) {
    const at = target.segments.reduce(childFor<T>, root);
    at.methods.set(target.method, [...(at.methods.get(target.method) ?? []), target]);
  }

  return (method, incoming) => {
    const { pathname } = incoming.url;
    const segments = pathname === "/" ? [] : pathname.slice(1).split("/");
    const matches: TrieNode<T>[] = [];
    collect(root, segments, 0, matches);
    for (const { methods } of matches) {
      const own = methods.get(method) ?? (method === "HEAD" ? methods.get("GET") : undefined);
      const target = own && chooseVariant(own, incoming);
      if (target) return { target, segments };
    }
    const allowed = matches
      .flatMap(({ methods }) => [...methods])
      .filter(([, routes]) => chooseVariant(routes, incoming))
      .flatMap(([other]) => (other === "GET" ? [other, "HEAD"] : other));
    return { allowed: [...new Set(allowed)].sort() };
  };
}
