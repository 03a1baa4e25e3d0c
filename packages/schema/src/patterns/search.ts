// Finds a string that fits some patterns and not another, or proves that there is none.
import { automatonOf, type Automaton, type StateSet } from "./automaton.js";
import { hasCharacter, READABLE } from "./characters.js";
import type { Pattern } from "./syntax.js";

export interface Wanted {
  readonly fits: readonly Pattern[];
  readonly misses?: Pattern;
  /** In code points. */
  readonly min: number;
  readonly max: number;
}

const MAX_STEPS = 200_000;

/** One character for each class of characters that the automata cannot tell apart. */
function alphabetOf(machines: readonly Automaton[]): number[] {
  const sets = [...new Set(machines.flatMap((machine) => machine.sets))];
  const edges = sets.flatMap((set) => set.flatMap(([first, last]) => [first, last + 1]));
  const highs = [0xd83d, 0xd800, ...edges.filter((code) => code >= 0xd800 && code < 0xdc00)];
  const lows = [0xde00, 0xdc00, ...edges.filter((code) => code >= 0xdc00 && code < 0xe000)];
  const codes = [
    ...Array.from(`${READABLE} `, (character) => character.charCodeAt(0)),
    ...edges.filter((code) => code > 0x20 && code <= 0x10ffff).sort((a, b) => a - b),
    ...edges.filter((code) => code <= 0x20),
    ...highs.flatMap((high) => lows.map((low) => String.fromCharCode(high, low).codePointAt(0)!)),
  ];
  const classes = new Map<string, number>();
  for (const code of new Set(codes)) {
    const text = String.fromCodePoint(code);
    const views = code > 0xffff ? [code, text.charCodeAt(0), text.charCodeAt(1)] : [code];
    const name = views.map((view) => sets.map((set) => +hasCharacter(set, view)).join("")).join();
    if (!classes.has(name)) classes.set(name, code);
  }
  return [...classes.values()];
}

/** The shortest such string, `null` where there is none, or `undefined` where it cannot be told. */
export function searchString({ fits, misses, min, max }: Wanted): string | null | undefined {
  const missed = misses && automatonOf(misses);
  if (misses && !missed) return undefined;
  // Leaving out a pattern that has no automaton only widens the search, so a proof still holds.
  const fitted = fits.flatMap((pattern) => automatonOf(pattern) ?? []);
  const machines = missed ? [...fitted, missed] : fitted;
  const alphabet = alphabetOf(machines);
  const seen = new Set<string>();
  let front: [text: string, positions: StateSet[]][] = [["", machines.map(({ start }) => start)]];
  let steps = 0;
  for (let length = 0; length <= max && front.length; length++) {
    const next: typeof front = [];
    for (const [text, positions] of front) {
      const right = positions.every(({ matches }, index) => matches === index < fitted.length);
      if (right && length >= min) return text;
      for (const code of alphabet) {
        if (++steps > MAX_STEPS) return undefined;
        const moved = machines.map((machine, index) => machine.advance(positions[index]!, code));
        const name = `${Math.min(length + 1, min)}${JSON.stringify(moved)}`;
        if (!seen.has(name)) next.push([text + String.fromCodePoint(code), moved]);
        seen.add(name);
      }
    }
    front = next;
  }
  return null;
}
