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
  type Site,
} from "../../transform/site.js";
import { fetching } from "./fetch-fields.js";
import { building, eachUndeclared, fieldReference, refusesUndefined } from "./shape.js";

/** Gives up unless `value` is an object whose properties are all its own, or `Object.prototype`'s. */
function requireWireObject(site: Site): Code {
  // Asking for the tag first tells the optimiser the object's shape, and so its prototype.
  const foreign =
    "Symbol.toStringTag in value || Object.getPrototypeOf(value) !== Object.prototype";
  return [
    refuseIf('typeof value !== "object" || value === null', site),
    refuseIf(`(${foreign}) && !${site.program.helper("inheritsNothing")}(value)`, site),
  ];
}

function defaultValue(node: ObjectNode, field: ResolvedField, site: Site): string {
  if (hasConstantDefault(field)) return fieldReference(node, field, site, "default", "value");
  const filler = fieldReference(node, field, site, "default");
  return plainCall(`${filler}.typed`, site.program.reference(field.codec), site);
}

/** On the wire its fields are the parent's, so it is at the parent's depth. */
function decodeInline(node: ObjectNode, field: ResolvedField, site: Site): Outcome {
  const { program, properties } = site;
  const keys = [...field.inline!.byWireKey.keys()];
  const item = program.name("item");
  const whole = objectUnder(field.codec)?.settings.unknownKeys === "drop";
  const part = whole
    ? "value"
    : `${program.helper("partOf")}(value, [${keys.map(quote).join(", ")}], ${runAt(site)})`;
  const present = [`${item} = ${part};`, assigning(item, site.transform(field.codec, item, site))];
  if (!field.optional && !field.default) return { code: [`let ${item};`, present], value: item };
  const some = keys.map((key) => `${properties.get("value", key, "wire")} !== undefined`);
  const otherwise = field.default ? ` else ${item} = ${defaultValue(node, field, site)};` : "";
  const code = [`let ${item};`, `if (${some.join(" || ") || "false"}) {`, present, `}${otherwise}`];
  return { code, value: item };
}

function decodeField(
  node: ObjectNode,
  field: ResolvedField,
  fetched: Outcome,
  site: Site,
): Outcome {
  const { program, properties } = site;
  const item = fetched.value;
  const read = [
    fetched.code,
    field.marks.aliases?.names.map((name) => {
      const alias = program.name("alias");
      return [
        `const ${alias} = ${properties.get("value", name, "wire")};`,
        `if (${item} === undefined) ${item} = ${alias};`,
        `else ${refuseIf(`${alias} !== undefined`, site)}`,
      ];
    }),
  ];
  const outcome = site.transform(field.codec, item, site);
  if (!field.optional && !field.default) {
    const required = !refusesUndefined(field.codec) && refuseIf(`${item} === undefined`, site);
    return { code: [read, required, outcome.code], value: outcome.value };
  }
  const present = field.default?.onNull
    ? `${item} !== undefined && ${item} !== null`
    : `${item} !== undefined`;
  const otherwise = field.default ? ` else ${item} = ${defaultValue(node, field, site)};` : "";
  return {
    code: [read, `if (${present}) {`, assigning(item, outcome), `}${otherwise}`],
    value: item,
  };
}

function decodeUndeclared(node: ObjectNode, site: Site): Code {
  const { program } = site;
  const loop = eachUndeclared(node.layout().byWireKey.keys(), site);
  if (node.settings.unknownKeys === "reject") return [loop, refusing(site), "}"];
  const kept = `${program.helper("isPlainJson")}(item, ${site.depth}, call) ? item : ${plainCall(`${program.helper("jsonNode")}.decode`, "item", site)}`;
  return [
    loop,
    // Such a key is dropped with a warning.
    refuseIf(`${program.reference(node, "layout", "reserved")}.has(key)`, site),
    `${program.helper("setOwn")}(results, key, ${kept});`,
    "}",
  ];
}

export function decodeObject(node: ObjectNode, input: string, outer: Site): Outcome {
  return throughFunction(node, input, outer, (site) => {
    const { fields } = node.layout();
    const { code: fetchAll, fetch, varied } = fetching(fields, site);
    const members = fields.map((field) => ({
      ...(field.inline
        ? decodeInline(node, field, site)
        : decodeField(node, field, fetch(field), inside(site))),
      key: field.name,
      optional: field.optional,
    }));
    return [
      requireWireObject(site),
      entering(site),
      fetchAll,
      members.map(({ code }) => code),
      building(members, varied, site),
      node.settings.unknownKeys !== "drop" && decodeUndeclared(node, inside(site)),
      "return results;",
    ];
  });
}
