// Breaks expressions into lines much as Prettier does, so that formatting a module changes little.
import type { Expression, Property } from "./expression.js";
import { commentLines, keySource } from "./text.js";

export const WIDTH = 100;
/** An object with more properties gets a line for each, even where one line would hold them. */
const MAX_PROPERTIES_ON_LINE = 3;

const lines = new WeakMap<Expression, string | undefined>();

/** The expression on one line, unless something in it must be broken. */
function oneLine(expression: Expression): string | undefined {
  if (!lines.has(expression)) lines.set(expression, joinOnOneLine(expression));
  return lines.get(expression);
}

function between(
  open: string,
  parts: readonly (string | undefined)[],
  close: string,
): string | undefined {
  return parts.includes(undefined) ? undefined : open + parts.join(", ") + close;
}

function joinOnOneLine(expression: Expression): string | undefined {
  switch (expression.kind) {
    case "source":
      return expression.text;
    case "reference":
      return expression.name;
    case "call":
      return between(`${expression.callee}(`, expression.args.map(oneLine), ")");
    case "method": {
      const target = oneLine(expression.target);
      return target && between(`${target}.${expression.name}(`, expression.args.map(oneLine), ")");
    }
    case "arrow":
      return between(`${expression.head} => `, [oneLine(expression.body)], "");
    case "list":
      return between("[", expression.items.map(oneLine), "]");
    case "object": {
      const { properties } = expression;
      if (properties.length === 0) return "{}";
      if (properties.length > MAX_PROPERTIES_ON_LINE) return undefined;
      const parts = properties.map((one) =>
        one.comment || one.getter ? undefined : between(headOf(one), [oneLine(one.value)], ""),
      );
      return between("{ ", parts, " }");
    }
  }
}

/**
 * Prints `start`, the expression and `end`, breaking lines as needed. `start` must include all of
 * the current line so far, because it gives the column.
 */
export function layOut(start: string, expression: Expression, end: string, indent = ""): string {
  const line = oneLine(expression);
  const column = start.length - start.lastIndexOf("\n") - 1;
  if (line !== undefined && column + line.length + end.length <= WIDTH) return start + line + end;
  const inner = `${indent}  `;
  const block = (open: string, rows: readonly string[], close: string): string =>
    rows.length === 0 ? open + close + end : `${open}\n${rows.join("\n")}\n${indent}${close}${end}`;
  const rowsOf = (items: readonly Expression[]): string[] =>
    items.map((item) => layOut(inner, item, ",", inner));

  function withArguments(open: string, args: readonly Expression[]): string {
    const last = args.at(-1);
    if (args.length === 1 && last?.kind === "arrow" && last.body.kind !== "reference")
      return block(`${open}${last.head} =>`, rowsOf([last.body]), ")");
    const hugs = last?.kind === "object" || last?.kind === "list" || last?.kind === "arrow";
    const head =
      hugs &&
      last.kind !== args.at(-2)?.kind &&
      between(open, [...args.slice(0, -1).map(oneLine), ""], "");
    const fits = head && head.length - head.lastIndexOf("\n") <= WIDTH;
    return fits ? layOut(head, last, `)${end}`, indent) : block(open, rowsOf(args), ")");
  }

  switch (expression.kind) {
    case "call":
      return withArguments(`${start}${expression.callee}(`, expression.args);
    case "method":
      return withArguments(
        layOut(start, expression.target, `.${expression.name}(`, indent),
        expression.args,
      );
    case "arrow":
      return layOut(`${start}${expression.head} => `, expression.body, end, indent);
    case "list":
      return block(`${start}[`, rowsOf(expression.items), "]");
    case "object":
      return block(
        `${start}{`,
        expression.properties.flatMap((property) => propertyRows(property, inner)),
        "}",
      );
    default:
      return start + line + end;
  }
}

function headOf({ key, spread, numeric }: Property): string {
  return spread ? "..." : `${numeric ? Number(key) : keySource(key)}: `;
}

function propertyRows(property: Property, indent: string): string[] {
  const { key, value, comment, getter } = property;
  const above = commentLines(comment, WIDTH - indent.length).map((line) => indent + line);
  if (!getter) return [...above, layOut(indent + headOf(property), value, ",", indent)];
  const body = layOut(`${indent}  return `, value, ";", `${indent}  `);
  return [...above, `${indent}get ${keySource(key)}() {`, body, `${indent}},`];
}
