// Finds the definitions that refer to each other, and how TypeScript can be given their types.
import type { Node } from "@twoway/core/internal";
import { stripAnnotations, type OutlineEntry, type Outline } from "./outline.js";

export interface Cycle {
  readonly entries: ReadonlySet<OutlineEntry>;
  /**
   * Whether getters are used, so that types are inferred. If not, `lazy` and explicit types are.
   */
  readonly getters: boolean;
}

/** TypeScript gives up on inferring a long chain of getters. */
const MAX_INFERRED_CYCLE = 8;

/**
 * The definitions that one refers to. A reference is `simple` if it is a field of the definition's
 * object, wrapped only in field marks, `nullable` or `array`.
 */
function usesOf(
  { body }: OutlineEntry,
  outline: Outline,
): [target: OutlineEntry, simple: boolean][] {
  const uses: [OutlineEntry, boolean][] = [];
  function visit(given: Node, simple: boolean): void {
    const entry = outline.entryFor(given);
    if (entry) return void uses.push([entry, simple]);
    const { node } = stripAnnotations(given);
    const isPlain = node.kind === "field" || node.kind === "nullable" || node.kind === "array";
    for (const child of node.children()) visit(child, simple && isPlain);
  }
  const { node } = stripAnnotations(body);
  const own = outline.entryFor(body);
  if (own && own.body !== body) return [[own, false]];
  for (const child of node.children()) visit(child, node.kind === "object");
  return uses;
}

/**
 * Maps each recursive definition to its cycle, which is a strongly connected component. This is
 * Kosaraju's algorithm, without recursion: a depth-first search records the order in which
 * definitions finish, then a search along reversed references, from the last to finish, collects
 * each component. If A refers to B, and B to A and C, the cycle is A and B. C is a component too,
 * but is no cycle unless it refers to itself.
 */
export function cyclesOf(outline: Outline): Map<OutlineEntry, Cycle> {
  const uses = new Map(outline.entries.map((entry) => [entry, usesOf(entry, outline)]));
  const users = new Map(outline.entries.map((entry) => [entry, [] as OutlineEntry[]]));
  for (const [entry, list] of uses) for (const [target] of list) users.get(target)!.push(entry);

  const finished: OutlineEntry[] = [];
  const unvisited = new Map<OutlineEntry, OutlineEntry[]>();
  for (const start of outline.entries) {
    const stack = unvisited.has(start) ? [] : [start];
    for (let entry; (entry = stack.at(-1));) {
      if (!unvisited.has(entry))
        unvisited.set(
          entry,
          uses.get(entry)!.map(([target]) => target),
        );
      const next = unvisited.get(entry)!.pop();
      if (!next) finished.push(stack.pop()!);
      else if (!unvisited.has(next)) stack.push(next);
    }
  }

  const cycles = new Map<OutlineEntry, Cycle>();
  const assigned = new Set<OutlineEntry>();
  for (const start of finished.reverse()) {
    if (assigned.has(start)) continue;
    const entries = new Set([start]);
    for (const entry of entries) {
      assigned.add(entry);
      for (const user of users.get(entry)!) if (!assigned.has(user)) entries.add(user);
    }
    const inner = [...entries]
      .flatMap((entry) => uses.get(entry)!)
      .filter(([target]) => entries.has(target));
    const getters = entries.size <= MAX_INFERRED_CYCLE && inner.every(([, simple]) => simple);
    if (inner.length) for (const entry of entries) cycles.set(entry, { entries, getters });
  }
  return cycles;
}
