import type { EnumNode, Node } from "@twoway/core/internal";
import { isExact, type Entries } from "../../plans/listings.js";
import type { Code } from "../../program/print.js";
import { quote } from "../../program/quote.js";
import { isMatchable, listOf, matches } from "../../read/match.js";
import { GIVE_UP, readApart, readBy, readPlainly, type ReadContext } from "../../read/context.js";

/** Up to this many values are compared one after another. More are looked up. */
const MOST_COMPARED = 8;

function compareEach(entries: Entries, otherwise: Code, { target }: ReadContext): Code {
  const branches = entries.flatMap(({ wire, typed }) => {
    if (typeof wire === "string" && !isMatchable(wire)) return [];
    const spelling = JSON.stringify(wire);
    // Only a digit, a point or an `e` could make the number longer than the one matched.
    const next = `bytes[at + ${spelling.length}]`;
    const ended =
      typeof wire === "number" ? ` && (${next} < 45 || ${next} === 93 || ${next} === 125)` : "";
    const test = matches(spelling) + ended;
    return [`if (${test}) {\n${target} = ${quote(typed)};\nat += ${spelling.length};\n} else `];
  });
  return [`${branches.join("")}{`, otherwise, "}"];
}

function lookUp(entries: Entries, otherwise: Code, context: ReadContext): Code {
  const { program, target } = context;
  const strings = entries.filter(({ wire }) => typeof wire === "string");
  const others = entries.filter(({ wire }) => typeof wire !== "string");
  const groups = strings.map(({ wire }) => listOf([wire])).join(", ");
  const table = program.constant("words", `${program.helper("wordTable")}([${groups}])`);
  const typed = program.constant("typed", listOf(strings.map((entry) => entry.typed)));
  return [
    "const { shift } = reader;",
    `const index = bytes[at] === 34 ? ${program.helper("findWord")}(at, ${table}) : -1;`,
    "if (index >= 0) {",
    `${target} = ${typed}[index];`,
    "at = reader.at;",
    "} else {",
    "reader.shift = shift;",
    compareEach(others.slice(0, MOST_COMPARED * 8), otherwise, context),
    "}",
  ];
}

/** For any spelling but the usual one. Code that does without `node` can serve other codecs too. */
function readUnusual(node: Node, entries: Entries, context: ReadContext): Code {
  const { program } = context;
  const isLenient = node.kind === "enum" && !isExact(node);
  if (isLenient || entries.some(({ wire }) => typeof wire === "number"))
    return readPlainly(node, context);
  const strings = entries.filter(({ wire }) => typeof wire === "string");
  // The word table also finds a string that is written with escapes.
  if (!strings.length || entries.length > MOST_COMPARED) return GIVE_UP;
  const wires = program.constant("wires", listOf(strings.map(({ wire }) => wire)));
  const typed = program.constant("typed", listOf(strings.map((entry) => entry.typed)));
  return readBy(`${program.helper("readAmong")}(at, ${wires}, ${typed})`, context);
}

/** Reads one of some values in its usual spelling, and makes no string. `otherwise` reads the rest. */
export function matchListed(entries: Entries, otherwise: Code, context: ReadContext): Code {
  return (entries.length > MOST_COMPARED ? lookUp : compareEach)(entries, otherwise, context);
}

/** Reads a codec that takes only `entries`. */
export function readListed(node: Node, entries: Entries, context: ReadContext): Code {
  const body = (own: ReadContext): Code =>
    matchListed(entries, readUnusual(node, entries, own), own);
  return entries.length > 1 ? readApart(node, "readEnum", context, body) : body(context);
}

export function readEnum(node: EnumNode, context: ReadContext): Code {
  return readListed(node, node.entries, context);
}
