import { join } from "node:path";
import ts from "typescript";
import type { Files } from "../files.js";
import { formatDiagnostics, readConfig } from "../typescript.js";
import { packagePath, relativePath, root } from "../workspace.js";
import { findExamples, joinExamples } from "./page.js";

/** Gives a function that says what tsc finds wrong in one of the pages, under the source's options. */
export function createPageChecker(pages: Files): (page: string) => string {
  // As files of packages/examples, the pages see the libraries that are installed there.
  const fileOf = (page: string): string =>
    packagePath("examples", `${page}.ts`).replaceAll("\\", "/");
  const modules = new Map(
    Object.entries(pages).map(([page, text]) => [fileOf(page), joinExamples(findExamples(text))]),
  );
  const options = { ...readConfig(join(root, "tsconfig.base.json")).options, types: ["node"] };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => modules.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([...modules.keys()], options, host);

  return (page) => {
    const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(fileOf(page)));
    return formatDiagnostics(diagnostics).replaceAll(relativePath(root, fileOf(page)), page);
  };
}
