// Turns loaded schemas into the source of a module.
import { childrenOf, walk, type Node } from "@twoway/core/internal";
import type { Imported } from "@twoway/schema/internal";
import { call, constant, type Expression } from "../print/expression.js";
import { printModule, type Definition } from "../print/module.js";
import { commentFor } from "./comments.js";
import { cyclesOf } from "./cycles.js";
import { bodyFor, expressionFor } from "./expressions.js";
import { forLargeModule } from "./large-modules.js";
import {
  hasSchemaStep,
  Outline,
  stripAnnotations,
  type OutlineEntry,
  type Root,
} from "./outline.js";
import { typeSource } from "./types.js";
import { unionConstraintsOf } from "./unions.js";

export function moduleFor(
  roots: readonly Root[],
  { wholeSchemaOf }: Imported,
  formats: boolean,
): string {
  const outline = new Outline(roots);
  const cycles = cyclesOf(outline);
  const constraints = unionConstraintsOf(roots.map(({ node }) => node));
  let fallsBack = false;

  function fallBack(node: Node, type: string): Expression {
    fallsBack = true;
    const int64 = [...walk([node], childrenOf, childrenOf)].some(({ kind }) => kind === "bigint");
    const options =
      formats || int64 ? [constant({ ...(formats && { formats }), ...(int64 && { int64 }) })] : [];
    return call(
      type === "t.Json" ? "fromJsonSchema" : `fromJsonSchema<${type}>`,
      constant(wholeSchemaOf(node)),
      ...options,
    );
  }

  const isAlias = (entry: OutlineEntry): boolean =>
    (outline.entryFor(entry.body) ?? entry) !== entry;
  const typeOf = (entry: OutlineEntry): string =>
    typeSource(entry.body, { outline }, !isAlias(entry));

  function define(entry: OutlineEntry): Definition {
    const { name, body, descriptions } = entry;
    const cycle = cycles.get(entry);
    const context = { outline, constraints, cycle, fallBack };
    const { node, descriptions: inner } = stripAnnotations(body);
    const comment = commentFor([...descriptions, ...inner], name);
    if (hasSchemaStep(node) && !isAlias(entry))
      return { name, comment, value: fallBack(node, name), type: typeOf(entry) };
    // Any object may use a named constant as a field, so it becomes a `literal` only if that is
    // safe in all of them.
    const value = (isAlias(entry) ? expressionFor : bodyFor)(
      body,
      context,
      !constraints.exact.has(node),
    );
    if (!cycle || cycle.getters) return { name, comment, value };
    return { name, comment, value, type: typeOf(entry), annotation: `t.Codec<${name}>` };
  }

  const definitions = forLargeModule(outline.entries.map(define), (index) =>
    typeOf(outline.entries[index]!),
  );
  return printModule(
    definitions,
    fallsBack ? ['import { fromJsonSchema } from "twoway/schema";'] : [],
  );
}
