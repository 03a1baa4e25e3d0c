import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** The top folder of the checkout. */
export const root: string = fileURLToPath(new URL("../../..", import.meta.url));

/** The packages that `twoway` is made of. Each may import only those before it. */
export const LIBRARIES = [
  "parser",
  "core",
  "json",
  "compiler",
  "locales",
  "temporal",
  "schema",
  "http",
  "query",
  "node",
  "zod",
  "fastify",
  "express",
  "hono",
] as const;

/** The files of packages/umbrella/src that users reach through `exports`. */
export const ENTRIES = [
  "index",
  "browser",
  "worker",
  "no-eval",
  "no-eval-browser",
  "ahead",
  "parser",
  "locales",
  "temporal",
  "schema",
  "http",
  "query",
  "node",
  "zod",
  "fastify",
  "express",
  "hono",
] as const;

/** The files of packages/umbrella/src/locales, each of which is the entry `twoway/locales/NAME`. */
export const LANGUAGES = "en de fr es pt it nl pl ru tr ja ko zh".split(" ") as readonly string[];

/** What users write after `from` to get an entry. */
export function specifierOf(entry: (typeof ENTRIES)[number]): string {
  if (entry === "index" || entry === "browser" || entry === "worker") return "twoway";
  return `twoway/${entry.replace("-browser", "")}`;
}

export const SPECIFIERS: readonly string[] = [...new Set(ENTRIES.map(specifierOf))];

/** A path inside one of the workspace's packages. */
export function packagePath(name: string, ...parts: string[]): string {
  return join(root, "packages", name, ...parts);
}
