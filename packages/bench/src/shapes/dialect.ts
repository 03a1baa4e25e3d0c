import { childrenOf, type Field, type Rule, type Scalar, type Shape } from "./shape.js";

export interface PrintedField extends Omit<Field, "shape"> {
  readonly code: string;
}

/** How one library spells each kind of shape, as source text. */
export interface Dialect {
  /** A library with no `date` has no codecs, and sits out the workloads that convert. */
  readonly scalars: Record<Exclude<Scalar, "date">, string> & { readonly date?: string };
  literal(value: string | null): string;
  enumOf(values: readonly string[]): string;
  array(item: string): string;
  record(value: string): string;
  nullable(inner: string): string;
  tuple(members: string[]): string;
  union(members: string[]): string;
  tagged(key: string, members: string[]): string;
  object(fields: PrintedField[]): string;
  /** Only the libraries that meet a workload with rules need this. */
  withRules?(base: string, rules: Rule[]): string;
  /** Names an object. `shared` says that it is used more than once. The default is a `const`. */
  declare?(name: string, code: string, shared: boolean): string;
}

export const quote = (value: unknown): string => JSON.stringify(value);
export const list = (items: readonly string[]): string => `[${items.join(", ")}]`;

export function braces<T>(items: readonly T[], entry: (item: T) => [string, string]): string {
  const entries = items.map(entry).map(([key, code]) => `${quote(key)}: ${code}`);
  return `{ ${entries.join(", ")} }`;
}

/** The argument of a rule, as source text. */
export const argumentOf = (rule: Rule): string =>
  "bound" in rule ? String(rule.bound) : "pattern" in rule ? String(rule.pattern) : "";

export const isRenamed = (field: PrintedField): boolean => field.name !== field.wireName;

function countUses(shapes: readonly Shape[], uses = new Map<Shape, number>()): Map<Shape, number> {
  for (const shape of shapes) {
    if (!uses.has(shape)) countUses(childrenOf(shape), uses);
    uses.set(shape, (uses.get(shape) ?? 0) + 1);
  }
  return uses;
}

/** Prints one declaration for each object, as a person would, and an expression for each root. */
export function printShapes(
  dialect: Dialect,
  roots: readonly Shape[],
): { declarations: string; schemas: string[] } {
  const uses = countUses(roots);
  const names = new Map<Shape, string>();
  const declarations: string[] = [];

  function print(shape: Shape): string {
    switch (shape.kind) {
      case "literal":
        return dialect.literal(shape.value);
      case "enumOf":
        return dialect.enumOf(shape.values);
      case "array":
      case "record":
      case "nullable":
        return dialect[shape.kind](print(shape.inner));
      case "withRule":
        return printWithRules(shape, []);
      case "tuple":
      case "union":
        return dialect[shape.kind](shape.members.map(print));
      case "tagged":
        return dialect.tagged(shape.key, shape.members.map(print));
      case "object":
        return names.get(shape) ?? declare(shape, shape.fields);
      default: {
        const code = dialect.scalars[shape.kind];
        if (code === undefined) throw new Error(`The library has no ${shape.kind} codec`);
        return code;
      }
    }
  }

  function printWithRules(shape: Shape, outer: Rule[]): string {
    if (shape.kind === "withRule") return printWithRules(shape.inner, [shape.rule, ...outer]);
    if (!dialect.withRules) throw new Error("The library's dialect has no rules");
    return dialect.withRules(print(shape), outer);
  }

  function declare(shape: Shape, fields: readonly Field[]): string {
    const code = dialect.object(fields.map((field) => ({ ...field, code: print(field.shape) })));
    const name = `Shape${names.size}`;
    names.set(shape, name);
    declarations.push(
      dialect.declare?.(name, code, uses.get(shape) !== 1) ?? `const ${name} = ${code};`,
    );
    return name;
  }

  const schemas = roots.map(print);
  return { declarations: declarations.join("\n"), schemas };
}
