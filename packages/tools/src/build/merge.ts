import { posix } from "node:path";
import type { Plugin } from "rollup";
import type { Files } from "../files.js";
import { cached } from "./cache.js";

/** The one ES module that holds `core` and `json`. */
export const SHARED = "shared.js";

const MAIN = "index.js";
const LIBRARY = /^packages\/(?!cli\/)/;
const COMPILER = /^packages\/compiler\/(index|internal)\.js$/;
const COMMAND_COPY = "?command";
/** Rollup leaves one for a module that only passed names on. None has effects, and bundlers warn. */
const BARE_IMPORT = /^import '\.[^']*';\n/gm;

/**
 * Links the published ES modules anew, since each file that Node loads costs up to a millisecond.
 * The compiler moves into the main entry, and `core` and `json` into `SHARED`. Every other package
 * keeps a file of its own: the parser too, since some load it alone.
 */
export function mergeModules(modules: Files): Promise<Files> {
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
    });
    return Object.fromEntries(
      output.flatMap((file) =>
        file.type === "chunk" ? [[file.fileName, file.code.replace(BARE_IMPORT, "")]] : [],
      ),
    );
  });
}

/** The file for a module. One that has none goes into the entry that imports it. */
function fileOf(id: string): string | undefined {
  if (/^packages\/(core|json)\//.test(id)) return SHARED;
  if (COMPILER.test(id) || !LIBRARY.test(id)) return undefined;
  return id.replace(COMMAND_COPY, "").replace(/index\.js$/, "internal.js");
}

function readFrom(modules: Files): Plugin {
  return {
    name: "modules",
    resolveId(specifier, importer) {
      if (importer === undefined) return specifier;
      if (!specifier.startsWith(".")) return false;
      const path = posix.join(posix.dirname(importer), specifier);
      if (!COMPILER.test(path) || importer === MAIN) return path;
      // The main entry may export only public names, and the command needs one more: `save`.
      const isSaving = importer.startsWith("packages/cli/") && path.endsWith("/internal.js");
      return isSaving ? path + COMMAND_COPY : MAIN;
    },
    load: (id) => modules[id.replace(COMMAND_COPY, "")],
  };
}
