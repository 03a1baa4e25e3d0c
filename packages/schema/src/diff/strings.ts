import { JSON_NUMBER, PLAIN_DIGITS } from "@twoway/core/internal";
import { searchString } from "../patterns/search.js";
import type { Pattern } from "../patterns/syntax.js";
import { isTidying, MAX_LENGTH } from "../shape/contents.js";
import { formatFacts, impliesFormat } from "../shape/formats/formats.js";
import { leavesOf } from "../shape/leaves.js";
import type { Content, Format, StringShape } from "../shape/shape.js";
import {
  provesCompatible,
  liftToParent,
  type Comparison,
  type SuspectedBreak,
} from "./suspected-break.js";

/** Strings that a tidying step leaves as they are. */
const UNTOUCHED: Readonly<Record<string, RegExp>> = {
  trim: /^(\S([^]*\S)?)?$/,
  lowercase: /^[\0-@[-\x7f]*$/,
  uppercase: /^[\0-`{-\x7f]*$/,
};

const EDGE_CASES = [
  "",
  "a",
  "A",
  " ",
  " a",
  "a ",
  "1",
  "-",
  "a b",
  "é",
  "İ",
  "ß",
  "😀",
  "\n",
  "0.5",
];

/** Patterns that all the writer's strings match. */
function knownPatterns({ patterns, formats, contents }: StringShape): Pattern[] {
  const numerals = contents.flatMap(({ via, shape }) => {
    const [number] = via === "numeral" ? leavesOf(shape) : [];
    return number?.type === "number" ? [number.plain ? PLAIN_DIGITS : JSON_NUMBER] : [];
  });
  return [...patterns, ...formats.map((one) => formatFacts(one).within), ...numerals];
}

/** Clears the message, so that the caller describes the change to the whole string. */
const withoutMessage = (suspect: SuspectedBreak): SuspectedBreak => ({ ...suspect, message: "" });

export interface StringComparison {
  /** Whether the writer's strings surely fit the reader's own lengths, patterns and formats. */
  readonly fits: boolean;
  /** Strings of the writer's that may not fit. */
  readonly likelyValues: readonly string[];
  /** Suspected breaks in the values that the strings encode. */
  readonly inside: readonly SuspectedBreak[];
}

export function edgeStrings({ formats, contents, min, max }: StringShape): string[] {
  // A case-insensitive enum accepts few strings, so its own values are tried in both cases.
  const listed = contents.filter(isTidying).flatMap(({ shape }) => leavesOf(shape).slice(0, 8));
  const recased = listed.flatMap((leaf) =>
    leaf.type === "value" ? [String(leaf.value).toUpperCase(), String(leaf.value)] : [],
  );
  const edgeCases = [
    ...recased,
    ...formats.flatMap((one) => formatFacts(one).edgeCases ?? []),
    ...EDGE_CASES,
  ];
  const lengths = [min, max].filter((length) => length <= 1000);
  return [
    ...edgeCases,
    ...lengths.flatMap((length) => [..." Aİß"].map((letter) => letter.padEnd(length, letter))),
  ];
}

export function compareStrings(
  writer: StringShape,
  reader: StringShape,
  { compare }: Comparison,
): StringComparison {
  const fits = knownPatterns(writer);
  const safe = [...writer.patterns, ...writer.formats.map((one) => formatFacts(one).safe.at(-1)!)];
  const longest = Math.min(
    writer.max,
    ...writer.formats.map((one) => formatFacts(one).max ?? Infinity),
  );
  const likelyValues: string[] = [];
  const inside: SuspectedBreak[] = [];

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
    likelyValues.push(...[sure, found].filter((text) => typeof text === "string"));
    if (wanted.min <= MAX_LENGTH)
      likelyValues.push(..."a1A".split("").map((letter) => letter.repeat(wanted.min)));
    return false;
  }

  const hasPattern = (pattern: Pattern): boolean =>
    fits.some(({ source, flags }) => source === pattern.source && flags === pattern.flags) ||
    hasNone(0, Infinity, pattern);

  function hasFormat(wanted: Format): boolean {
    if (writer.formats.some((own) => impliesFormat(own, wanted))) return true;
    const facts = formatFacts(wanted);
    hasNone(0, Infinity, facts.within);
    const short = facts.max === undefined || hasNone(facts.max + 1, Infinity);
    return short && hasNone(0, Infinity, facts.safe.at(-1));
  }

  function hasContent(content: Content): boolean {
    const numeric = (via: string): string => (via === "numeral" ? "json" : via);
    const own = writer.contents.find(({ via }) => numeric(via) === numeric(content.via));
    if (own) {
      const suspects = compare(own.shape, content.shape);
      if (!isTidying(own) || provesCompatible(suspects)) {
        const worded = own.via === "json" ? suspects : suspects.map(withoutMessage);
        inside.push(...liftToParent(worded, [], (random) => random, own.write));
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
    const suspects = compare({ ...unchecked, contents: [] }, content.shape);
    inside.push(...suspects.map(withoutMessage));
    return untouched.every(Boolean) || onlyShort;
  }

  const verdicts = [
    hasNone(0, reader.min - 1),
    reader.max === Infinity || hasNone(reader.max + 1, Infinity),
    ...reader.patterns.map(hasPattern),
    ...reader.formats.map(hasFormat),
    ...reader.contents.map(hasContent),
  ];
  return { fits: verdicts.every(Boolean), likelyValues, inside };
}
