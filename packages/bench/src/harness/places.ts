import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

export const benchFolder: string = fileURLToPath(new URL("../..", import.meta.url));
export const checkout: string = join(benchFolder, "../..");

/** Ignored by git, and inside this package so that generated modules can import the peers. */
export const cachePath = (...parts: string[]): string => join(benchFolder, ".cache", ...parts);

interface Manifest {
  version: string;
  exports: Record<string, { import: { default: string } } | undefined>;
}

const manifestOf = (folder: string): Manifest =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export const versionOf = (library: string): string =>
  manifestOf(join(benchFolder, "node_modules", library)).version;

/** The URL of a built entry (".", "./no-eval", …) of the copy of Twoway in `folder`. */
export function builtEntry(folder: string, entry: string): string {
  const file = manifestOf(folder).exports[entry]?.import.default;
  if (file === undefined) throw new Error(`The package in ${folder} has no entry ${entry}`);
  return pathToFileURL(join(folder, file)).href;
}

/** The file of a command that the package in `folder` provides. */
export function commandOf(folder: string, name: string): string {
  const { bin } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return join(folder, bin[name]);
}
