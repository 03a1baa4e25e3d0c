// The expressions that a module of codecs is made of.
import { literalSource } from "./text.js";

export type Expression =
  | { readonly kind: "source"; readonly text: string }
  | { readonly kind: "reference"; readonly name: string }
  | { readonly kind: "call"; readonly callee: string; readonly args: readonly Expression[] }
  | {
      readonly kind: "method";
      readonly target: Expression;
      readonly name: string;
      readonly args: readonly Expression[];
    }
  | { readonly kind: "arrow"; readonly head: string; readonly body: Expression }
  | { readonly kind: "list"; readonly items: readonly Expression[] }
  | { readonly kind: "object"; readonly properties: readonly Property[] };

export interface Property {
  readonly key: string;
  readonly value: Expression;
  readonly comment?: string | undefined;
  /** Prints `get key() { return value; }`, which lets an object's field refer to a later codec. */
  readonly getter?: boolean | undefined;
  /** Prints `...value`, with no key. */
  readonly spread?: boolean;
  /** The key is a whole number, and is printed as one. */
  readonly numeric?: boolean;
}

/** Source code that is printed unchanged, such as `t.string`. Never pass it a user's text. */
export function source(text: string): Expression {
  return { kind: "source", text };
}

/** The name of a definition in the same module. */
export function reference(name: string): Expression {
  return { kind: "reference", name };
}

/** `call("t.array", item)`. */
export function call(callee: string, ...args: Expression[]): Expression {
  return { kind: "call", callee, args };
}

/** `method(codec, "with", rule)`. */
export function method(target: Expression, name: string, ...args: Expression[]): Expression {
  return { kind: "method", target, name, args };
}

/** `arrow("()", body)` prints `() => body`. */
export function arrow(head: string, body: Expression): Expression {
  return { kind: "arrow", head, body };
}

export function list(items: readonly Expression[]): Expression {
  return { kind: "list", items };
}

export function object(properties: readonly Property[]): Expression {
  return { kind: "object", properties };
}

/** Any JSON value, which may hold bigints. */
export function constant(value: unknown): Expression {
  if (Array.isArray(value)) return list(value.map(constant));
  if (typeof value !== "object" || value === null) return source(literalSource(value as null));
  return object(Object.entries(value).map(([key, item]) => ({ key, value: constant(item) })));
}

/** Whether an expression only names something, and so calls nothing. */
export const isName = (expression: Expression): boolean =>
  expression.kind === "reference" ||
  (expression.kind === "source" && !expression.text.includes("("));

/** The expressions directly inside one. */
export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "call":
      return expression.args;
    case "method":
      return [expression.target, ...expression.args];
    case "arrow":
      return [expression.body];
    case "list":
      return expression.items;
    case "object":
      return expression.properties.map(({ value }) => value);
    default:
      return [];
  }
}

/** The names that an expression refers to. `eager` leaves out those behind a getter or an arrow. */
export function referencesOf(expression: Expression, eager = false): string[] {
  if (expression.kind === "reference") return [expression.name];
  if (eager && expression.kind === "arrow") return [];
  const parts =
    eager && expression.kind === "object"
      ? expression.properties.filter(({ getter }) => !getter).map(({ value }) => value)
      : partsOf(expression);
  return parts.flatMap((part) => referencesOf(part, eager));
}
