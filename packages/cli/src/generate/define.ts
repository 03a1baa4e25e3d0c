// Turns loaded schemas into the source of a module.
import type { Description, Node } from "@twoway/core/internal";
import type { Imported } from "@twoway/schema/internal";
import { call, constant, type Expression } from "../print/expression.js";
import { printModule, type Definition } from "../print/module.js";
import { commentFor } from "./comments.js";
import { cyclesOf } from "./cycles.js";
import { bodyFor, expressionFor } from "./expressions.js";
import { hasStep, Outline, stripped, type Entry, type Root } from "./outline.js";
import { typeSource } from "./types.js";
import { careFor } from "./unions.js";

function isInteger(node: Node): boolean {
  if (node.kind === "nullable" || (node.kind === "rules" && !hasStep(node)))
    return isInteger(node.inner);
  return node.kind === "int";
}

/** Whether a codec is an integer, or that or `null`, whose format is `int64`. */
function saysInt64(given: Node, outer: readonly Description[] = []): boolean {
  const { node, descriptions } = stripped(given);
  return (
    isInteger(node) && [...outer, ...descriptions].some(({ meta }) => meta?.["format"] === "int64")
  );
}

export function moduleFor(
  roots: readonly Root[],
  { wholeSchemaOf }: Imported,
  formats: boolean,
): string {
  const outline = new Outline(roots);
  const cycles = cyclesOf(outline);
  const care = careFor(roots.map(({ node }) => node));
  const exactEntries = new Set([...care.exact].map((node) => outline.entryFor(node)));
  let fallsBack = false;

  function fallBack(node: Node, type: string): Expression {
    fallsBack = true;
    const options = formats ? [constant({ formats })] : [];
    return call(
      type === "t.Json" ? "fromJsonSchema" : `fromJsonSchema<${type}>`,
      constant(wholeSchemaOf(node)),
      ...options,
    );
  }

  function define(entry: Entry): Definition {
    const { name, body, descriptions } = entry;
    const cycle = cycles.get(entry);
    // A definition's own format stands on its name, and each of its uses must allow it.
    const isInt64 = (given: Node): boolean =>
      given === body
        ? !exactEntries.has(entry) && saysInt64(body, descriptions)
        : !care.exact.has(given) && saysInt64(given);
    const printing = { outline, care, cycle, isInt64, fallBack };
    const { node, descriptions: inner } = stripped(body);
    const comment = commentFor([...descriptions, ...inner], name);
    const isAlias = (outline.entryFor(body) ?? entry) !== entry;
    const type = (): string => typeSource(body, printing, !isAlias);
    if (hasStep(node) && !isAlias)
      return { name, comment, value: fallBack(node, name), type: type() };
    // A named constant may be a field of any object, so it is a `literal` only where that is safe in all.
    const value = (isAlias ? expressionFor : bodyFor)(body, printing, !care.exact.has(node));
    if (!cycle || cycle.getters) return { name, comment, value };
    return { name, comment, value, type: type(), annotation: `t.Codec<${name}>` };
  }

  const definitions = outline.entries.map(define);
  return printModule(
    definitions,
    fallsBack ? ['import { fromJsonSchema } from "twoway/schema";'] : [],
  );
}
