import ts from "typescript";
import { walk } from "../typescript.js";

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * The declarations of all that the entries export, sorted by name, and then those of the types that
 * they mention without exporting. `entries` maps each specifier to its declaration file.
 */
export function apiReport(entries: Readonly<Record<string, string>>): string {
  const options = { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022, types: [] };
  const program = ts.createProgram(Object.values(entries), options);
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const statementsOf = (symbol: ts.Symbol): ts.Node[] =>
    (symbol.declarations ?? [])
      .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
      .filter(
        (node) => node.parent && (ts.isSourceFile(node.parent) || ts.isModuleBlock(node.parent)),
      )
      .filter((node) => !program.isSourceFileDefaultLibrary(node.getSourceFile()));

  const seen = new Set<ts.Symbol>();
  const sections = Object.entries(entries).map(([specifier, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    const exported = checker.getExportsOfModule(module).sort(byName);
    const repeated = exported.filter((symbol) => seen.has(resolve(symbol))).map(({ name }) => name);
    const texts = exported.flatMap((symbol) => {
      const target = resolve(symbol);
      if (seen.has(target)) return [];
      const renamed = target.name === symbol.name ? [] : [`// Exported as ${symbol.name}:`];
      return [[...renamed, ...statementsOf(target).map(print)].join("\n")];
    });
    for (const symbol of exported) seen.add(resolve(symbol));
    const asAbove = repeated.length > 0 ? [`// As above:\n//   ${repeated.join("\n//   ")}`] : [];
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
  const mentioned = [...seen].slice(exportedCount).sort(byName).flatMap(statementsOf).map(print);
  return `${[...sections.flat(), "// ===== Mentioned above, but not exported", ...mentioned].join("\n\n")}\n`;
}

function byName(a: ts.Symbol, b: ts.Symbol): number {
  return a.name < b.name ? -1 : a.name > b.name ? 1 : 0;
}

/** Without what changes when a declaration merely moves, or a class changes inside. */
function print(node: ts.Node): string {
  return printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replace(/import\("\.[^"]*"\)\./g, "")
    .replace(/^ *private (readonly )?\w+\??;\n/gm, "");
}
