import type { Signature } from "../contract/endpoint.js";
import { percentDecode } from "../wire/strings.js";

interface TrieNode<T> {
  readonly fixed: Map<string, TrieNode<T>>;
  parameter: TrieNode<T> | undefined;
  readonly methods: Map<string, T>;
}

/**
 * The matching route with the path's segments, still escaped, or else the methods the path allows.
 */
export type Match<T> =
  | { readonly target: T; readonly segments: readonly string[] }
  | { readonly target?: undefined; readonly allowed: readonly string[] };

const createNode = <T>(): TrieNode<T> => ({
  fixed: new Map(),
  parameter: undefined,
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
  if (from.parameter && segment) collect(from.parameter, segments, index + 1, matches);
}

export function createRouter<T extends Pick<Signature, "method" | "segments">>(
  targets: readonly T[],
): (method: string, pathname: string) => Match<T> {
  const root = createNode<T>();
  for (const target of targets) {
    let at = root;
    for (const { text, isParameter } of target.segments) {
      const next = (isParameter ? at.parameter : at.fixed.get(text)) ?? createNode<T>();
      if (isParameter) at.parameter = next;
      else at.fixed.set(text, next);
      at = next;
    }
    at.methods.set(target.method, target);
    if (target.method === "GET" && !at.methods.has("HEAD")) at.methods.set("HEAD", target);
  }

  return (method, pathname) => {
    const segments = pathname === "/" ? [] : pathname.slice(1).split("/");
    const matches: TrieNode<T>[] = [];
    collect(root, segments, 0, matches);
    for (const { methods } of matches) {
      const target = methods.get(method);
      if (target) return { target, segments };
    }
    return { allowed: [...new Set(matches.flatMap(({ methods }) => [...methods.keys()]))].sort() };
  };
}
