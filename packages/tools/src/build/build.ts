import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { type Files, filterFiles, mapFiles } from "../files.js";
import { ENTRIES, LIBRARIES, packagePath } from "../workspace.js";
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
import { withFastStartUp } from "./start-up.js";

export interface BuildOptions {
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

export async function build({ quick }: BuildOptions): Promise<Build> {
  const formats: Format[] = quick ? ["esm"] : ["esm", "cjs"];
  const declaring = quick ? { files: {}, errors: "" } : declare();

  const libraries = new Map<string, Files>();
  const lists: Files = {};
  for (const name of LIBRARIES) {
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
  libraries.set("cli", await bundle(readSources("cli"), ["main"], ["esm"]));

  // With the public lists bundled into them, the entries load one file for each package.
  const entrySources = mapFiles(readSources("umbrella"), (path, text) => [
    path,
    mapSpecifiers(text, (specifier) => specifier.replace(/^@twoway\/(\w+)$/, "./public/$1.js")),
  ]);
  const umbrella = await bundle({ ...entrySources, ...lists }, ENTRIES, formats);

  const { files, errors } = await declaring;
  for (const name of LIBRARIES) Object.assign(libraries.get(name)!, declarationsOf(name, files));
  Object.assign(umbrella, declarationsOf("umbrella", withEntriesInSight(files)));
  for (const [name, dist] of libraries) {
    Object.assign(
      umbrella,
      mapFiles(dist, (path, text) => [`packages/${name}/${path}`, text]),
    );
  }
  return {
    libraries,
    umbrella: await withFastStartUp(withBrowserHttp(linkPackages(umbrella))),
    errors,
  };
}

function reExport(names: readonly string[], from: string): string {
  return `export { ${names.join(", ")} } from "${from}";\n`;
}

function reExportCommonJs(names: readonly string[], from: string): string {
  const lines = names.map((name) => `exports.${name} = internal.${name};\n`);
  return `"use strict";\nconst internal = require("${from}");\n${lines.join("")}`;
}

function declare(): Promise<Declarations> {
  const roots = [
    ...LIBRARIES.map((name) => packagePath(name, "src", "internal.ts")),
    ...ENTRIES.map((entry) => packagePath("umbrella", "src", `${entry}.ts`)),
    packagePath("cli", "src", "main.ts"),
  ];
  return cached([roots, [...LIBRARIES, "cli", "umbrella"].map(readSources)], async () => {
    const loader = new URL("../loader/register.js", import.meta.url).href;
    const script = fileURLToPath(new URL("declarations.ts", import.meta.url));
    const command = ["--import", loader, script, ...roots];
    const { stdout } = await promisify(execFile)(process.execPath, command, { maxBuffer: 2 ** 28 });
    return JSON.parse(stdout) as Declarations;
  });
}

function declarationsOf(name: string, all: Files): Files {
  const prefix = `${name}/src/`;
  const own = filterFiles(all, (path) => path.startsWith(prefix));
  return withCommonJsDeclarations(mapFiles(own, (path, text) => [path.slice(prefix.length), text]));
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
    if (path in result) {
      result[path] = `import "./${needed}.js";\n${result[path]}`;
    }
  }
  return result;
}
