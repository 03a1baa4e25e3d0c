// Makes the object, once the reader has been through all of its members.
import { CALLBACK, DEFERRED, type ResolvedField } from "@twoway/core/internal";
import { isRequired, MOST_STORED } from "../../plans/objects.js";
import { wrappersOf } from "../../plans/wrappers.js";
import type { Code } from "../../program/print.js";
import { quote, quoteKey } from "../../program/quote.js";
import { listOf } from "../../read/match.js";
import { GIVE_UP, into, type ReadContext } from "../../read/context.js";
import { convert } from "../convert/read.js";
import { applyRules } from "../rules/read.js";
import { defaultOf, slotsOf, type FieldVariable } from "./slots.js";

/** One object literal for each set of optional fields is fastest, while all of them together stay small. */
const MOST_ENTRIES = 200;

/** A callback may give `undefined`, which leaves an optional field out. */
const mayBeUndefined = ({ codec }: ResolvedField): boolean =>
  !!(codec.traits & (CALLBACK | DEFERRED));

function isPresent({ field, variable }: FieldVariable): string {
  return `${variable} !== ABSENT${mayBeUndefined(field) ? ` && ${variable} !== undefined` : ""}`;
}

function literal(members: readonly FieldVariable[], { target }: ReadContext): Code {
  const entries = members.map(({ field, variable }) => `${quoteKey(field.name)}: ${variable},`);
  return entries.length ? [`${target} = {`, entries, "};"] : `${target} = {};`;
}

function literals(
  members: readonly FieldVariable[],
  open: readonly FieldVariable[],
  context: ReadContext,
): Code {
  const [next, ...later] = open;
  if (!next) return literal(members, context);
  const without = members.filter((member) => member !== next);
  return [
    `if (${isPresent(next)}) {`,
    literals(members, later, context),
    "} else {",
    literals(without, later, context),
    "}",
  ];
}

function store(member: FieldVariable, { program, target }: ReadContext): Code {
  const { name, optional } = member.field;
  const careful = `${program.helper("setOwn")}(${target}, ${quote(name)}, ${member.variable});`;
  // The optimiser folds the test away.
  const statement = /^\d/.test(name)
    ? careful
    : [
        `if (${quote(name)} in Object.prototype) ${careful}`,
        `else ${target}[${quote(name)}] = ${member.variable};`,
      ];
  return optional ? [`if (${isPresent(member)}) {`, statement, "}"] : statement;
}

function storeAll(members: readonly FieldVariable[], { program, target }: ReadContext): Code {
  const names = program.constant("names", listOf(members.map(({ field }) => field.name)));
  const values = members.map(({ field, variable }) =>
    field.optional && mayBeUndefined(field)
      ? `${variable} === undefined ? ABSENT : ${variable}`
      : variable,
  );
  return `${program.helper("setPresent")}(${target}, ${names}, [${values.join(", ")}]);`;
}

/** Keys come in declared order, as on the plain path, whatever their order in the text. */
function create(members: readonly FieldVariable[], context: ReadContext): Code {
  const optional = members.filter(({ field }) => field.optional);
  if (optional.length < 2 || 2 ** optional.length * members.length <= MOST_ENTRIES) {
    return literals(members, optional, context);
  }
  const first = members.indexOf(optional[0]!);
  const rest = members.slice(first);
  return [
    literal(members.slice(0, first), context),
    optional.length > MOST_STORED
      ? storeAll(rest, context)
      : rest.map((member) => store(member, context)),
  ];
}

/** On the wire an inline object takes its parent's place, so its callbacks run at that depth. */
function assembleInline(
  member: FieldVariable,
  inside: readonly FieldVariable[],
  outer: ReadContext,
): Code {
  const { field, variable } = member;
  const context = into(outer, variable);
  const present = [
    assemble(inside, context),
    wrappersOf(field.codec)
      .reverse()
      .map((node) => {
        if (node.kind === "rules") return applyRules(node, context, "depth - 1");
        return node.kind === "convert" && convert(node, context, "depth - 1");
      }),
  ];
  if (!field.optional && !field.default) return [`let ${variable};`, present];
  const absent = slotsOf(inside).map((slot) => `${slot.variable} === ABSENT`);
  return [
    `let ${variable};`,
    `if (${absent.join(" && ") || "true"}) {`,
    `${variable} = ${field.default ? defaultOf(member, context.program, "depth - 1") : "ABSENT"};`,
    "} else {",
    present,
    "}",
  ];
}

function complete(member: FieldVariable, context: ReadContext): Code {
  const { field, variable, inside } = member;
  if (inside) return assembleInline(member, inside, context);
  if (field.optional) return undefined;
  const fill = field.default
    ? `${variable} = ${defaultOf(member, context.program, "depth")};`
    : GIVE_UP;
  return `if (${variable} === ABSENT) ${fill}`;
}

/**
 * Fills defaults, and puts the object into the target. It gives up on a missing field, unless those
 * have been `counted` already.
 */
export function assemble(
  members: readonly FieldVariable[],
  context: ReadContext,
  counted = false,
): Code {
  const open = counted ? members.filter((member) => !isRequired(member.field)) : members;
  return [open.map((member) => complete(member, context)), create(members, context)];
}
