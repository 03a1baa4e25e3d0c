// Type-checks the source of the packages named as arguments, or of all, without their tests.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { formatDiagnostics, readConfig } from "./typescript.js";
import { packagePath, root } from "./workspace.js";

const names = process.argv.length > 2 ? process.argv.slice(2) : readdirSync(join(root, "packages"));

// Packages with the same options share a program, so that what they import is checked once.
const groups = new Map<string, { options: ts.CompilerOptions; files: string[] }>();
for (const name of names) {
  const { options, fileNames } = readConfig(packagePath(name, "tsconfig.json"));
  const key = JSON.stringify({ ...options, configFilePath: undefined });
  groups.set(key, { options, files: [...(groups.get(key)?.files ?? []), ...fileNames] });
}

for (const { options, files } of groups.values()) {
  const program = ts.createProgram(files, options);
  const diagnostics = ts.sortAndDeduplicateDiagnostics(
    files.flatMap((file) => ts.getPreEmitDiagnostics(program, program.getSourceFile(file))),
  );
  process.stderr.write(formatDiagnostics(diagnostics));
  if (diagnostics.length > 0) process.exitCode = 1;
}
