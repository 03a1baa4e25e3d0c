import { createHash } from "node:crypto";
import { existsSync, rmSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { listFiles, readFiles, readText, writeFiles } from "../files.js";
import { packagePath, root } from "../workspace.js";

const folder = join(root, ".cache", "build");
const KEPT_ENTRIES = 200;

/** What every step depends on: the build itself, the compiler's options and the tools' versions. */
const recipe = [
  readFiles(packagePath("tools", "src", "build"), (path) => !path.endsWith(".test.ts")),
  readText(root, "tsconfig.base.json"),
  readText(root, "package.json"),
];

/** The result of `make`, from disk if it has run on the same inputs before. */
export async function cached<T>(inputs: unknown, make: () => Promise<T>): Promise<T> {
  const hash = createHash("sha256").update(JSON.stringify([recipe, inputs]));
  const name = `${hash.digest("hex")}.json`;
  if (existsSync(join(folder, name))) {
    utimesSync(join(folder, name), new Date(), new Date());
    return JSON.parse(readText(folder, name)) as T;
  }
  const result = await make();
  writeFiles(folder, { [name]: JSON.stringify(result) });
  dropLeastUsed();
  return result;
}

function dropLeastUsed(): void {
  const lastUse = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const files = listFiles(folder).map((name) => join(folder, name));
  if (files.length <= KEPT_ENTRIES) return;
  files.sort((a, b) => lastUse(b) - lastUse(a));
  for (const file of files.slice(KEPT_ENTRIES)) rmSync(file, { force: true });
}
