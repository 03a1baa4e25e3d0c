// An object is read by a `switch` over its fields. Each case ends by guessing that the next key is
// the next declared one, and falls through where it is. Only a wrong guess looks a key up.
import type { ObjectNode } from "@twoway/core/internal";
import { hasWrappedInline, WIDE_ABOVE } from "../../plans/objects.js";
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
  type ReadContext,
} from "../../read/context.js";
import { orNull } from "../wrapper/read.js";
import { assemble } from "./assemble.js";
import { defaultOf, membersOf, slotsOf, type Slot } from "./slots.js";

const AFTER_BRACKET_OR_COMMA = "key = bytes[at + 1] > 32 ? at + 1 : skipSpace(at + 1);";

/** A slot's key with its quotes and colon, where those can be compared byte for byte. */
function announcement(slot: Slot | undefined): string | undefined {
  const key = slot?.keys[0];
  return key !== undefined && isMatchable(key) ? `"${key}":` : undefined;
}

function readSlot({ member, variable }: Slot, outer: ReadContext): Code {
  const context = into(outer, variable);
  if (!member) {
    // A tag of one digit, as most versions are, is passed without a call.
    const isDigit = "bytes[at + 1] === 44 && bytes[at] > 47 && bytes[at] < 58";
    const skip = `${context.program.helper("skipValue")}(at, depth)`;
    return [`${variable} = true;`, `at = ${isDigit} ? at + 1 : ${skip};`];
  }
  const { codec, default: filler } = member.field;
  const value = context.read(codec, context);
  return filler?.onNull
    ? orNull(defaultOf(member, context.program, "depth"), value, context)
    : value;
}

function readCase(slot: Slot, index: number, next: string | undefined, context: ReadContext): Code {
  return [
    `case ${index}: {`,
    `if (${slot.variable} !== ABSENT) ${GIVE_UP}`,
    "if (bytes[at] <= 32) at = bytes[at] === 32 && bytes[at + 1] > 32 ? at + 1 : skipSpace(at);",
    readSlot(slot, context),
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

function readBySwitch(
  node: ObjectNode,
  slots: readonly Slot[],
  undeclared: string,
  context: ReadContext,
): Code {
  const { program } = context;
  const groups = slots.map((slot) => listOf(slot.keys)).join(", ");
  const keys = program.constant("keys", `${program.helper("wordTable")}([${groups}])`);
  const lookUp = (first: boolean): Code => [
    `field = ${program.helper("nextField")}(at, depth, ${first}, ${keys}, ${undeclared}, ${program.reference(node)});`,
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
    slots.map((slot, index) => readCase(slot, index, announcement(slots[index + 1]), context)),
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
  context: ReadContext,
): Code {
  const { program, tagKey } = context;
  const own = into(context, "value");
  const readers = slots.map(({ member }) => {
    const codec = member && bare(member.field.codec);
    const inner = codec?.kind === "nullable" ? codec.inner : codec;
    return inner && hasParts(inner)
      ? asFunction(inner, context.read(inner, own), own)
      : "undefined";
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

function readMembers(node: ObjectNode, context: ReadContext): Code {
  const { program, tagKey } = context;
  const { unknownKeys, rest } = node.settings;
  const { byWireKey, reserved } = node.layout();
  const wide = byWireKey.size > WIDE_ABOVE;
  let count = 0;
  const variable = (): string => (wide ? `slots[${count++}]` : `field${count++}`);
  const tag =
    tagKey === undefined ? [] : [{ keys: [tagKey], variable: variable(), member: undefined }];
  const members = membersOf(node, variable, () => program.name("inline"));
  const slots = [...tag, ...slotsOf(members)];
  const keeps = unknownKeys === "keep";
  const undeclared = keeps ? "kept" : quote(unknownKeys);
  const read = wide
    ? readByTable(node, slots, undeclared, context)
    : readBySwitch(node, slots, undeclared, context);
  const own = into(context, "value");
  const readRest = rest ? asFunction(rest, context.read(rest, own), own) : "undefined";
  program.helper("ABSENT");
  return [
    enter("{"),
    keeps &&
      `const kept = { members: undefined, reserved: ${program.constant("reserved", `new Set(${listOf([...reserved.keys()])})`)}, read: ${readRest} };`,
    hasWrappedInline(node) ? unlessNoted("lastFinding", read, context) : read,
    assemble(members, context, wide),
    keeps && `${program.helper("addKept")}(value, kept);`,
  ];
}

export function readObject(node: ObjectNode, context: ReadContext): Code {
  return readApart(node, "readObject", context, (own) => readMembers(node, own));
}
