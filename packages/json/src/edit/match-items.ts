// Decides which old item of an array each new one is, so that it keeps that item's comments and
// undeclared keys. Every step goes through a hash table, so the cost is linear.
import { hasMembers, type WireValues } from "./wire-values.js";

const NONE = -1;

class Matching {
  /** For each new item, the index of its old one. */
  readonly oldIndexes: number[];
  readonly taken = new Set<number>();

  constructor(size: number) {
    this.oldIndexes = new Array<number>(size).fill(NONE);
  }

  pair(from: number, to: number): void {
    if (this.taken.has(from) || this.oldIndexes[to] !== NONE) return;
    this.oldIndexes[to] = from;
    this.taken.add(from);
  }
}

function matchEqual(matching: Matching, before: number[], after: number[]): void {
  const shorter = Math.min(before.length, after.length);
  let start = 0;
  for (; start < shorter && before[start] === after[start]; start++) matching.pair(start, start);
  for (let back = 1; back <= shorter - start && before.at(-back) === after.at(-back); back++) {
    matching.pair(before.length - back, after.length - back);
  }
  if (before.length === after.length) {
    for (const [index, id] of after.entries())
      if (before[index] === id) matching.pair(index, index);
  }
  const waiting = new Map<number, number[]>();
  for (let from = before.length - 1; from >= 0; from--) {
    if (matching.taken.has(from)) continue;
    const queue = waiting.get(before[from]!) ?? [];
    waiting.set(before[from]!, queue);
    queue.push(from);
  }
  for (const [to, id] of after.entries()) {
    const from = matching.oldIndexes[to] === NONE ? waiting.get(id)?.pop() : undefined;
    if (from !== undefined) matching.pair(from, to);
  }
}

/** For each member, such as an id or a name, the one item that has it, or `NONE` where several do. */
function owners(items: readonly unknown[], wires: WireValues): Map<string, number> {
  const found = new Map<string, number>();
  for (const [index, item] of items.entries()) {
    for (const [key, value] of hasMembers(item) ? Object.entries(item) : []) {
      if (value === null || typeof value === "boolean") continue;
      const member = `${wires.idOf(value)} ${key}`;
      found.set(member, found.has(member) ? NONE : index);
    }
  }
  return found;
}

function matchSimilar(
  matching: Matching,
  before: unknown[],
  after: unknown[],
  wires: WireValues,
): void {
  const oldOwners = owners(before, wires);
  const pairs = new Map<string, { from: number; to: number; shared: number }>();
  for (const [member, to] of owners(after, wires)) {
    const from = oldOwners.get(member) ?? NONE;
    if (from === NONE || to === NONE) continue;
    const pair = pairs.get(`${from} ${to}`) ?? { from, to, shared: 0 };
    pairs.set(`${from} ${to}`, pair);
    pair.shared++;
  }
  for (const { from, to } of [...pairs.values()].sort((a, b) => b.shared - a.shared)) {
    matching.pair(from, to);
  }
}

/** For each new item the index of the old one that it stands for, or -1 where it is new. */
export function matchItems(before: unknown[], after: unknown[], wires: WireValues): number[] {
  const matching = new Matching(after.length);
  const ids = (items: unknown[]): number[] => items.map((item) => wires.idOf(item));
  matchEqual(matching, ids(before), ids(after));
  matchSimilar(matching, before, after, wires);
  // An unmatched item counts as edited in place, if the old item at its position is unmatched too.
  const { oldIndexes } = matching;
  for (let to = 0, from = 0; to < after.length; to++) {
    if (from < before.length) matching.pair(from, to);
    if (oldIndexes[to] !== NONE) from = oldIndexes[to]! + 1;
  }
  return oldIndexes;
}
