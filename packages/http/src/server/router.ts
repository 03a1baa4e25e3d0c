import type { Signature } from "../contract/endpoint.js";
import { percentDecode } from "../wire/strings.js";

interface Branch<T> {
  readonly fixed: Map<string, Branch<T>>;
  parameter: Branch<T> | undefined;
  readonly methods: Map<string, T>;
}

/** A route and the path's segments, still escaped; or the methods that the path has, if any. */
export type Match<T> =
  | { readonly target: T; readonly segments: readonly string[] }
  | { readonly target?: undefined; readonly allowed: readonly string[] };

const branch = <T>(): Branch<T> => ({ fixed: new Map(), parameter: undefined, methods: new Map() });

/** Collects the branches at which a path ends. From the left, fixed text comes before a parameter. */
function collect<T>(from: Branch<T>, segments: string[], index: number, ends: Branch<T>[]): void {
  const segment = segments[index];
  if (segment === undefined) return void ends.push(from);
  const text = percentDecode(segment);
  const fixed = text === undefined ? undefined : from.fixed.get(text);
  if (fixed) collect(fixed, segments, index + 1, ends);
  if (from.parameter && segment) collect(from.parameter, segments, index + 1, ends);
}

export function createRouter<T extends Pick<Signature, "method" | "segments">>(
  targets: readonly T[],
): (method: string, pathname: string) => Match<T> {
  const root = branch<T>();
  for (const target of targets) {
    let at = root;
    for (const { text, isParameter } of target.segments) {
      const next = (isParameter ? at.parameter : at.fixed.get(text)) ?? branch<T>();
      if (isParameter) at.parameter = next;
      else at.fixed.set(text, next);
      at = next;
    }
    at.methods.set(target.method, target);
    if (target.method === "GET" && !at.methods.has("HEAD")) at.methods.set("HEAD", target);
  }

  return (method, pathname) => {
    const segments = pathname === "/" ? [] : pathname.slice(1).split("/");
    const ends: Branch<T>[] = [];
    collect(root, segments, 0, ends);
    for (const { methods } of ends) {
      const target = methods.get(method);
      if (target) return { target, segments };
    }
    return { allowed: [...new Set(ends.flatMap(({ methods }) => [...methods.keys()]))].sort() };
  };
}
