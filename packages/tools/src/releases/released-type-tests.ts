// A release's own type tests cover the generic types that the type checker cannot compare side by side.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { writeFiles } from "../files.js";
import { runTypeTests } from "../type-tests/run.js";
import { root } from "../workspace.js";
import { typeTestsAt } from "./history.js";

/** The folder in each package that stands in for `src`, so that the package's dependencies are found. */
const COPIES = ".cache/released";

/** Makes an import of a file of the package into one of today's file in the same place. */
function importingToday(path: string, text: string): string {
  const folder = join(root, path, "..").replaceAll("\\", "/");
  return text.replace(/from "(\.[^"]*)"/g, (_, file: string) => `from "${folder}/${file}"`);
}

/** Runs the type tests of a release against today's source. Gives each failure by `FILE:LINE`. */
export async function failedTypeTests(commit: string): Promise<Record<string, string>> {
  const copies = Object.entries(await typeTestsAt(commit)).map(
    ([path, text]) => [path.replace("/src/", `/${COPIES}/`), importingToday(path, text)] as const,
  );
  const files = copies.map(([path]) => join(root, path));
  writeFiles(root, Object.fromEntries(copies));
  try {
    const failures = await runTypeTests(files);
    const placeOf = (failure: string): string => failure.split(":", 2).join(":");
    return Object.fromEntries(failures.map((each) => [placeOf(each).replace(COPIES, "src"), each]));
  } finally {
    for (const file of files) rmSync(file);
  }
}
