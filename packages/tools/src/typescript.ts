import { dirname, join } from "node:path";
import ts from "typescript";
import { type Files, mapFiles } from "./files.js";
import { root } from "./workspace.js";

/** The files and options of a tsconfig.json. */
export function readConfig(file: string): ts.ParsedCommandLine {
  const { config, error } = ts.readConfigFile(file, ts.sys.readFile);
  if (error) throw new Error(formatDiagnostics([error]));
  return ts.parseJsonConfigFileContent(config, ts.sys, dirname(file), undefined, file);
}

/** The options that the source is written for. */
export function baseOptions(): ts.CompilerOptions {
  return readConfig(join(root, "tsconfig.base.json")).options;
}

/** A program of modules that are not on disk. Each one's path says where its imports resolve from. */
export function programOf(modules: Files, options: ts.CompilerOptions): ts.Program {
  const texts = mapFiles(modules, (path, text) => [path.replaceAll("\\", "/"), text]);
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => texts[file] ?? ts.sys.readFile(file);
  return ts.createProgram(Object.keys(texts), options, host);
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
