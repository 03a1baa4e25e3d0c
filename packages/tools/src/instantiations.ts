import { join } from "node:path";
import ts from "typescript";
import { formatDiagnostics, programOf } from "./typescript.js";

/** How one library spells the program of `manyObjects`. */
export interface Dialect {
  header: string;
  string: string;
  number: string;
  boolean: string;
  array(item: string): string;
  optional(inner: string): string;
  object(fields: string): string;
  infer(name: string): string;
}

export const TWOWAY: Dialect = {
  header: 'import * as t from "twoway";',
  string: "t.string",
  number: "t.number",
  boolean: "t.boolean",
  array: (item) => `t.array(${item})`,
  optional: (inner) => `t.optional(${inner})`,
  object: (fields) => `t.object({ ${fields} })`,
  infer: (name) => `t.Infer<typeof ${name}>`,
};

/**
 * Defines 200 objects of ten fields and reads every field of each inferred type, since TypeScript
 * works a type out only when it is used. No two objects share a key, so none is answered from cache.
 */
export function manyObjects(dialect: Dialect): string {
  const { string, number, boolean, array, optional } = dialect;
  const kinds = [string, string, string, number, number, boolean];
  kinds.push(array(string), array(number), optional(string), optional(number));
  const objects = Array.from({ length: 200 }, (_, index) => {
    const keys = kinds.map((_, field) => `field${index}_${field}`);
    const fields = keys.map((key, field) => `${key}: ${kinds[field]}`).join(", ");
    const reads = keys.map((key) => `value.${key}`).join(", ");
    return `const Object${index} = ${dialect.object(fields)};
export const read${index} = (value: ${dialect.infer(`Object${index}`)}) => [${reads}];`;
  });
  return [dialect.header, ...objects].join("\n");
}

/** The type instantiations that checking a program takes. Its imports are resolved from `folder`. */
export function countInstantiations(source: string, folder: string): number {
  const file = join(folder, "instantiations.mts");
  const options: ts.CompilerOptions = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const program = programOf({ [file]: source }, options);
  const errors = formatDiagnostics(ts.getPreEmitDiagnostics(program));
  if (errors !== "") throw new Error(`The program does not type-check:\n${errors.slice(0, 2000)}`);
  return program.getInstantiationCount();
}
