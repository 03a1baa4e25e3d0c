// The text of a module that `twoway compile` writes.
import { isUsableName } from "../print/names.js";
import { isWord, literalSource } from "../print/text.js";

export const HEADER =
  "// Written by `twoway compile`. Do not edit: change the source, and run it again.";

export interface CompiledExport {
  readonly name: string;
  /** The source code of the second argument of `link`. */
  readonly saved: string;
  /** Whether the source module is known to export a type of the same name. */
  readonly hasType: boolean;
}

export interface CompiledModule {
  readonly specifier: string;
  readonly exports: readonly CompiledExport[];
  /** `export *` leaves out a default export, so one that is not compiled needs a line of its own. */
  readonly passesDefault: boolean;
}

function exportLines(
  { name, saved, hasType }: CompiledExport,
  index: number,
  typed: boolean,
): string[] {
  const [local, outer] = [`codec${index + 1}`, isWord(name) ? name : literalSource(name)];
  const original = isWord(name) ? `source.${name}` : `source[${outer}]`;
  const type = isWord(name) ? `typeof ${original}` : `(typeof source)[${outer}]`;
  // A generated local name, because the user's name might shadow a global that the code needs.
  const lines = [
    `const ${local}${typed ? `: ${type}` : ""} = /*#__PURE__*/ ahead.link(${original}, ${saved});`,
  ];
  // This export shadows any type of the same name from `export *`, so the type is exported again.
  if (typed && isUsableName(name))
    lines.push(`type ${local} = ${hasType && isWord(name) ? original : `Infer<${type}>`};`);
  return [...lines, `export { ${local} as ${outer} };`, ""];
}

export function moduleText(
  { specifier, exports, passesDefault }: CompiledModule,
  typed: boolean,
): string {
  const from = literalSource(specifier);
  return [
    HEADER,
    "/* eslint-disable */",
    "// @ts-nocheck",
    ...(typed ? ['import type { Infer } from "twoway";'] : []),
    'import * as ahead from "twoway/ahead";',
    `import * as source from ${from};`,
    "",
    `export * from ${from};`,
    ...(passesDefault ? [`export { default } from ${from};`] : []),
    "",
    ...exports.flatMap((compiled, index) => exportLines(compiled, index, typed)),
  ].join("\n");
}

/** The declarations for a JavaScript output, which re-export the types of the source module. */
export function declarationText({ specifier, exports, passesDefault }: CompiledModule): string {
  const from = literalSource(specifier);
  const hasDefault = passesDefault || exports.some(({ name }) => name === "default");
  return [
    HEADER,
    `export * from ${from};`,
    ...(hasDefault ? [`export { default } from ${from};`] : []),
    "",
  ].join("\n");
}
