// Makes a string that probably matches a pattern. Lookarounds are not enforced, so the caller
// checks.
import { hasCharacter, READABLE, type Characters } from "../patterns/characters.js";
import { parsePattern, type Pattern, type Term } from "../patterns/syntax.js";
import type { PathRandom } from "./path-random.js";

const trees = /*#__PURE__*/ new WeakMap<Pattern, Term | undefined>();
const readable = /*#__PURE__*/ new WeakMap<Characters, string[]>();

function makeCharacter(set: Characters, random: PathRandom): string {
  let letters = readable.get(set);
  if (!letters) {
    letters = [...READABLE].filter((letter) => hasCharacter(set, letter.charCodeAt(0)));
    readable.set(set, letters);
  }
  if (letters.length && (random.minimal || random.chance(0.9))) {
    return (random.minimal ? letters[0] : random.pick(letters))!;
  }
  const visible = set.filter(([first, last]) => last >= 0x20 && first < 0x7f);
  const [first, last] = random.pick(visible.length ? visible : set) ?? [0, -1];
  if (last < first) return "";
  const [from, to] = visible.length ? [Math.max(first, 0x20), Math.min(last, 0x7e)] : [first, last];
  return String.fromCodePoint(from + random.below(Math.min(to - from + 1, 64)));
}

/** `stretch` is the most that a repeat adds to its least count. */
export function makeMatch(pattern: Pattern, random: PathRandom, stretch: number): string {
  if (!trees.has(pattern)) trees.set(pattern, parsePattern(pattern));
  const captured = new Map<string, string>();
  let budget = 100_000;

  function make(term: Term): string {
    switch (term.kind) {
      case "character":
        return makeCharacter(term.set(), random);
      case "sequence":
        return term.terms.map(make).join("");
      case "choice":
        return make(random.minimal ? term.terms[0]! : random.pick(term.terms)!);
      case "repeat": {
        const more = random.minimal ? 0 : random.below(Math.min(term.max - term.min, stretch) + 1);
        let text = "";
        for (let count = term.min + more; count > 0 && budget-- > 0; count--)
          text += make(term.term);
        return text;
      }
      case "group": {
        const text = make(term.term);
        for (const name of term.names) captured.set(name, text);
        return text;
      }
      case "reference":
        return captured.get(term.name) ?? "";
      case "look":
        // A positive lookaround can be met by writing out its own match, if nothing after it
        // conflicts.
        return term.opening.endsWith("=") && random.chance(0.5) ? make(term.term) : "";
      case "anchor":
        return "";
    }
  }

  const tree = trees.get(pattern);
  return tree ? make(tree) : "";
}
