import { expect, test } from "vitest";
import { Random } from "../../../core/src/testing/random.js";
import { automatonOf } from "./automaton.js";
import { portablePattern } from "./portable.js";
import { searchString } from "./search.js";

const ATOMS = [
  "a",
  "B",
  "k",
  ".",
  "\\d",
  "\\w",
  "\\S",
  "[^a]",
  "[a-c]",
  "[^]",
  "😀",
  "\\n",
  "\\.",
  "^",
  "$",
];
const LETTERS = ["a", "A", "b", "B", "k", "\u212a", "1", ".", "\n", " ", "😀", "\ud83d"];

function randomSource(random: Random, depth: number): string {
  const part = (): string => {
    const atom =
      depth && random.chance(0.3)
        ? `(${randomSource(random, depth - 1)}|${randomSource(random, depth - 1)})`
        : random.pick(ATOMS);
    return /^[$^]$/.test(atom)
      ? atom
      : atom + random.pick(["", "", "*", "+", "?", "{2}", "{1,2}?"]);
  };
  return random.several(3, part).join("");
}

function forRandomPatterns(
  flagSets: string[],
  check: (pattern: RegExp, texts: string[], random: Random) => void,
): void {
  for (let seed = 0; seed < 400; seed++) {
    const random = new Random(seed);
    const source = randomSource(random, 1);
    const texts = Array.from({ length: 40 }, () =>
      random.several(4, () => random.pick(LETTERS)).join(""),
    );
    check(
      new RegExp(random.chance(0.6) ? `^${source}$` : source, random.pick(flagSets)),
      texts,
      random,
    );
  }
}

test("a pattern's machine matches what the engine does", () => {
  forRandomPatterns(["", "u", "i", "iu", "s"], (pattern, texts) => {
    const { start, advance } = automatonOf(pattern)!;
    for (const text of texts) {
      const end = [...text].reduce(
        (position, letter) => advance(position, letter.codePointAt(0)!),
        start,
      );
      expect(end.matches, `${pattern} on ${JSON.stringify(text)}`).toBe(pattern.test(text));
    }
  });
});

test("a search finds a string that tells two patterns apart, where there is one", () => {
  forRandomPatterns(["", "u", "i"], (pattern, texts, random) => {
    const misses = new RegExp(randomSource(random, 1), random.pick(["", "u"]));
    const tells = (text: string) => pattern.test(text) && !misses.test(text);
    const found = searchString({ fits: [pattern], misses, min: 0, max: Infinity });
    if (found === null) expect(texts.filter(tells), `${pattern} ${misses}`).toEqual([]);
    else if (!/[\ud800-\udfff]/.test(found!))
      expect(tells(found!), `${pattern} ${misses}`).toBe(true);
  });
});

test("a pattern for JSON Schema matches at least what the codec's does", () => {
  let said = 0;
  forRandomPatterns(["", "i", "iu", "ms", "mu", "yu"], (pattern, texts) => {
    const portable = portablePattern(pattern);
    if (portable === undefined) return;
    said++;
    for (const text of texts) {
      // The engine looks behind from the middle of a pair, which only ever adds matches.
      if (pattern.multiline && text.includes("😀") && !new RegExp(pattern).test(text)) continue;
      const shown = `${pattern} as ${portable} on ${JSON.stringify(text)}`;
      expect(new RegExp(portable, "u").test(text), shown).toBe(new RegExp(pattern).test(text));
    }
  });
  expect(said).toBeGreaterThan(250);
});

test.each([/^.+.+$/, /^\S+\s*\S+$/, /^(.+){2}$/, /^.+(?=.+)/, /^(a?.+|b)(.+)$/, /^.+\B.*$/])(
  "%s may take the halves of one character apart, and is left out",
  (pattern) => {
    expect(pattern.test("😀")).toBe(true);
    expect(portablePattern(pattern)).toBeUndefined();
  },
);

test.each([/^\S+@\S+\.\S+$/, /^(?=.*[a-z])(?=.*\d).+$/, /^([^/]+\/)*[^/]+$/, /^.+.*$/])(
  "%s keeps characters whole, and is kept",
  (pattern) => expect(portablePattern(pattern)).toBeDefined(),
);
