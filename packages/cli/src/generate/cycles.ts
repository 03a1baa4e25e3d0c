// Finds the definitions that refer to each other, and how TypeScript can be given their types.
import type { Node } from "@twoway/core/internal";
import { stripped, type Entry, type Outline } from "./outline.js";

export interface Cycle {
  readonly members: ReadonlySet<Entry>;
  /** Getters let TypeScript infer the types. Otherwise they are written out, and `lazy` is used. */
  readonly getters: boolean;
}

/** TypeScript gives up on inferring a long chain of getters. */
const LONGEST_INFERRED = 8;

/** The definitions that one refers to. `simple` says that only a field's plain wrappers lie between. */
function usesOf({ body }: Entry, outline: Outline): [target: Entry, simple: boolean][] {
  const uses: [Entry, boolean][] = [];
  function visit(given: Node, simple: boolean): void {
    const entry = outline.entryFor(given);
    if (entry) return void uses.push([entry, simple]);
    const { node } = stripped(given);
    const isPlain = node.kind === "field" || node.kind === "nullable" || node.kind === "array";
    for (const child of node.children()) visit(child, simple && isPlain);
  }
  const { node } = stripped(body);
  const own = outline.entryFor(body);
  if (own && own.body !== body) return [[own, false]];
  for (const child of node.children()) visit(child, node.kind === "object");
  return uses;
}

/** The cycle of each definition that is in one: Kosaraju's two passes, with no recursion. */
export function cyclesOf(outline: Outline): Map<Entry, Cycle> {
  const uses = new Map(outline.entries.map((entry) => [entry, usesOf(entry, outline)]));
  const users = new Map(outline.entries.map((entry) => [entry, [] as Entry[]]));
  for (const [entry, list] of uses) for (const [target] of list) users.get(target)!.push(entry);

  const finished: Entry[] = [];
  const left = new Map<Entry, Entry[]>();
  for (const start of outline.entries) {
    const trail = left.has(start) ? [] : [start];
    for (let entry; (entry = trail.at(-1));) {
      if (!left.has(entry))
        left.set(
          entry,
          uses.get(entry)!.map(([target]) => target),
        );
      const next = left.get(entry)!.pop();
      if (!next) finished.push(trail.pop()!);
      else if (!left.has(next)) trail.push(next);
    }
  }

  const cycles = new Map<Entry, Cycle>();
  const placed = new Set<Entry>();
  for (const start of finished.reverse()) {
    if (placed.has(start)) continue;
    const members = new Set([start]);
    for (const member of members) {
      placed.add(member);
      for (const user of users.get(member)!) if (!placed.has(user)) members.add(user);
    }
    const inner = [...members]
      .flatMap((member) => uses.get(member)!)
      .filter(([target]) => members.has(target));
    const getters = members.size <= LONGEST_INFERRED && inner.every(([, simple]) => simple);
    if (inner.length) for (const member of members) cycles.set(member, { members, getters });
  }
  return cycles;
}
