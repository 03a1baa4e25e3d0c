import { toBase64 } from "@twoway/core/internal";
import { toDouble } from "../numbers/exact.js";
import { searchString } from "../patterns/search.js";
import { admits } from "../shape/admits.js";
import { isTidying, MAX_LENGTH } from "../shape/contents.js";
import { formatFacts } from "../shape/formats/formats.js";
import { leavesOf } from "../shape/leaves.js";
import type { Content, Shape, StringShape } from "../shape/shape.js";
import { makeNumber } from "./numbers.js";
import { makeMatch } from "./patterns.js";
import type { PathRandom } from "./path-random.js";

const WORDS = [
  "amber",
  "birch",
  "cedar",
  "delta",
  "ember",
  "fjord",
  "Grove",
  "Harbor",
  "x",
  "café",
  "42",
];
const YEAR = 31_557_600_000;

function makeWords({ min, max }: StringShape, random: PathRandom): string {
  const count = random.minimal ? 0 : random.below(3) + (random.chance(0.05) ? 0 : 1);
  const words = Array.from({ length: count }, () => random.pick(WORDS)).join(
    random.pick([" ", "-", ""]),
  );
  const filled = words.slice(0, max).trimEnd();
  return filled.padEnd(Math.min(min, MAX_LENGTH), random.minimal ? "a" : random.pick(WORDS));
}

function makeContent(
  content: Content,
  random: PathRandom,
  make: (shape: Shape) => unknown,
): string {
  const [number] = /^(instant|size)$/.test(content.via) ? leavesOf(content.shape) : [];
  if (number?.type !== "number") return content.write(make(content.shape)) ?? "";
  if (content.via === "instant") {
    return content.write(makeNumber(number, random, Date.UTC(2020, 0), 10 * YEAR)) ?? "";
  }
  const least = number.lower ? toDouble(number.lower.at) : 0;
  const length = Math.min(Number(makeNumber(number, random, 0, 16)), least + 64, MAX_LENGTH);
  return toBase64(Uint8Array.from({ length }, () => random.below(256)));
}

const searched = /*#__PURE__*/ new WeakMap<StringShape, string | undefined>();

/**
 * Searches for a string where random tries fail, as for a narrow length range or several patterns.
 */
function search(shape: StringShape): string | undefined {
  if (searched.has(shape)) return searched.get(shape);
  const safe = shape.formats.map((one) => formatFacts(one).safe.at(-1)!);
  const found = searchString({ ...shape, fits: [...shape.patterns, ...safe] }) ?? undefined;
  searched.set(shape, found);
  return found;
}

export function makeString(
  shape: StringShape,
  random: PathRandom,
  make: (shape: Shape) => unknown,
): string {
  const content = shape.contents.find((one) => !isTidying(one));
  if (content) return makeContent(content, random, make);
  const typical = shape.formats.map((one) => formatFacts(one).safe[0]);
  const patterns = [...typical, ...shape.patterns];
  let text = "";
  const turns = shape.min > 10_000 ? 8 : 60;
  for (let turn = 0; turn < turns; turn++) {
    const at = turn ? random.reseeded() : random;
    const pattern = at.pick(patterns);
    const match = (): string =>
      makeMatch(at.pick(patterns)!, at, 5 + Math.min(shape.min, turn * 4));
    text = !pattern ? makeWords(shape, at) : match();
    // A pattern with no anchor may match anywhere in a longer string.
    if (pattern && turn % 4 === 3)
      text = at.pick([text + match(), text.padEnd(shape.min, "a"), text.padStart(shape.min, "a")])!;
    if (admits(shape, text) !== false) return text;
  }
  return search(shape) ?? text;
}
