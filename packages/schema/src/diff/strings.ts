import { JSON_NUMBER, PLAIN_DIGITS } from "@twoway/core/internal";
import { searchString } from "../patterns/search.js";
import type { Pattern } from "../patterns/syntax.js";
import { isTidying, LONGEST } from "../shape/contents.js";
import { FORMATS } from "../shape/formats.js";
import { leavesOf } from "../shape/leaves.js";
import type { Content, StringShape } from "../shape/shape.js";
import { isProof, within, type Comparison, type Doubt } from "./doubt.js";

/** Strings that a tidying step leaves as they are. */
const UNTOUCHED: Readonly<Record<string, RegExp>> = {
  trim: /^(\S([^]*\S)?)?$/,
  lowercase: /^[\0-@[-\x7f]*$/,
};

const ODD = ["", "a", "A", " ", " a", "a ", "1", "-", "a b", "é", "İ", "😀", "\n", "0.5"];

/** Patterns that all the writer's strings match. */
function knownPatterns({ patterns, formats, contents }: StringShape): Pattern[] {
  const numerals = contents.flatMap(({ via, shape }) => {
    const [number] = via === "numeral" ? leavesOf(shape) : [];
    return number?.type === "number" ? [number.plain ? PLAIN_DIGITS : JSON_NUMBER] : [];
  });
  return [...patterns, ...formats.flatMap(({ name }) => FORMATS[name]?.within ?? []), ...numerals];
}

/** The string as a whole is what changed, and the caller has the words for that. */
const unworded = (doubt: Doubt): Doubt => ({ ...doubt, message: "" });

export interface StringComparison {
  /** Whether the writer's strings surely fit the reader's own lengths, patterns and formats. */
  readonly fits: boolean;
  /** Strings that may not. */
  readonly guesses: readonly string[];
  /** Doubts about what the strings hold. */
  readonly inside: readonly Doubt[];
}

export function oddStrings({ formats, contents, min, max }: StringShape): string[] {
  // Where a value is listed whatever its case, few other strings are accepted.
  const listed = contents.filter(isTidying).flatMap(({ shape }) => leavesOf(shape).slice(0, 8));
  const recased = listed.flatMap((leaf) =>
    leaf.type === "value" ? [String(leaf.value).toUpperCase(), String(leaf.value)] : [],
  );
  const odd = [...recased, ...formats.flatMap(({ name }) => FORMATS[name]?.odd ?? []), ...ODD];
  const lengths = [min, max].filter((length) => length <= 1000);
  return [
    ...odd,
    ...lengths.flatMap((length) => [..." Aİ"].map((letter) => letter.padEnd(length, letter))),
  ];
}

export function compareStrings(
  writer: StringShape,
  reader: StringShape,
  { compare }: Comparison,
): StringComparison {
  const fits = knownPatterns(writer);
  const safe = [
    ...writer.patterns,
    ...writer.formats.flatMap(({ name }) => FORMATS[name]?.safe.at(-1) ?? []),
  ];
  const longest = Math.min(
    writer.max,
    ...writer.formats.map(({ name }) => FORMATS[name]?.max ?? Infinity),
  );
  const guesses: string[] = [];
  const inside: Doubt[] = [];

  /** Whether the writer surely has no string of such a length that misses the pattern. */
  function hasNone(min: number, max: number, misses?: Pattern): boolean {
    const wanted = {
      min: Math.max(min, writer.min),
      max: Math.min(max, longest),
      ...(misses && { misses }),
    };
    if (wanted.min > wanted.max) return true;
    const found = fits.length || misses ? searchString({ ...wanted, fits }) : undefined;
    if (found === null) return true;
    const sure = writer.formats.length ? searchString({ ...wanted, fits: safe }) : undefined;
    guesses.push(...[sure, found].filter((text) => typeof text === "string"));
    if (wanted.min <= LONGEST)
      guesses.push(..."a1A".split("").map((letter) => letter.repeat(wanted.min)));
    return false;
  }

  const hasPattern = (pattern: Pattern): boolean =>
    fits.some(({ source, flags }) => source === pattern.source && flags === pattern.flags) ||
    hasNone(0, Infinity, pattern);

  function hasFormat(wanted: string): boolean {
    if (
      writer.formats.some(({ name }) => name === wanted || FORMATS[name]?.implies?.includes(wanted))
    )
      return true;
    const facts = FORMATS[wanted];
    if (!facts) return false;
    hasNone(0, Infinity, facts.within);
    const short = facts.max === undefined || hasNone(facts.max + 1, Infinity);
    return short && hasNone(0, Infinity, facts.safe.at(-1));
  }

  function hasContent(content: Content): boolean {
    const numeric = (via: string): string => (via === "numeral" ? "json" : via);
    const own = writer.contents.find(({ via }) => numeric(via) === numeric(content.via));
    if (own) {
      const doubts = compare(own.shape, content.shape);
      if (!isTidying(own) || isProof(doubts)) {
        const worded = own.via === "json" ? doubts : doubts.map(unworded);
        inside.push(...within(worded, [], (spot) => spot, own.write));
        return true;
      }
    }
    if (!isTidying(content)) return false;
    const { checks: _, ...unchecked } = writer;
    const untouched = content.via.split(" ").map((step) => hasNone(0, Infinity, UNTOUCHED[step]));
    const [leaf] = leavesOf(content.shape);
    // Trimming only shortens a string.
    const onlyShort =
      content.via === "trim" &&
      leaf?.type === "string" &&
      !leaf.min &&
      !leaf.patterns.length &&
      !leaf.formats.length;
    const doubts = compare({ ...unchecked, contents: [] }, content.shape);
    inside.push(...doubts.map(unworded));
    return untouched.every(Boolean) || onlyShort;
  }

  const verdicts = [
    hasNone(0, reader.min - 1),
    reader.max === Infinity || hasNone(reader.max + 1, Infinity),
    ...reader.patterns.map(hasPattern),
    ...reader.formats.map(({ name }) => hasFormat(name)),
    ...reader.contents.map(hasContent),
  ];
  return { fits: verdicts.every(Boolean), guesses, inside };
}
