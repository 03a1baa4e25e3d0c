// Turns loaded schemas into the source of a module.
import type { Node } from "@twoway/core/internal";
import type { Imported } from "@twoway/schema/internal";
import { call, constant, type Expression } from "../print/expression.js";
import { printModule, type Definition } from "../print/module.js";
import { commentFor } from "./comments.js";
import { cyclesOf } from "./cycles.js";
import { bodyFor, expressionFor } from "./expressions.js";
import { hasStep, Outline, stripped, type Entry, type Root } from "./outline.js";
import { typeSource } from "./types.js";
import { careFor } from "./unions.js";

export function moduleFor(
  roots: readonly Root[],
  { wholeSchemaOf }: Imported,
  formats: boolean,
): string {
  const outline = new Outline(roots);
  const cycles = cyclesOf(outline);
  const care = careFor(roots.map(({ node }) => node));
  let fallsBack = false;

  function isInt64(given: Node): boolean {
    const { node, descriptions } = stripped(given);
    const bare = node.kind === "rules" && !hasStep(node) ? node.inner : node;
    return (
      bare.kind === "int" &&
      !care.exact.has(given) &&
      descriptions.some(({ meta }) => meta?.["format"] === "int64")
    );
  }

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
