// A library is bundled once, from its `internal.ts`. Whatever shows its public names re-exports them
// from that bundle, so that no class exists twice.
import { build } from "esbuild";
import { LIBRARIES, packagePath } from "../workspace.js";
import type { Format } from "./bundle.js";
import { editWithinLines, type Modules } from "./modules.js";
import { mapSpecifiers } from "./specifiers.js";

/** A library's `index.js`, and its `index.cjs` if that format is built. */
export async function indexOf(name: string, formats: readonly Format[]): Promise<Modules> {
  const names = await publicNames(name);
  return {
    "index.js": { code: reExport(names, "./internal.js") },
    ...(formats.includes("cjs") && {
      "index.cjs": { code: reExportCommonJs(names, "./internal.cjs") },
    }),
  };
}

/** The umbrella's modules, made to import each library's bundle directly and skip its `index`. */
export async function withPublicNamesInlined(umbrella: Modules): Promise<Modules> {
  const modules = editWithinLines(umbrella, (code) =>
    mapSpecifiers(code, (specifier) => specifier.replace(/^@twoway\/(\w+)$/, "./public/$1.js")),
  );
  for (const name of LIBRARIES) {
    const code = reExport(await publicNames(name), `@twoway/${name}/internal`);
    modules[`public/${name}.js`] = { code };
  }
  return modules;
}

const known = new Map<string, string[]>();

/** The values that a package's `index.ts` exports, found without running it. */
async function publicNames(name: string): Promise<string[]> {
  if (known.has(name)) return known.get(name)!;
  const { metafile } = await build({
    entryPoints: [packagePath(name, "src", "index.ts")],
    bundle: true,
    packages: "external",
    platform: "node",
    format: "esm",
    metafile: true,
    write: false,
    logLevel: "silent",
  });
  const names = Object.values(metafile.outputs).flatMap((output) => output.exports);
  known.set(name, names);
  return names;
}

function reExport(names: readonly string[], from: string): string {
  return `export { ${names.join(", ")} } from "${from}";\n`;
}

function reExportCommonJs(names: readonly string[], from: string): string {
  const lines = names.map((name) => `exports.${name} = internal.${name};\n`);
  return `"use strict";\nconst internal = require("${from}");\n${lines.join("")}`;
}
