import { dirname } from "node:path";
import ts from "typescript";
import { root } from "./workspace.js";

/** The files and options of a tsconfig.json. */
export function readConfig(file: string): ts.ParsedCommandLine {
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
  if (error) throw new Error(formatDiagnostics([error]));
  return ts.parseJsonConfigFileContent(config, ts.sys, dirname(file), undefined, file);
}

export function formatDiagnostics(diagnostics: readonly ts.Diagnostic[]): string {
  return ts.formatDiagnostics(diagnostics, {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => root,
    getNewLine: () => "\n",
  });
}

/** Calls `visit` on a node and on everything inside it. */
export function walk(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => walk(child, visit));
}
