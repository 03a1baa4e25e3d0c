// An object is read by a `switch` over its fields. Each case ends by guessing that the next key is
// the next declared one, and falls through where it is. Only a wrong guess looks a key up.
import type { ObjectNode } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import { quote } from "../../program/quote.js";
import { isMatchable, listOf, matches } from "../../read/match.js";
import { enter, GIVE_UP, into, readApart, SKIP_SPACE, type Place } from "../../read/place.js";
import { orNull } from "../wrapper/read.js";
import { assemble } from "./assemble.js";
import { defaultOf, membersOf, slotsOf, type Slot } from "./slots.js";

/** Engines optimise a huge function late or never, so a wider object is read in parts of this size. */
const WIDEST = 24;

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

/** The `switch` over the slots from `start` to `end`. It leaves `at` just after a value. */
function readRun(slots: readonly Slot[], start: number, end: number, place: Place): Code {
  const cases = slots.slice(start, end).map((slot, offset) => {
    const index = start + offset;
    const next = index + 1 < end ? announcement(slots[index + 1]) : undefined;
    return [
      `// ${quote(slot.keys[0])}`,
      `case ${index}: {`,
      `if (${slot.variable} !== ABSENT) ${GIVE_UP}`,
      SKIP_SPACE,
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
  });
  return ["switch (field) {", cases, "}"];
}

function readInParts(node: ObjectNode, slots: readonly Slot[], place: Place): Code {
  const cases: Code[] = [];
  for (let start = 0; start < slots.length; start += WIDEST) {
    const body = (): Code => [
      "const { bytes, view } = reader;",
      "let key;",
      readRun(slots, start, Math.min(start + WIDEST, slots.length), place),
      "return at;",
    ];
    const variant = `${start} ${quote(place.tagKey)}`;
    const part = place.program.functionFor(
      node,
      "readPart",
      "at, depth, field, slots",
      body,
      variant,
    );
    cases.push(`case ${start / WIDEST}: at = ${part}(at, depth, field, slots); break;`);
  }
  return [`switch ((field / ${WIDEST}) | 0) {`, cases, "}"];
}

function readMembers(node: ObjectNode, place: Place): Code {
  const { program, tagKey } = place;
  const { unknownKeys } = node.settings;
  const wide = node.layout().byWireKey.size > WIDEST;
  let count = 0;
  const variable = (): string => (wide ? `slots[${count++}]` : `field${count++}`);
  const tag =
    tagKey === undefined ? [] : [{ keys: [tagKey], variable: variable(), member: undefined }];
  const members = membersOf(node, variable, () => program.name("inline"));
  const slots = [...tag, ...slotsOf(members)];

  const groups = slots.map((slot) => listOf(slot.keys)).join(", ");
  const keys = program.constant("keys", `${program.helper("wordTable")}([${groups}])`);
  const undeclared = unknownKeys === "keep" ? "kept" : quote(unknownKeys);
  const lookUp = (first: boolean): Code => [
    `field = ${program.helper("nextField")}(at, depth, ${first}, ${keys}, ${undeclared});`,
    "at = reader.at;",
  ];
  const first = announcement(slots[0]);
  const absent = program.helper("ABSENT");
  return [
    enter("{"),
    wide
      ? `const slots = ${program.constant("blank", `Array.from({ length: ${count} }, () => ${absent})`)}.slice();`
      : slots.map((slot) => `let ${slot.variable} = ${absent};`),
    unknownKeys === "keep" &&
      `const kept = { members: {}, reserved: ${program.reference(node, "layout", "reserved")} };`,
    "let field = 0;",
    `let ${AFTER_BRACKET_OR_COMMA}`,
    first
      ? [`if (${matches(first, "key")}) at = key + ${first.length};`, "else {", lookUp(true), "}"]
      : lookUp(true),
    "while (field >= 0) {",
    wide ? readInParts(node, slots, place) : readRun(slots, 0, slots.length, place),
    "if (bytes[at] === 125) {",
    "at++;",
    "break;",
    "}",
    lookUp(false),
    "}",
    assemble(members, place),
    unknownKeys === "keep" && `${program.helper("addKept")}(value, kept);`,
  ];
}

export function readObject(node: ObjectNode, place: Place): Code {
  return readApart(node, "readObject", place, (own) => readMembers(node, own));
}
