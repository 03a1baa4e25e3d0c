import { printShapes, type Dialect } from "../shapes/dialect.js";
import type { Shape } from "../shapes/shape.js";

/** The readers throw on a misfit, but for `refuse`, which returns the library's error report. */
export type Operation =
  "parse" | "parseBytes" | "decode" | "refuse" | "stringify" | "stringifyBytes";

export type Call = (input: unknown) => unknown;
export type Operations = Record<Operation, Call>;

export const writes = (operation: Operation): boolean => operation.startsWith("stringify");

/**
 * A library, as the source text that a user of it would write. Each contender gets a module of its
 * own, so no call site is warmed or spoiled by another.
 */
export interface Contender {
  readonly name: string;
  /** The npm package, whose version goes into the results. */
  readonly library?: string;
  readonly imports: string;
  readonly dialect?: Dialect;
  /** Statements that ready a schema. */
  setUp(schema: string): string;
  /**
   * Functions that use what `setUp` declared. `parse` defaults to `JSON.parse` and `decode`, and
   * the two on bytes to Node's UTF-8 conversion around the two on strings.
   */
  readonly operations: Partial<Record<Operation, string>>;
  /** Takes part in these operations alone. */
  readonly only?: readonly Operation[];
  /** Reads and writes 64-bit integers exactly. */
  readonly exact?: boolean;
  /** Gives back the very value that it checked, with its undeclared keys. */
  readonly inPlace?: boolean;
  /** Trusts the types of the values that it writes. */
  readonly writesUnchecked?: boolean;
  /** Has no writer made for speed, so it writes only where there is something to convert. */
  readonly writesOnlyToConvert?: boolean;
  /** Turns the module's source into JavaScript. */
  transform?(source: string): string;
}

export function sourceOf(contender: Contender, operation: Operation): string | undefined {
  const own = contender.operations[operation];
  if (own !== undefined) return own;
  const basis = BASES[operation];
  return basis && sourceOf(contender, basis.operation) && basis.source;
}

const BASES: Partial<Record<Operation, { operation: Operation; source: string }>> = {
  parse: { operation: "decode", source: "(text) => decode(JSON.parse(text))" },
  parseBytes: { operation: "parse", source: "(bytes) => parse(bytes.toString())" },
  stringifyBytes: { operation: "stringify", source: "(value) => Buffer.from(stringify(value))" },
};

/** The contender's declarations of the shapes, and an expression for each. */
export const definitionsOf = (
  contender: Contender,
  shapes: readonly Shape[],
): ReturnType<typeof printShapes> =>
  contender.dialect
    ? printShapes(contender.dialect, shapes)
    : { declarations: "", schemas: shapes.map(() => "null") };

/** The body of a function that readies `schema` and returns the wanted operations on it. */
export function operationsSource(
  contender: Contender,
  schema: string,
  wanted: readonly Operation[],
): string {
  const needed = new Set(wanted);
  for (const operation of needed) {
    const basis = BASES[operation];
    if (basis && contender.operations[operation] === undefined) needed.add(basis.operation);
  }
  return [
    `  ${contender.setUp(schema)}`,
    ...[...needed].map((name) => `  const ${name} = ${sourceOf(contender, name)};`),
    `  return { ${wanted.join(", ")} };`,
  ].join("\n");
}

/** A module whose default export holds the wanted operations for each shape. */
export function moduleSource(
  contender: Contender,
  shapes: readonly Shape[],
  wanted: readonly Operation[],
): string {
  const { declarations, schemas } = definitionsOf(contender, shapes);
  const blocks = schemas.map(
    (schema) => `(() => {\n${operationsSource(contender, schema, wanted)}\n})()`,
  );
  return `${contender.imports}\n${declarations}\nexport default [${blocks.join(", ")}];\n`;
}

/** `decode` for a library that only answers whether a value fits. */
export const guarded = (test: string): string =>
  `(value) => { if (${test}) return value; throw new Error("refused"); }`;
