import { type Files, mapFiles } from "../files.js";
import { ENTRIES, LIBRARIES } from "../workspace.js";
import { bundle, type Format } from "./bundle.js";
import { declarationsOf, declare } from "./declarations.js";
import { withEdition } from "./edition.js";
import { withGeneratorAsString } from "./generator.js";
import { publicNames, readSources } from "./sources.js";
import { linkPackages, mapSpecifiers } from "./specifiers.js";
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
    const bundled =
      name === "compiler"
        ? await bundleCompiler(formats)
        : await bundle(readSources(name), ["internal"], formats);
    libraries.set(name, {
      ...bundled,
      "index.js": reExport(exported, "./internal.js"),
      ...(!quick && { "index.cjs": reExportCommonJs(exported, "./internal.cjs") }),
    });
  }
  libraries.set("cli", await bundle(readSources("cli"), ["main"], ["esm"]));

  // With the public lists bundled into them, the entries import each package's bundle directly.
  const entrySources = mapFiles(readSources("umbrella"), (path, text) => [
    path,
    mapSpecifiers(text, (specifier) => specifier.replace(/^@twoway\/(\w+)$/, "./public/$1.js")),
  ]);
  const umbrella = await bundle({ ...entrySources, ...lists }, ENTRIES, formats);

  const { files, errors } = await declaring;
  for (const name of LIBRARIES) Object.assign(libraries.get(name)!, declarationsOf(name, files));
  Object.assign(umbrella, declarationsOf("umbrella", files));
  for (const [name, dist] of libraries) {
    Object.assign(
      umbrella,
      mapFiles(dist, (path, text) => [`packages/${name}/${path}`, text]),
    );
  }
  return {
    libraries,
    umbrella: await withFastStartUp(linkPackages(umbrella)),
    errors,
  };
}

/** Only the command needs the emitters as ordinary code, so its `saver` is bundled apart. */
async function bundleCompiler(formats: readonly Format[]): Promise<Files> {
  const sources = await withGeneratorAsString(readSources("compiler"));
  return withEdition(await bundle(sources, ["internal", "saver"], formats));
}

function reExport(names: readonly string[], from: string): string {
  return `export { ${names.join(", ")} } from "${from}";\n`;
}

function reExportCommonJs(names: readonly string[], from: string): string {
  const lines = names.map((name) => `exports.${name} = internal.${name};\n`);
  return `"use strict";\nconst internal = require("${from}");\n${lines.join("")}`;
}
