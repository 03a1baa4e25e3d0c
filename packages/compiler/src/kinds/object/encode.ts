// Encoding and validating an object, and the parts of that which the writer shares.
import type { ObjectNode, ResolvedField } from "@twoway/core/internal";
import type { Code } from "../../program/print.js";
import {
  assigning,
  entering,
  inside,
  giveUpIf,
  plainCall,
  refuseIf,
  refusing,
  throughFunction,
  type Outcome,
  type ValueContext,
} from "../../transform/context.js";
import { fetching } from "./fetch-fields.js";
import {
  building,
  eachUndeclared,
  fieldReference,
  refusesUndefined,
  type BuiltProperty,
} from "./fields.js";

/** The start of a function whose `value` must be an object with typed fields. */
export function enteringOwner(context: ValueContext): Code {
  // Reading `constructor` first shows the optimiser the hidden class, and so the prototype.
  const foreign =
    "value.constructor !== Object || Object.getPrototypeOf(value) !== Object.prototype";
  return [
    refuseIf('typeof value !== "object" || value === null', context),
    giveUpIf(`(${foreign}) && !${context.program.helper("isOwner")}(value)`, context),
    entering(context),
  ];
}

/** Fills the default of a field that has been fetched. Only an optional one may then be absent. */
export function filled(
  node: ObjectNode,
  field: ResolvedField,
  fetched: Outcome,
  context: ValueContext,
): Outcome {
  const { program } = context;
  const { code: read, value: item } = fetched;
  const absent = `${item} === undefined`;
  if (!field.default || context.mode === "validate") {
    const required = !field.optional && !refusesUndefined(field.codec) && refuseIf(absent, context);
    return { code: [read, required], value: item };
  }
  const given =
    typeof field.default.value === "function"
      ? `${program.helper("madeDefault")}(${fieldReference(node, field, context)}, ${context.depth}, call)`
      : fieldReference(node, field, context, "default", "value");
  return { code: [read, `if (${absent}) ${item} = ${given};`], value: item };
}

/** Opens the block for an optional field that is there and is to be written. */
export function whenPresent(field: ResolvedField, item: string, context: ValueContext): Code {
  const present = `if (${item} !== undefined) {`;
  if (!field.nullish || context.mode === "validate") return present;
  // Rules still run on a `null` that is left out.
  const checks =
    field.codec.kind !== "nullable" && context.transform(field.codec, item, context).code;
  return [
    `if (${item} === null && call.omitNulls) {`,
    checks,
    `${item} = undefined;`,
    "}",
    present,
  ];
}

/** A loop over the undeclared members that are kept. Its body has `key` and `item`. */
export function eachKept(node: ObjectNode, context: ValueContext): Code {
  const reserved = context.program.reference(node, "layout", "reserved");
  return [eachUndeclared(node.declared.keys(), context), `if (${reserved}.has(key)) continue;`];
}

function encodeField(
  node: ObjectNode,
  field: ResolvedField,
  fetched: Outcome,
  context: ValueContext,
): Outcome & BuiltProperty {
  const { code: read, value: item } = filled(node, field, fetched, context);
  const { optional, wireName: key } = field;
  const outcome = context.transform(field.codec, item, context);
  const value = optional ? item : outcome.value;
  const code = optional
    ? [read, whenPresent(field, item, context), assigning(item, outcome), "}"]
    : [read, outcome.code];
  if (!field.inline || context.mode === "validate") return { code, value, key, optional };
  const reference = fieldReference(node, field, context);
  const add = `${reference}.marks.inline.spread(${value}, ${reference}, results);`;
  return { code, value, key, optional, add };
}

function encodeUndeclared(node: ObjectNode, context: ValueContext): Code {
  const { program, mode } = context;
  const { unknownKeys, rest } = node.settings;
  if (unknownKeys === "reject" && mode === "validate") {
    return [eachUndeclared(node.declared.keys(), context), refusing(context), "}"];
  }
  if (unknownKeys !== "keep") return undefined;
  if (rest) {
    const { code, value } = context.transform(rest, "item", context);
    const store = mode !== "validate" && `${program.helper("setOwn")}(results, key, ${value});`;
    return [eachKept(node, context), code, store, "}"];
  }
  const wire = plainCall(`${program.helper("jsonNode")}.encode`, "item", context);
  const statement =
    mode === "validate"
      ? `if (!${program.helper("isPlainJson")}(item, ${context.depth}, call)) ${wire};`
      : `${program.helper("setOwn")}(results, key, ${wire});`;
  return [eachKept(node, context), statement, "}"];
}

export function encodeObject(node: ObjectNode, input: string, outer: ValueContext): Outcome {
  const builds = outer.mode !== "validate";
  return throughFunction(node, input, outer, (context) => {
    const { fields } = node.layout();
    const { code: fetchAll, fetch, varied } = fetching(fields, context);
    const members = fields.map((field) => encodeField(node, field, fetch(field), inside(context)));
    return [
      enteringOwner(context),
      fetchAll,
      members.map(({ code }) => code),
      builds && building(members, varied, context),
      encodeUndeclared(node, inside(context)),
      builds && "return results;",
    ];
  });
}
