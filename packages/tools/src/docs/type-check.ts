import ts from "typescript";
import { type Files, mapFiles, relativePath } from "../files.js";
import { baseOptions, formatDiagnostics, programOf } from "../typescript.js";
import { packagePath, root } from "../workspace.js";
import { findExamples, joinExamples } from "./page.js";

/**
 * Gives a function that says what tsc finds wrong in one of the pages, under the source's options.
 * `twoway` means the source, or the declarations of the checkout's build.
 */
export function createPageChecker(
  pages: Files,
  twoway: "source" | "build" = "source",
): (page: string) => string {
  // As files of packages/examples, the pages see the libraries that are installed there.
  const fileOf = (page: string): string => packagePath("examples", `${page}.ts`);
  const modules = mapFiles(pages, (page, text) => [fileOf(page), joinExamples(findExamples(text))]);
  const program = programOf(modules, {
    ...baseOptions(),
    types: ["node"],
    ...(twoway === "build" && { paths: {} }),
  });

  return (page) => {
    const diagnostics = ts.getPreEmitDiagnostics(program, program.getSourceFile(fileOf(page)));
    return formatDiagnostics(diagnostics).replaceAll(relativePath(root, fileOf(page)), page);
  };
}
