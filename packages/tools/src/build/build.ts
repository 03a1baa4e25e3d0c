import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { type Files, mapFiles } from "../files.js";
import { ENTRIES, LIBRARIES, packagePath, readText } from "../workspace.js";
import { bundle, type Format } from "./bundle.js";
import { cached } from "./cache.js";
import type { Declarations } from "./declarations.js";
import { withEdition } from "./edition.js";
import { publicNames, readSources } from "./sources.js";
import {
  linkPackages,
  mapSpecifiers,
  withBrowserHttp,
  withCommonJsDeclarations,
} from "./specifiers.js";

export interface BuildOptions {
  /** The packages to build, with those that they depend on. Empty means all. */
  only: readonly string[];
  /** Leaves out CommonJS and types. */
  quick: boolean;
}

export interface Build {
  /** The `dist` folder of each library package. */
  libraries: Map<string, Files>;
  /** The `dist` folder of `twoway`, which holds a copy of each. */
  umbrella: Files;
  /** Type errors, which do not keep anything from being emitted. */
  errors: string;
}

export async function build({ only, quick }: BuildOptions): Promise<Build> {
  const chosen = withDependencies(only.length > 0 ? only : [...LIBRARIES, "cli"]);
  const names = LIBRARIES.filter((name) => chosen.has(name));
  const hasCommand = chosen.has("cli") && existsSync(packagePath("cli", "src", "main.ts"));
  const entries = ENTRIES.filter((entry) => importsOf(entry).every((name) => chosen.has(name)));
  const formats: Format[] = quick ? ["esm"] : ["esm", "cjs"];

  const declaring = quick
    ? { files: {}, errors: "" }
    : declare(chosen, [
        ...names.map((name) => packagePath(name, "src", "internal.ts")),
        ...entries.map((entry) => packagePath("umbrella", "src", `${entry}.ts`)),
        ...(hasCommand ? [packagePath("cli", "src", "main.ts")] : []),
      ]);

  const libraries = new Map<string, Files>();
  const lists: Files = {};
  for (const name of names) {
    const exported = await publicNames(name);
    lists[`public/${name}.ts`] = reExport(exported, `@twoway/${name}/internal`);
    // The linker is bundled apart, so that code compiled ahead of time loads no emitter.
    const isCompiler = name === "compiler";
    const roots = isCompiler ? ["internal", "linker"] : ["internal"];
    const bundled = await bundle(readSources(name), roots, formats);
    libraries.set(name, {
      ...(isCompiler ? withEdition(bundled) : bundled),
      "index.js": reExport(exported, "./internal.js"),
      ...(!quick && { "index.cjs": reExportCommonJs(exported, "./internal.cjs") }),
    });
  }
  if (hasCommand) libraries.set("cli", await bundle(readSources("cli"), ["main"], ["esm"]));

  // With the public lists bundled into them, the entries load one file for each package.
  const entrySources = mapFiles(readSources("umbrella"), (path, text) => [
    path,
    mapSpecifiers(text, (specifier) => specifier.replace(/^@twoway\/(\w+)$/, "./public/$1.js")),
  ]);
  const umbrella = await bundle({ ...entrySources, ...lists }, entries, formats);

  const { files, errors } = await declaring;
  for (const name of names) Object.assign(libraries.get(name)!, declarationsOf(name, files));
  Object.assign(umbrella, declarationsOf("umbrella", withEntriesInSight(files)));
  for (const [name, dist] of libraries) {
    Object.assign(
      umbrella,
      mapFiles(dist, (path, text) => [`packages/${name}/${path}`, text]),
    );
  }
  return { libraries, umbrella: withBrowserHttp(linkPackages(umbrella)), errors };
}

function withDependencies(names: readonly string[]): Set<string> {
  const dependencies = names.flatMap((name) => {
    const manifest = JSON.parse(readText(packagePath(name, "package.json"))) as {
      dependencies?: object;
    };
    return Object.keys(manifest.dependencies ?? {}).flatMap(packagesIn);
  });
  return new Set([...names, ...dependencies]);
}

function importsOf(entry: string): string[] {
  return packagesIn(readText(packagePath("umbrella", "src", `${entry}.ts`)));
}

function packagesIn(text: string): string[] {
  return text.match(/(?<=@twoway\/)\w+/g) ?? [];
}

function reExport(names: readonly string[], from: string): string {
  return `export { ${names.join(", ")} } from "${from}";\n`;
}

function reExportCommonJs(names: readonly string[], from: string): string {
  const lines = names.map((name) => `exports.${name} = internal.${name};\n`);
  return `"use strict";\nconst internal = require("${from}");\n${lines.join("")}`;
}

function declare(packages: Set<string>, roots: string[]): Promise<Declarations> {
  return cached([roots, [...packages, "umbrella"].map(readSources)], async () => {
    const loader = new URL("../loader/register.js", import.meta.url).href;
    const script = fileURLToPath(new URL("declarations.ts", import.meta.url));
    const command = ["--import", loader, script, ...roots];
    const { stdout } = await promisify(execFile)(process.execPath, command, { maxBuffer: 2 ** 28 });
    return JSON.parse(stdout) as Declarations;
  });
}

function declarationsOf(name: string, all: Files): Files {
  const prefix = `${name}/src/`;
  const own = Object.entries(all).filter(([path]) => path.startsWith(prefix));
  return withCommonJsDeclarations(
    mapFiles(Object.fromEntries(own), (path, text) => [path.slice(prefix.length), text]),
  );
}

/**
 * To write a name into a user's declarations, TypeScript needs an entry that exports it, and looks
 * only at files that are already loaded. A user of `twoway/schema` alone would have none for `Codec`,
 * and a user of `twoway` none for the plain operations, by which `Operations` types its members.
 */
function withEntriesInSight(declarations: Files): Files {
  const needs = { index: "no-eval", schema: "index", http: "index", node: "index" };
  const result = { ...declarations };
  for (const [entry, needed] of Object.entries(needs)) {
    const path = `umbrella/src/${entry}.d.ts`;
    if (path in result && `umbrella/src/${needed}.d.ts` in result) {
      result[path] = `import "./${needed}.js";\n${result[path]}`;
    }
  }
  return result;
}
