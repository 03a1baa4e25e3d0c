import { posix } from "node:path";
import type { Plugin } from "rollup";
import { cached } from "./cache.js";
import { chainMaps, editWithinLines, type Modules } from "./modules.js";

/** The one ES module that holds `core`, `json` and `compiler`. */
export const SHARED = "shared.js";

const LIBRARY = /^packages\/(?!cli\/)/;
/** Rollup leaves one for a module that only passed names on. None has effects, and bundlers warn. */
const BARE_IMPORT = /^import '\.[^']*';$/gm;

/**
 * Links the published ES modules anew, since each file that Node loads costs up to a millisecond.
 * `core`, `json` and `compiler` move into `SHARED`. Every other package keeps a file of its own: the
 * parser too, since some load it alone.
 */
export async function mergeModules(dist: Modules): Promise<Modules> {
  const files = Object.entries(dist);
  const esModules = Object.fromEntries(files.filter(([path]) => path.endsWith(".js")));
  const others = Object.fromEntries(files.filter(([path]) => !path.endsWith(".js")));
  return { ...others, ...(await relink(esModules)) };
}

function relink(modules: Modules): Promise<Modules> {
  return cached(modules, async () => {
    const { rollup } = await import("rollup");
    const entries = Object.keys(modules).filter((path) => !LIBRARY.test(path));
    const linked = await rollup({
      input: Object.fromEntries(entries.map((path) => [path, path])),
      plugins: [readFrom(modules)],
      preserveEntrySignatures: "strict",
      treeshake: false,
      onwarn({ message }) {
        throw new Error(message);
      },
    });
    const { output } = await linked.generate({
      entryFileNames: "[name]",
      chunkFileNames: "[name]",
      manualChunks: fileOf,
      onlyExplicitManualChunks: true,
      hoistTransitiveImports: false,
      generatedCode: "es2015",
      sourcemap: "hidden",
    });
    const merged: Modules = {};
    for (const file of output) {
      if (file.type !== "chunk") continue;
      const inputOf = (source: string) => modules[posix.join(posix.dirname(file.fileName), source)];
      merged[file.fileName] = { code: file.code, map: chainMaps(file.map!.toString(), inputOf) };
    }
    return editWithinLines(merged, (code) => code.replace(BARE_IMPORT, ""));
  });
}

/** The file for a module. One that has none goes into the entry that imports it. */
function fileOf(id: string): string | undefined {
  if (/^packages\/(core|json|compiler)\/(index|internal)\.js$/.test(id)) return SHARED;
  return LIBRARY.test(id) ? id.replace(/index\.js$/, "internal.js") : undefined;
}

function readFrom(modules: Modules): Plugin {
  return {
    name: "modules",
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      return specifier.startsWith(".") && posix.join(posix.dirname(importer), specifier);
    },
    load: (id) => modules[id]?.code,
  };
}
