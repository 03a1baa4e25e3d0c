// A pattern as a nondeterministic finite automaton over code points, so that patterns can be
// compared.
import { hasCharacter, LAST_CODE_POINT, type Characters } from "./characters.js";
import { parsePattern, termsIn, type Pattern, type Term } from "./syntax.js";

interface State {
  /** It reads one of these characters, or passes this anchor, or is free to pass. */
  readonly needs?: Characters | "^" | "$";
  readonly next: number[];
}

/**
 * The states that an automaton may be in after some text. `matches` says whether the text may end
 * there.
 */
export interface StateSet {
  readonly states: readonly number[];
  readonly matches: boolean;
}

export interface Automaton {
  readonly sets: readonly Characters[];
  readonly start: StateSet;
  readonly advance: (from: StateSet, code: number) => StateSet;
}

const MAX_STATES = 5000;

const isRegular = (term: Term): boolean =>
  term.kind !== "look" && term.kind !== "reference" && !(term.kind === "anchor" && term.text[1]);

/** `undefined` if the pattern has a lookaround or a backreference, or is too large. */
export function automatonOf(pattern: Pattern): Automaton | undefined {
  const tree = parsePattern(pattern);
  if (!tree || /[my]/.test(pattern.flags) || ![...termsIn(tree)].every(isRegular)) return undefined;
  const anything: Characters = [[0, LAST_CODE_POINT]];
  // State 0 accepts, whatever text follows.
  const states: State[] = [{ needs: anything, next: [0] }];
  const add = (state: State): number => states.push(state) - 1;

  function build(term: Term, then: number): number {
    if (term.kind === "character") return add({ needs: term.set(), next: [then] });
    if (term.kind === "anchor") return add({ needs: term.text as "^" | "$", next: [then] });
    if (term.kind === "group") return build(term.term, then);
    if (term.kind === "choice") return add({ next: term.terms.map((one) => build(one, then)) });
    if (term.kind === "sequence") return term.terms.reduceRight((to, one) => build(one, to), then);
    if (term.kind !== "repeat") return then;
    let entry = then;
    if (term.max === Infinity) {
      const next = [then];
      entry = add({ next });
      next.push(build(term.term, entry));
    }
    const copies = term.max === Infinity ? term.min : term.max;
    for (let copy = copies; copy > 0 && states.length <= MAX_STATES; copy--) {
      const body = build(term.term, entry);
      entry = add({ next: copy > term.min ? [body, then] : [body] });
    }
    return entry;
  }

  const entries = [build(tree, 0)];
  const root = add({ next: entries });
  entries.push(add({ needs: anything, next: [root] }));
  if (states.length > MAX_STATES) return undefined;

  function reach(from: Iterable<number>, anchors: string): Set<number> {
    const reached = new Set(from);
    for (const index of reached) {
      const { needs = "", next } = states[index]!;
      if (typeof needs === "string" && anchors.includes(needs)) {
        for (const other of next) reached.add(other);
      }
    }
    return reached;
  }

  function position(from: number[], anchors: string): StateSet {
    const reached = reach(from, anchors);
    if (reached.has(0)) return { states: [0], matches: true };
    const readers = [...reached].filter((index) => typeof states[index]!.needs === "object");
    return { states: readers.sort((a, b) => a - b), matches: reach(reached, `${anchors}$`).has(0) };
  }

  function step(from: StateSet, code: number): StateSet {
    const passed = from.states.filter((at) => hasCharacter(states[at]!.needs as Characters, code));
    return position(
      passed.flatMap((at) => states[at]!.next),
      "",
    );
  }

  // Without `u`, a pattern sees a character above U+FFFF as two surrogates.
  const whole = /[uv]/.test(pattern.flags);
  return {
    sets: [...new Set(states.flatMap(({ needs }) => (typeof needs === "object" ? [needs] : [])))],
    start: position([root], "^"),
    advance(from, code) {
      if (whole || code <= 0xffff) return step(from, code);
      const halves = String.fromCodePoint(code);
      return step(step(from, halves.charCodeAt(0)), halves.charCodeAt(1));
    },
  };
}
