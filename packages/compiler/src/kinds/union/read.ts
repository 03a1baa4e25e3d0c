import {
  ARRAY,
  BOOLEAN,
  NULL,
  NUMBER,
  OBJECT,
  SECRET,
  STRING,
  traitsOf,
  type Scalar,
  type TaggedNode,
  type UnionNode,
} from "@twoway/core/internal";
import { decisionOf, listedEntries, skipsTag, type Decision } from "../../plans/read-union.js";
import type { Code } from "../../program/print.js";
import { isMatchable, listOf, matches } from "../../read/match.js";
import {
  GIVE_UP,
  readApart,
  readPlainly,
  unlessNoted,
  type ReadContext,
} from "../../read/context.js";
import { NO_TAG } from "../../runtime/read/tags.js";
import { matchListed, readListed } from "../enum/read.js";

type Path = readonly string[];

/** Up to this many tags are compared in line, where the tag is an object's first member. */
const MOST_COMPARED = 8;

/** Opens a `switch` on the number of the object's tag among `tags`. Those before `firstLikely` are never compared in line. */
function switchOnTag(
  path: Path,
  tags: readonly Scalar[],
  { program }: ReadContext,
  firstLikely = 0,
): Code {
  const table = program.constant(
    "tags",
    `${program.helper("tagTable")}(${listOf(path)}, ${listOf(tags)})`,
  );
  const search = `${program.helper("findTag")}(at, depth, ${table})`;
  const [key = ""] = path;
  const likely = tags.slice(firstLikely);
  const spelled = [key, ...likely].every((text) =>
    typeof text === "string" ? isMatchable(text) : Number.isSafeInteger(text),
  );
  if (path.length > 1 || !spelled || likely.length > MOST_COMPARED) return `switch (${search}) {`;
  const opening = `{"${key}":`;
  const tag = program.name("tag");
  return [
    `let ${tag} = -1;`,
    `if (${matches(opening)}) {`,
    likely.map((text, index) => {
      const test = matches(
        typeof text === "string" ? `"${text}"` : `${text},`,
        "at",
        opening.length,
      );
      return `${index ? "else " : ""}if (${test}) ${tag} = ${firstLikely + index};`;
    }),
    "}",
    `switch (${tag} < 0 ? ${search} : ${tag}) {`,
  ];
}

/** One case for each outcome, with the numbers of all the tags that lead to it. */
function casesOf<Outcome>(outcomes: readonly Outcome[], read: (outcome: Outcome) => Code): Code {
  const labels = new Map<Outcome, string>();
  outcomes.forEach((outcome, index) =>
    labels.set(outcome, `${labels.get(outcome) ?? ""}case ${index}: `),
  );
  return [...labels].map(([outcome, label]) => [`${label}{`, read(outcome), "break;", "}"]);
}

/** Reads the one member whose required keys the object has. Among several, `plainly` decides. */
function readByKeys(
  { members, distinguishing }: Decision & { by: "keys" },
  plainly: Code,
  context: ReadContext,
): Code {
  const { program } = context;
  const groups = distinguishing.keys.map((key) => listOf([key])).join(", ");
  const keys = program.constant("keys", `${program.helper("wordTable")}([${groups}])`);
  const needs = program.constant("needs", listOf(distinguishing.needs));
  const risks = program.constant("risks", listOf(distinguishing.risks));
  return [
    `switch (${program.helper("memberByKeys")}(at, depth, ${keys}, ${needs}, ${risks})) {`,
    // After an issue, the plain path might report on another member.
    casesOf(members, (member) =>
      unlessNoted("lastFinding", context.read(member, context), context),
    ),
    "default: {",
    plainly,
    "}",
    "}",
  ];
}

function readDecided(decision: Decision, plainly: Code, context: ReadContext): Code {
  if (decision.by === "plain") return plainly;
  if (decision.by === "member") return context.read(decision.member, context);
  if (decision.by === "list") return matchListed(decision.entries, plainly, context);
  if (decision.by === "first")
    return unlessNoted("lastFinding", context.read(decision.member, context), context);
  if (decision.by === "keys") return readByKeys(decision, plainly, context);
  const read = (next: Decision): Code => readDecided(next, plainly, context);
  return [
    switchOnTag(decision.path, decision.tags, context),
    casesOf(decision.cases, read),
    `case ${NO_TAG}: {`,
    read(decision.absent),
    "break;",
    "}",
    "default: {",
    read(decision.unlisted),
    "}",
    "}",
  ];
}

const FIRST_BYTES: readonly (readonly [type: number, test: string])[] = [
  [OBJECT, "bytes[at] === 123"],
  [STRING, "bytes[at] === 34"],
  [ARRAY, "bytes[at] === 91"],
  [NULL, "bytes[at] === 110"],
  [BOOLEAN, "bytes[at] === 116 || bytes[at] === 102"],
  [NUMBER, "bytes[at] < 58"],
];

function readByType(node: UnionNode, context: ReadContext): Code {
  const plainly = readPlainly(node, context);
  const branches = FIRST_BYTES.flatMap(([type, test]) => {
    const decision = decisionOf(node, type);
    return decision ? [[test, readDecided(decision, plainly, context)] as const] : [];
  });
  return [
    branches.map(([test, code], index) => [`${index ? "} else " : ""}if (${test}) {`, code]),
    `${branches.length ? "} else " : ""}${GIVE_UP}`,
  ];
}

export function readUnion(node: UnionNode, context: ReadContext): Code {
  const entries = listedEntries(node);
  if (entries) return readListed(node, entries, context);
  return readApart(node, "readUnion", context, (own) =>
    traitsOf(node) & SECRET
      ? unlessNoted("lastFinding", readByType(node, own), own)
      : readByType(node, own),
  );
}

export function readTagged(node: TaggedNode, context: ReadContext): Code {
  const { key, members, otherwise, versions } = node;
  return readApart(node, "readTagged", context, (own) => [
    switchOnTag([key], [...members.keys()], own, versions ? members.size - 1 : 0),
    casesOf([...members.values()], (member) =>
      skipsTag(member) ? own.read(member, { ...own, tagKey: key }) : readPlainly(node, own),
    ),
    otherwise && [`case ${NO_TAG}: {`, own.read(otherwise, own), "break;", "}"],
    "default: {",
    readPlainly(node, own),
    "}",
    "}",
  ]);
}
