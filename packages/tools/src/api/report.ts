import { dirname } from "node:path";
import ts from "typescript";
import { walk } from "../typescript.js";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * The declarations of all that the entries export, sorted by name, and then those of the types that
 * they mention without exporting, other packages' types aside. `entries` maps each specifier to its declaration file.
 */
export function apiReport(entries: Readonly<Record<string, string>>): string {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const program = ts.createProgram(Object.values(entries), options);
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const folder = dirname(Object.values(entries)[0]!).replaceAll("\\", "/");
  const isOurs = ({ fileName }: ts.SourceFile): boolean => fileName.startsWith(`${folder}/`);
  const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter(
        (node) => node.parent && (ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent)),
      )
      .filter((node) => isOurs(node.getSourceFile()));

  const seen = new Set<ts.Symbol>();
  /** For each text of an export, the first entry that has it. */
  const printedIn = new Map<string, string>();
  const exportCounts = new Map<string, number>();
  const sections = Object.entries(entries).flatMap(([specifier, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    const values = checker.getTypeOfSymbol(module);
    const exported = checker.getExportsOfModule(module).sort(byName);
    const texts: string[] = [];
    const repeats = new Map<string, string[]>();
    for (const symbol of exported) {
      const target = resolve(symbol);
      seen.add(target);
      const hidesValue = target.flags & ts.SymbolFlags.Value && !values.getProperty(symbol.name);
      const text = [
        ...(target.name === symbol.name ? [] : [`// Exported as ${symbol.name}:`]),
        ...(hidesValue ? ["// Exported only as a type:"] : []),
        ...statementsOf(target).map(printDeclaration),
      ].join("\n");
      const earlier = printedIn.get(text);
      if (earlier) {
        repeats.set(earlier, [...(repeats.get(earlier) ?? []), symbol.name]);
      } else {
        printedIn.set(text, specifier);
        texts.push(text);
      }
    }
    exportCounts.set(specifier, exported.length);
    const asAbove = [...repeats].map(([earlier, names]) =>
      names.length === exportCounts.get(earlier)
        ? `// All of ${earlier}`
        : [`// As in ${earlier}:`, ...names].join("\n//   "),
    );
    return [`// ===== ${specifier}`, ...texts, ...asAbove];
  });

  // A Set's iterator also visits what is added on the way, so this reaches any depth.
  const exportedCount = seen.size;
  for (const symbol of seen) {
    for (const statement of statementsOf(symbol)) {
      walk(statement, (node) => {
        const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
        if (found && statementsOf(resolve(found)).length > 0) seen.add(resolve(found));
      });
    }
  }
  const mentioned = [...seen]
    .slice(exportedCount)
    .sort(byName)
    .flatMap(statementsOf)
    .map(printDeclaration);
  return `${[...sections, "// ===== Mentioned above, but not exported", ...mentioned].join("\n\n")}\n`;
}

function byName(a: ts.Symbol, b: ts.Symbol): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

/** Without what changes when a declaration merely moves, is reworded, or a class changes inside. */
export function printDeclaration(statement: ts.Node): string {
  const deprecated: string[] = [];
  walk(statement, (node) => {
    if (!ts.getJSDocTags(node).some((tag) => tag.tagName.text === "deprecated")) return;
    const name = ts.getNameOfDeclaration(node as ts.Declaration);
    if (name && name !== node) deprecated.push(`// Deprecated: ${name.getText()}\n`);
  });
  const text = printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("\.[^"]*"\)\./g, "")
    .replace(/^ *private (readonly )?\w+\??;\n/gm, "");
  return deprecated.join("") + text;
}
