// The function that says which member of a union takes a value, for all jobs that take a value.
import {
  ARRAY,
  BOOLEAN,
  isSwitch,
  NULL,
  NUMBER,
  OBJECT,
  OTHER,
  STRING,
  unwrap,
  wireTypes,
  type Direction,
  type Node,
  type TagSwitch,
  type UnionNode,
} from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { quote } from "../../program/quote.js";
import { directionOf, type Site } from "../../transform/site.js";
import { isAmong } from "../enum/transform.js";
import { objectUnder } from "../object/shape.js";
import { typedTypes } from "./typed-types.js";

/** Whether a member fits only objects that have this very key, so that it checks the tag again. */
function requiresKey(member: Node, key: string, direction: Direction): boolean {
  const decoding = direction === "decode";
  const codec = unwrap(member);
  const readsValue =
    decoding || codec.kind === "object" || (codec.kind === "convert" && codec.conversion.Class);
  const fields = (readsValue && objectUnder(member)?.layout().fields) || [];
  const field = fields.find(({ name, wireName }) => (decoding ? wireName : name) === key);
  return !!field && !field.optional && !field.default && !field.inline && !field.marks.aliases;
}

/** A guess from one bare read, which is slow to check here and quick for the member. */
function byFirstTag(node: UnionNode, { path, cases }: TagSwitch, site: Site): Code {
  const [key = ""] = path;
  const lines = [...cases].flatMap(([tag, choice]) => {
    const [member, other] = isSwitch(choice) ? [] : choice;
    const sure = member && !other && requiresKey(member, key, directionOf(site));
    return sure ? `case ${quote(tag)}: return ${node.members.indexOf(member)};` : [];
  });
  return path.length === 1 && lines.length > 0 && [`switch (value[${quote(key)}]) {`, lines, "}"];
}

/** Among candidates of one type the first that fits wins, and listed values say so at once. */
function firstFitting(node: UnionNode, candidates: readonly Node[], site: Site): Code {
  const [first, ...rest] = candidates;
  if (!first) return "return -1;";
  const pick = `return ${node.members.indexOf(first)};`;
  if (!rest.length) return pick;
  const decoding = site.mode === "decode";
  if (first.kind !== "enum" || (decoding && (first.ignoreCase || first.fallback !== undefined))) {
    return "return -1;";
  }
  const values = first.entries.map(({ wire, typed }) => (decoding ? wire : typed));
  return [`if (${isAmong("value", values, site)}) ${pick}`, firstFitting(node, rest, site)];
}

function pickBody(node: UnionNode, site: Site): Code {
  const { program } = site;
  const direction = directionOf(site);
  const choice = node.choice(direction);
  const taking = (type: number, members = node.members): Node[] =>
    members.filter(
      (member) =>
        (direction === "decode" ? wireTypes(member, direction) : typedTypes(member)) & type,
    );
  const branch = (condition: string, type: number): Code =>
    taking(type).length > 0 && [`if (${condition}) {`, firstFitting(node, taking(type), site), "}"];

  const isObject = `${program.helper("isObject")}(value)`;
  const untagged = isSwitch(choice) ? [] : taking(OBJECT, choice);
  const byTags = `${program.helper("memberByTags")}(${program.reference(node)}, ${quote(direction)}, value, call)`;
  return [
    isSwitch(choice) && [
      'if (typeof value === "object" && value !== null) {',
      byFirstTag(node, choice, site),
      "}",
    ],
    branch('typeof value === "string"', STRING),
    branch('typeof value === "number"', NUMBER),
    branch('typeof value === "boolean"', BOOLEAN),
    branch("value === null", NULL),
    branch("Array.isArray(value)", ARRAY),
    `if (${isObject}) return ${untagged.length === 1 ? node.members.indexOf(untagged[0]!) : byTags};`,
    branch('typeof value === "object" && value !== null && !Array.isArray(value)', OTHER),
    "return -1;",
  ];
}

/** An expression for the index of the member that takes `value`, or -1 where the plain path decides. */
export function pickMember(node: UnionNode, site: Site): string {
  const name = site.program.functionFor(
    node,
    "pickMember",
    "value, call",
    () => pickBody(node, site),
    directionOf(site),
  );
  return `${name}(value, call)`;
}
