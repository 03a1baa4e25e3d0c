// An object is read by a `switch` over its fields. Each case ends by guessing that the next key is
// the next declared one, and falls through where it is. Only a wrong guess looks a key up.
import type { ObjectNode } from "@twoway/core/internal";
import { hasWrappedInline } from "../../plans/objects.js";
import { bare, hasParts } from "../../plans/wrappers.js";
import type { Code } from "../../program/print.js";
import { quote } from "../../program/quote.js";
import { isMatchable, listOf, matches } from "../../read/match.js";
import {
  asFunction,
  enter,
  GIVE_UP,
  into,
  readApart,
  unlessNoted,
  type Place,
} from "../../read/place.js";
import { orNull } from "../wrapper/read.js";
import { assemble } from "./assemble.js";
import { defaultOf, membersOf, slotsOf, type Slot } from "./slots.js";

/** Engines optimise a huge function late or never, so an object with more fields is read by a table. */
const WIDEST = 12;

const AFTER_BRACKET_OR_COMMA = "key = bytes[at + 1] > 32 ? at + 1 : skipSpace(at + 1);";

/** The bytes that announce a slot's value, where they can be compared. */
function announcement(slot: Slot | undefined): string | undefined {
  const key = slot?.keys[0];
  return key !== undefined && isMatchable(key) ? `"${key}":` : undefined;
}

function readSlot({ member, variable }: Slot, outer: Place): Code {
  const place = into(outer, variable);
  if (!member)
    return [`${variable} = true;`, `at = ${place.program.helper("skipValue")}(at, depth);`];
  const { codec, default: filler } = member.field;
  const value = place.read(codec, place);
  return filler?.onNull ? orNull(defaultOf(member, place.program, "depth"), value, place) : value;
}

function readCase(slot: Slot, index: number, next: string | undefined, place: Place): Code {
  return [
    `case ${index}: {`,
    `if (${slot.variable} !== ABSENT) ${GIVE_UP}`,
    "if (bytes[at] <= 32) at = bytes[at] === 32 && bytes[at + 1] > 32 ? at + 1 : skipSpace(at);",
    readSlot(slot, place),
    next
      ? [
          "if (bytes[at] !== 44) break;",
          AFTER_BRACKET_OR_COMMA,
          `if (!(${matches(next, "key")})) break;`,
          `at = key + ${next.length};`,
        ]
      : "break;",
    "}",
  ];
}

function readBySwitch(slots: readonly Slot[], undeclared: string, place: Place): Code {
  const { program } = place;
  const groups = slots.map((slot) => listOf(slot.keys)).join(", ");
  const keys = program.constant("keys", `${program.helper("wordTable")}([${groups}])`);
  const lookUp = (first: boolean): Code => [
    `field = ${program.helper("nextField")}(at, depth, ${first}, ${keys}, ${undeclared});`,
    "at = reader.at;",
  ];
  const first = announcement(slots[0]);
  return [
    slots.map((slot) => `let ${slot.variable} = ABSENT;`),
    "let field = 0;",
    `let ${AFTER_BRACKET_OR_COMMA}`,
    first
      ? [`if (${matches(first, "key")}) at = key + ${first.length};`, "else {", lookUp(true), "}"]
      : lookUp(true),
    "while (field >= 0) {",
    "switch (field) {",
    slots.map((slot, index) => readCase(slot, index, announcement(slots[index + 1]), place)),
    "}",
    "if (bytes[at] === 125) {",
    "at++;",
    "break;",
    "}",
    lookUp(false),
    "}",
  ];
}

/** The table reader walks the members, and calls generated code for those that have parts. */
function readByTable(
  node: ObjectNode,
  slots: readonly Slot[],
  undeclared: string,
  place: Place,
): Code {
  const { program, tagKey } = place;
  const own = into(place, "value");
  const readers = slots.map(({ member }) => {
    const codec = member && bare(member.field.codec);
    const inner = codec?.kind === "nullable" ? codec.inner : codec;
    return inner && hasParts(inner) ? asFunction(inner, place.read(inner, own), own) : "undefined";
  });
  const table = `${program.helper("membersTable")}(${program.reference(node)}, ${quote(tagKey)})`;
  const args = [
    program.constant("table", table),
    program.constant("readers", `[${readers.join(", ")}]`),
  ];
  return [
    `const slots = ${program.helper("readMembers")}(at, depth, ${args.join(", ")}, ${undeclared});`,
    "at = reader.at;",
  ];
}

function readMembers(node: ObjectNode, place: Place): Code {
  const { program, tagKey } = place;
  const { unknownKeys } = node.settings;
  const { byWireKey, reserved } = node.layout();
  const wide = byWireKey.size > WIDEST;
  let count = 0;
  const variable = (): string => (wide ? `slots[${count++}]` : `field${count++}`);
  const tag =
    tagKey === undefined ? [] : [{ keys: [tagKey], variable: variable(), member: undefined }];
  const members = membersOf(node, variable, () => program.name("inline"));
  const slots = [...tag, ...slotsOf(members)];
  const keeps = unknownKeys === "keep";
  const undeclared = keeps ? "kept" : quote(unknownKeys);
  const read = wide
    ? readByTable(node, slots, undeclared, place)
    : readBySwitch(slots, undeclared, place);
  program.helper("ABSENT");
  return [
    enter("{"),
    keeps &&
      `const kept = { members: {}, reserved: ${program.constant("reserved", `new Set(${listOf([...reserved])})`)} };`,
    hasWrappedInline(node) ? unlessNoted("lastFinding", read, place) : read,
    assemble(members, place, wide),
    keeps && `${program.helper("addKept")}(value, kept);`,
  ];
}

export function readObject(node: ObjectNode, place: Place): Code {
  return readApart(node, "readObject", place, (own) => readMembers(node, own));
}
