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
  type Site,
} from "../../transform/site.js";
import { fetching } from "./fetch-fields.js";
import {
  building,
  eachUndeclared,
  fieldReference,
  refusesUndefined,
  type Member,
} from "./shape.js";

/** The start of a function whose `value` must be an object with typed fields. */
export function enteringOwner(site: Site): Code {
  // Asking for the constructor first tells the optimiser the object's shape, and so its prototype.
  const foreign =
    "value.constructor !== Object || Object.getPrototypeOf(value) !== Object.prototype";
  return [
    refuseIf('typeof value !== "object" || value === null', site),
    giveUpIf(`(${foreign}) && !${site.program.helper("isOwner")}(value)`, site),
    entering(site),
  ];
}

/** Fills the default of a field that has been fetched. Only an optional one may then be absent. */
export function filled(
  node: ObjectNode,
  field: ResolvedField,
  fetched: Outcome,
  site: Site,
): Outcome {
  const { program } = site;
  const { code: read, value: item } = fetched;
  const absent = `${item} === undefined`;
  if (!field.default || site.mode === "validate") {
    const required = !field.optional && !refusesUndefined(field.codec) && refuseIf(absent, site);
    return { code: [read, required], value: item };
  }
  const given =
    typeof field.default.value === "function"
      ? `${program.helper("madeDefault")}(${fieldReference(node, field, site)}, ${site.depth}, call)`
      : fieldReference(node, field, site, "default", "value");
  return { code: [read, `if (${absent}) ${item} = ${given};`], value: item };
}

/** Opens the block for an optional field that is there and is to be written. */
export function whenPresent(field: ResolvedField, item: string, site: Site): Code {
  const present = `if (${item} !== undefined) {`;
  if (!field.nullish || site.mode === "validate") return present;
  // Rules have their say on a null that is left out.
  const checks = field.codec.kind !== "nullable" && site.transform(field.codec, item, site).code;
  return [
    `if (${item} === null && call.omitNulls) {`,
    checks,
    `${item} = undefined;`,
    "}",
    present,
  ];
}

/** A loop over the undeclared members that are kept. Its body has `key` and `item`. */
export function eachKept(node: ObjectNode, site: Site): Code {
  const reserved = site.program.reference(node, "layout", "reserved");
  return [eachUndeclared(node.declared.keys(), site), `if (${reserved}.has(key)) continue;`];
}

function encodeField(
  node: ObjectNode,
  field: ResolvedField,
  fetched: Outcome,
  site: Site,
): Outcome & Member {
  const { code: read, value: item } = filled(node, field, fetched, site);
  const { optional, wireName: key } = field;
  const outcome = site.transform(field.codec, item, site);
  const value = optional ? item : outcome.value;
  const code = optional
    ? [read, whenPresent(field, item, site), assigning(item, outcome), "}"]
    : [read, outcome.code];
  if (!field.inline || site.mode === "validate") return { code, value, key, optional };
  const reference = fieldReference(node, field, site);
  const add = `${reference}.marks.inline.spread(${value}, ${reference}, results);`;
  return { code, value, key, optional, add };
}

function encodeUndeclared(node: ObjectNode, site: Site): Code {
  const { program, mode } = site;
  const { unknownKeys } = node.settings;
  if (unknownKeys === "reject" && mode === "validate") {
    return [eachUndeclared(node.declared.keys(), site), refusing(site), "}"];
  }
  if (unknownKeys !== "keep") return undefined;
  const wire = plainCall(`${program.helper("jsonNode")}.encode`, "item", site);
  const statement =
    mode === "validate"
      ? `if (!${program.helper("isPlainJson")}(item, ${site.depth}, call)) ${wire};`
      : `${program.helper("setOwn")}(results, key, ${wire});`;
  return [eachKept(node, site), statement, "}"];
}

export function encodeObject(node: ObjectNode, input: string, outer: Site): Outcome {
  const builds = outer.mode !== "validate";
  return throughFunction(node, input, outer, (site) => {
    const { fields } = node.layout();
    const { code: fetchAll, fetch, varied } = fetching(fields, site);
    const members = fields.map((field) => encodeField(node, field, fetch(field), inside(site)));
    return [
      enteringOwner(site),
      fetchAll,
      members.map(({ code }) => code),
      builds && building(members, varied, site),
      encodeUndeclared(node, inside(site)),
      builds && "return results;",
    ];
  });
}
