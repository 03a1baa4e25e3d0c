import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

import { relativePath } from "../files.js";
import { packagePath, root } from "../workspace.js";

// Node and vitest disagree on what the default import of this CommonJS module is.
const tsd = createRequire(import.meta.url)("tsd") as typeof import("tsd");

/** With and without `exactOptionalPropertyTypes`. Each has a folder here for its tsconfig.json. */
const MODES = ["exact", "loose"] as const;

/** Runs tsd on the files in both modes, or in the one that a file names, and gives the failures. */
export async function runTypeTests(files: readonly string[]): Promise<string[]> {
  const failures: string[] = [];
  for (const mode of MODES) {
    const cwd = fileURLToPath(new URL(mode, import.meta.url));
    const testFiles = files
      .filter((file) => (/\.(exact|loose)\.test-d\.ts$/.exec(file)?.[1] ?? mode) === mode)
      .map((file) => relativePath(cwd, file));
    if (testFiles.length === 0) continue;
    const typingsFile = relativePath(cwd, packagePath("umbrella", "src", "index.ts"));
    for (const found of await tsd.default({ cwd, typingsFile, testFiles })) {
      // The source has its own check, under the one set of options that it is written for.
      if (!/\.test-d\.ts$|\/testing\//.test(found.fileName)) continue;
      const place = [relativePath(root, found.fileName), found.line, found.column].join(":");
      failures.push(`${place} (${mode}) ${found.message}`);
    }
  }
  return failures;
}
