// Puts the declarations of a release and of today's build into one program.
import { join } from "node:path";
import ts from "typescript";
import { printDeclaration } from "../api/report.js";
import type { Files } from "../files.js";
import { programOf } from "../typescript.js";
import { root } from "../workspace.js";

/** The declaration file of each entry. */
export type Entries = Readonly<Record<string, string>>;

export type TypeDeclaration =
  ts.TypeAliasDeclaration | ts.InterfaceDeclaration | ts.ClassDeclaration;

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  exactOptionalPropertyTypes: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: ["node"],
  typeRoots: [join(root, "node_modules/@types")],
};

export const typesIn = (file: ts.SourceFile): TypeDeclaration[] =>
  file.statements.filter(
    (node) =>
      ts.isTypeAliasDeclaration(node) ||
      ts.isInterfaceDeclaration(node) ||
      ts.isClassDeclaration(node),
  );

const genericAliasesIn = (file: ts.SourceFile): TypeDeclaration[] =>
  typesIn(file).filter((node) => ts.isTypeAliasDeclaration(node) && node.typeParameters);

const isExported = (node: ts.Declaration): boolean =>
  (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export) !== 0;

/** The package's own files that the entries reach. */
export function filesOf(program: ts.Program, entries: Entries): ts.SourceFile[] {
  const folder = join(Object.values(entries)[0]!, "..").replaceAll("\\", "/");
  return program.getSourceFiles().filter(({ fileName }) => fileName.startsWith(`${folder}/`));
}

/** A file with its generic aliases replaced, and with no private members, which make a class unique. */
function rewrite(file: ts.SourceFile, replace: (alias: TypeDeclaration) => string): Files {
  const text = genericAliasesIn(file).reduceRight(
    (text, alias) => text.slice(0, alias.getStart()) + replace(alias) + text.slice(alias.end),
    file.text,
  );
  return { [file.fileName]: text.replace(/^ *private (readonly )?\w+\??;$/gm, "") };
}

/**
 * TypeScript cannot tell that two copies of a conditional or mapped type are the same while their
 * arguments are unknown. So wherever a generic alias reads as it did, the release imports today's.
 * Gives a function that makes the program, with any further modules.
 */
export function sideBySide(released: Entries, today: Entries): (modules: Files) => ts.Program {
  const untouched = ts.createProgram([released, today].flatMap(Object.values), OPTIONS);
  // Binding gives each node its parent, which printing needs.
  untouched.getTypeChecker();
  const todaysFiles = filesOf(untouched, today);
  const homes = new Map(
    todaysFiles.flatMap((file) =>
      genericAliasesIn(file).map((alias) => [printDeclaration(alias), file.fileName]),
    ),
  );

  const exported = (alias: TypeDeclaration) =>
    (isExported(alias) ? "" : "export ") + alias.getText();
  function shared(alias: TypeDeclaration): string {
    const home = homes.get(printDeclaration(alias))?.replace(/\.d\.ts$/, ".js");
    if (home === undefined) return alias.getText();
    const names = `{ ${alias.name!.text} }`;
    const exports = isExported(alias) ? `export type ${names};` : "";
    return `import type ${names} from ${JSON.stringify(home)}; ${exports}`;
  }

  const files = [
    ...todaysFiles.map((file) => rewrite(file, exported)),
    ...filesOf(untouched, released).map((file) => rewrite(file, shared)),
  ];
  return (modules) => programOf(Object.assign({}, ...files, modules), OPTIONS);
}
