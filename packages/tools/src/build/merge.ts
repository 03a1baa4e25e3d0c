import { posix } from "node:path";
import type { Plugin } from "rollup";
import type { Files } from "../files.js";
import { cached } from "./cache.js";

/** The one ES module that holds `parser`, `core` and `json`. */
export const SHARED = "shared.js";

const MAIN = "index.js";
const COMPILER = /^packages\/compiler\/(index|internal)\.js$/;
const COMMAND_COPY = "?command";

/**
 * Links the published ES modules anew, since each file that Node loads costs about a millisecond.
 * The main entry becomes two: itself with the compiler inside, and `SHARED`. Every other entry takes
 * its classes from those, and keeps a file for each further package.
 */
export function mergeModules(modules: Files): Promise<Files> {
  return cached(modules, async () => {
    const { rollup } = await import("rollup");
    const entries = Object.keys(modules).filter((path) => !/^packages\/(?!cli\/)/.test(path));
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
      output.flatMap((file) => (file.type === "chunk" ? [[file.fileName, file.code]] : [])),
    );
  });
}

function fileOf(id: string): string | undefined {
  if (/^packages\/(parser|core|json)\//.test(id)) return SHARED;
  if (COMPILER.test(id) || !/^packages\/(?!cli\/)/.test(id)) return undefined;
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
