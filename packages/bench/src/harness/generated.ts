import { createHash } from "node:crypto";
import { mkdirSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { cachePath } from "./places.js";

const hashOf = (text: string | Uint8Array): string =>
  createHash("sha256").update(text).digest("hex").slice(0, 12);

/** Writes source text to a file named after its content, and gives the path. */
export function writeGenerated(
  name: string,
  source: string | Uint8Array,
  extension = ".mjs",
): string {
  const path = cachePath("generated", `${name}-${hashOf(source)}${extension}`);
  mkdirSync(cachePath("generated"), { recursive: true });
  // Another run may be reading the file, so it never exists half written.
  writeFileSync(`${path}.${process.pid}`, source);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

/** Bundles a TypeScript module, so that it runs with no loader, and gives the bundle's path. */
export function writeAsJavaScript(name: string, module: URL): string {
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(module)],
    bundle: true,
    write: false,
    format: "esm",
    platform: "node",
  });
  return writeGenerated(name, outputFiles.map((file) => file.text).join(""));
}

/** The default export of a module with this source. */
export async function importGenerated<T>(name: string, source: string): Promise<T> {
  const loaded: { default: T } = await import(pathToFileURL(writeGenerated(name, source)).href);
  return loaded.default;
}

/**
 * The name by which generated modules import an entry (".", "./no-eval", …) of the copy of Twoway in
 * `folder`. A path would spare it the search for a package, which is a part of each peer's start-up.
 */
export function specifierOf(folder: string, entry: string): string {
  const name = `twoway-${hashOf(folder)}`;
  mkdirSync(cachePath("node_modules"), { recursive: true });
  try {
    symlinkSync(folder, cachePath("node_modules", name), "junction");
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw error;
  }
  return name + entry.slice(1);
}
