import { objectUnder, type ObjectNode, type ResolvedField } from "@twoway/core/internal";
import { hasConstantDefault } from "../../plans/objects.js";
import type { Code } from "../../program/print.js";
import { quote } from "../../program/quote.js";
import {
  assigning,
  entering,
  inside,
  refusing,
  refuseIf,
  plainCall,
  runAt,
  throughFunction,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";
import { fetching } from "./fetch-fields.js";
import { building, eachUndeclared, fieldReference, refusesUndefined } from "./fields.js";

/** Gives up unless `value` is an object whose properties are all its own, or `Object.prototype`'s. */
function requireWireObject(context: ValueContext): Code {
  // Checking `Symbol.toStringTag` first shows the optimiser the hidden class, and so the prototype.
  const foreign =
    "Symbol.toStringTag in value || Object.getPrototypeOf(value) !== Object.prototype";
  return [
    refuseIf('typeof value !== "object" || value === null', context),
    refuseIf(`(${foreign}) && !${context.program.helper("inheritsNothing")}(value)`, context),
  ];
}

function defaultValue(node: ObjectNode, field: ResolvedField, context: ValueContext): string {
  if (hasConstantDefault(field)) return fieldReference(node, field, context, "default", "value");
  const filler = fieldReference(node, field, context, "default");
  return plainCall(`${filler}.typed`, context.program.reference(field.codec), context);
}

/** On the wire its fields are the parent's, so it is at the parent's depth. */
function decodeInline(node: ObjectNode, field: ResolvedField, context: ValueContext): Outcome {
  const { program, properties } = context;
  const keys = [...field.inline!.byWireKey.keys()];
  const item = program.name("item");
  const whole = objectUnder(field.codec)?.settings.unknownKeys === "drop";
  const part = whole
    ? "value"
    : `${program.helper("partOf")}(value, [${keys.map(quote).join(", ")}], ${runAt(context)})`;
  const present = [
    `${item} = ${part};`,
    assigning(item, context.transform(field.codec, item, context)),
  ];
  if (!field.optional && !field.default) return { code: [`let ${item};`, present], value: item };
  const some = keys.map((key) => `${properties.get("value", key, "wire")} !== undefined`);
  const otherwise = field.default ? ` else ${item} = ${defaultValue(node, field, context)};` : "";
  const code = [`let ${item};`, `if (${some.join(" || ") || "false"}) {`, present, `}${otherwise}`];
  return { code, value: item };
}

function decodeField(
  node: ObjectNode,
  field: ResolvedField,
  fetched: Outcome,
  context: ValueContext,
): Outcome {
  const { program, properties } = context;
  const item = fetched.value;
  const read = [
    fetched.code,
    field.marks.aliases?.names.map((name) => {
      const alias = program.name("alias");
      return [
        `const ${alias} = ${properties.get("value", name, "wire")};`,
        `if (${item} === undefined) ${item} = ${alias};`,
        `else ${refuseIf(`${alias} !== undefined`, context)}`,
      ];
    }),
  ];
  const outcome = context.transform(field.codec, item, context);
  if (!field.optional && !field.default) {
    const required = !refusesUndefined(field.codec) && refuseIf(`${item} === undefined`, context);
    return { code: [read, required, outcome.code], value: outcome.value };
  }
  const present = field.default?.onNull
    ? `${item} !== undefined && ${item} !== null`
    : `${item} !== undefined`;
  const otherwise = field.default ? ` else ${item} = ${defaultValue(node, field, context)};` : "";
  return {
    code: [read, `if (${present}) {`, assigning(item, outcome), `}${otherwise}`],
    value: item,
  };
}

function decodeUndeclared(node: ObjectNode, context: ValueContext): Code {
  const { program } = context;
  const loop = eachUndeclared(node.layout().byWireKey.keys(), context);
  if (node.settings.unknownKeys !== "keep") return [loop, refusing(context), "}"];
  const { rest } = node.settings;
  const kept: Outcome = rest
    ? context.transform(rest, "item", context)
    : {
        code: [],
        value: `${program.helper("isPlainJson")}(item, ${context.depth}, call) ? item : ${plainCall(`${program.helper("jsonNode")}.decode`, "item", context)}`,
      };
  return [
    loop,
    // Such a key is dropped with a warning.
    refuseIf(`${program.reference(node, "layout", "reserved")}.has(key)`, context),
    kept.code,
    `${program.helper("setOwn")}(results, key, ${kept.value});`,
    "}",
  ];
}

export function decodeObject(node: ObjectNode, input: string, outer: ValueContext): Outcome {
  return throughFunction(node, input, outer, (context) => {
    const { fields } = node.layout();
    const { code: fetchAll, fetch, varied } = fetching(fields, context);
    const members = fields.map((field) => ({
      ...(field.inline
        ? decodeInline(node, field, context)
        : decodeField(node, field, fetch(field), inside(context))),
      key: field.name,
      optional: field.optional,
    }));
    return [
      requireWireObject(context),
      entering(context),
      fetchAll,
      members.map(({ code }) => code),
      building(members, varied, context),
      node.settings.unknownKeys !== "drop" && decodeUndeclared(node, inside(context)),
      "return results;",
    ];
  });
}
