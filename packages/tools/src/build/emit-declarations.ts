// Runs as a child process, beside the bundling. Its arguments are the files to start from.
import { join } from "node:path";
import ts from "typescript";
import { type Files, relativePath } from "../files.js";
import { baseOptions, formatDiagnostics } from "../typescript.js";
import { root } from "../workspace.js";

export interface Declarations {
  /** By path under `packages/`, such as `core/src/index.d.ts`. */
  files: Files;
  /** The type errors as tsc prints them, or the empty string. */
  errors: string;
}

const rootDir = join(root, "packages");
const program = ts.createProgram(process.argv.slice(2), {
  ...baseOptions(),
  types: ["node"],
  rootDir,
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  stripInternal: true,
  newLine: ts.NewLineKind.LineFeed,
});

const files: Files = {};
const errors = formatDiagnostics(ts.getPreEmitDiagnostics(program));
program.emit(undefined, (file, text) => (files[relativePath(rootDir, file)] = text));
process.stdout.write(JSON.stringify({ files, errors } satisfies Declarations));
