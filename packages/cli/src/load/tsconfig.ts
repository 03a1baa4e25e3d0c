// Finds the tsconfig that a module is compiled with.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve, sep } from "node:path";
import { isObject, type Fields } from "@twoway/core/internal";
import { parseJson } from "@twoway/parser/internal";
import { statsOf } from "../shell/inputs.js";

export interface Tsconfig {
  readonly path: string;
  readonly fields: Fields;
}

/** A config that cannot be read is passed over here. The compiler is the tool to report it. */
function read(path: string): Tsconfig | undefined {
  try {
    const fields = parseJson(readFileSync(path), { syntax: "jsonc", duplicateKeys: "last" });
    return isObject(fields) ? { path, fields } : undefined;
  } catch {
    return undefined;
  }
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

/** Whether a module is listed in a config, or lies in the folder where one of its globs starts. */
function includes({ path, fields: { files, include } }: Tsconfig, module: string): boolean {
  const patterns = (files ?? include) ? [...listOf(files), ...listOf(include)] : ["."];
  return patterns.some((pattern) => {
    const start = resolve(dirname(path), String(pattern).replace(/[^/]*[*?].*/, ""));
    return module === start || module.startsWith(start + sep);
  });
}

/**
 * The nearest `tsconfig.json`. If that only refers to others, as Vite's does to `tsconfig.app.json`,
 * it is the one of those that includes the module.
 */
export function tsconfigOf(module: string): Tsconfig | undefined {
  let folder = dirname(module);
  while (!statsOf(join(folder, "tsconfig.json")) && folder !== dirname(folder))
    folder = dirname(folder);
  const nearest = read(join(folder, "tsconfig.json"));
  if (!nearest || includes(nearest, module)) return nearest;
  const referred = listOf(nearest.fields["references"]).flatMap((reference) => {
    const path = resolve(folder, isObject(reference) ? String(reference["path"]) : "");
    return read(statsOf(path)?.isDirectory() ? join(path, "tsconfig.json") : path) ?? [];
  });
  return referred.find((one) => includes(one, module)) ?? nearest;
}

/**
 * The module loader's `tsconfigPaths` for a config. The loader reads only files that are named
 * `tsconfig.json`, so any other gets a temporary one that extends it.
 */
export function pathsOption(config: Tsconfig | undefined): string | true {
  if (!config || basename(config.path) === "tsconfig.json") return true;
  const folder = mkdtempSync(join(tmpdir(), "twoway-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  // Some projects keep their `paths` in the `tsconfig.json` beside it.
  const bases = [join(dirname(config.path), "tsconfig.json"), config.path].filter(statsOf);
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ extends: bases }));
  return folder;
}
