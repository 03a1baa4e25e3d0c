import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";

/** The top folder of the checkout. */
export const root: string = fileURLToPath(new URL("../../..", import.meta.url));

/** The packages that `twoway` is made of. Each may import only those before it. */
export const LIBRARIES = ["parser", "core", "json", "compiler", "schema", "http", "node"] as const;

/** The files of packages/umbrella/src that users reach through `exports`. */
export const ENTRIES = [
  "index",
  "browser",
  "no-eval",
  "ahead",
  "parser",
  "schema",
  "http",
  "node",
] as const;

/** What users write after `from` to get an entry. */
export function specifierOf(entry: (typeof ENTRIES)[number]): string {
  return entry === "index" || entry === "browser" ? "twoway" : `twoway/${entry}`;
}

export const SPECIFIERS: readonly string[] = [...new Set(ENTRIES.map(specifierOf))];

/** A path inside one of the workspace's packages. */
export function packagePath(name: string, ...parts: string[]): string {
  return join(root, "packages", name, ...parts);
}

/** The way from a folder to a file, with forward slashes on every system. */
export function relativePath(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, "/");
}

/** The files at any depth of a folder, relative to it and sorted. An absent folder has none. */
export function listFiles(folder: string): string[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(join(folder, entry.name)).map((file) => `${entry.name}/${file}`)
        : [entry.name],
    )
    .sort();
}

export function readText(...parts: string[]): string {
  return readFileSync(join(...parts), "utf8");
}
