// A union is decided before anything is read: by the first byte, and for an object by its tags
// or its keys. Whatever those leave open goes to the union's plain function.
import {
  ARRAY,
  BOOLEAN,
  isSwitch,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  wireTypes,
  type Choice,
  type EnumNode,
  type Node,
  type Scalar,
  type TaggedNode,
  type TagSwitch,
  type UnionNode,
} from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { isMatchable, listOf, matches } from "../../read/match.js";
import { GIVE_UP, readApart, readPlainly, type Place } from "../../read/place.js";
import { NO_TAG } from "../../runtime/read/tags.js";
import { readListed } from "../enum/read.js";
import { wrappersOf } from "../object/slots.js";
import { tellingKeys } from "./telling-keys.js";

type Path = readonly string[];

/** Up to this many tags are compared on the spot, where the tag is an object's first member. */
const MOST_COMPARED = 8;

/** Opens a `switch` on the number of the object's tag among `tags`. */
function switchOnTag(path: Path, tags: readonly Scalar[], { program }: Place): Code {
  const table = program.constant(
    "tags",
    `${program.helper("tagTable")}(${listOf(path)}, ${listOf(tags)})`,
  );
  const search = `${program.helper("findTag")}(at, depth, ${table})`;
  const [key = ""] = path;
  const spelled = [key, ...tags].every((text) => typeof text === "string" && isMatchable(text));
  if (path.length > 1 || !spelled || tags.length > MOST_COMPARED) return `switch (${search}) {`;
  const opening = `{"${key}":`;
  const tag = program.name("tag");
  return [
    `let ${tag} = -1;`,
    `if (${matches(opening)}) {`,
    tags.map((text, index) => {
      const test = matches(`"${text}"`, "at", opening.length);
      return `${index ? "else " : ""}if (${test}) ${tag} = ${index};`;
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

/**
 * Whether a codec reads the key at `path`, and so gives up where it is repeated. The reader goes by
 * the first of two tags and the plain path by the last, so a member that passed over them could differ.
 */
function readsKey(codec: Node, path: Path, unions = 0): boolean {
  const [key, ...rest] = path;
  if (key === undefined) return true;
  const node = wrappersOf(codec).at(-1)!;
  if (node.kind === "union") {
    const takesObjects = (member: Node): boolean => !!(wireTypes(member, "decode") & OBJECT);
    return (
      unions < 4 &&
      node.members.filter(takesObjects).every((member) => readsKey(member, path, unions + 1))
    );
  }
  const field = node.kind === "object" ? node.layout().byWireKey.get(key) : undefined;
  return !!field && readsKey(field.codec, field.inline ? path : rest);
}

/** Reads the one member whose required keys the object has. Among several, `plainly` decides. */
function readByKeys(members: readonly Node[], plainly: Code, place: Place): Code {
  const telling = tellingKeys(members);
  if (!telling) return plainly;
  const { program } = place;
  const groups = telling.keys.map((key) => listOf([key])).join(", ");
  const keys = program.constant("keys", `${program.helper("wordTable")}([${groups}])`);
  const needs = program.constant("needs", listOf(telling.needs));
  const risks = program.constant("risks", listOf(telling.risks));
  return [
    `switch (${program.helper("memberByKeys")}(at, depth, ${keys}, ${needs}, ${risks})) {`,
    casesOf(members, (member) => place.read(member, place)),
    "default: {",
    plainly,
    "}",
    "}",
  ];
}

/** Tags on many levels may multiply the cases. Past this many switches the plain function decides. */
const MOST_SWITCHES = 200;

function readByTags(node: UnionNode, place: Place): Code {
  let switches = 0;
  const plainly = readPlainly(node, place);

  function follow(choice: Choice, found: readonly Path[]): Code {
    if (isSwitch(choice)) return ++switches > MOST_SWITCHES ? plainly : branch(choice, found);
    const [only, other] = choice;
    if (!only || !choice.every((member) => found.every((path) => readsKey(member, path))))
      return plainly;
    return other ? readByKeys(choice, plainly, place) : place.read(only, place);
  }

  function branch(
    { path, aliases, cases, absent, unlisted }: TagSwitch,
    found: readonly Path[],
  ): Code {
    const present = (choice: Choice): Code => follow(choice, [...found, path]);
    return [
      switchOnTag(path, [...cases.keys()], place),
      casesOf([...cases.values()], present),
      `case ${NO_TAG}: {`,
      aliases.length || path.length > 1 ? plainly : follow(absent, found),
      "break;",
      "}",
      "default: {",
      present(unlisted),
      "}",
      "}",
    ];
  }

  return follow(node.choice("decode"), []);
}

/** The values of a union of nothing but literals and exact enums. The first to list one reads it. */
function listedEntries({ members }: UnionNode): EnumNode["entries"] | undefined {
  const entries = new Map<Scalar, EnumNode["entries"][number]>();
  for (const member of members) {
    if (member.kind !== "enum" || member.ignoreCase || member.fallback !== undefined)
      return undefined;
    for (const entry of member.entries)
      if (!entries.has(entry.wire)) entries.set(entry.wire, entry);
  }
  return [...entries.values()];
}

const FIRST_BYTES: readonly (readonly [type: number, test: string])[] = [
  [OBJECT, "bytes[at] === 123"],
  [STRING, "bytes[at] === 34"],
  [ARRAY, "bytes[at] === 91"],
  [NULL, "bytes[at] === 110"],
  [BOOLEAN, "bytes[at] === 116 || bytes[at] === 102"],
  [NUMBER, "bytes[at] < 58"],
];

function readByType(node: UnionNode, place: Place): Code {
  const types = node.members.map((member) => wireTypes(member, "decode"));
  const branches = FIRST_BYTES.flatMap(([type, test]) => {
    const [only, other] = node.members.filter((_, index) => types[index]! & type);
    if (!only) return [];
    if (type === OBJECT) return [[test, readByTags(node, place)] as const];
    return [[test, other ? readPlainly(node, place) : place.read(only, place)] as const];
  });
  return [
    branches.map(([test, code], index) => [`${index ? "} else " : ""}if (${test}) {`, code]),
    `${branches.length ? "} else " : ""}${GIVE_UP}`,
  ];
}

export function readUnion(node: UnionNode, place: Place): Code {
  const entries = listedEntries(node);
  if (entries) return readListed(node, entries, place);
  return readApart(node, "readUnion", place, (own) => readByType(node, own));
}

export function readTagged(node: TaggedNode, place: Place): Code {
  const { key, members, otherwise } = node;
  return readApart(node, "readTagged", place, (own) => [
    switchOnTag([key], [...members.keys()], own),
    casesOf([...members.values()], (member) =>
      wrappersOf(member).at(-1)?.kind === "object"
        ? own.read(member, { ...own, tagKey: key })
        : readPlainly(node, own),
    ),
    otherwise && [`case ${NO_TAG}: {`, own.read(otherwise, own), "break;", "}"],
    "default: {",
    readPlainly(node, own),
    "}",
    "}",
  ]);
}
