import { createHash } from "node:crypto";
import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { cachePath } from "./places.js";

/** Writes source text to a file named after its content, and gives the path. */
export function writeGenerated(name: string, source: string, extension = ".mjs"): string {
  const hash = createHash("sha256").update(source).digest("hex").slice(0, 12);
  const path = cachePath("generated", `${name}-${hash}${extension}`);
  mkdirSync(cachePath("generated"), { recursive: true });
  // Another run may be reading the file, so it never exists half written.
  writeFileSync(`${path}.${process.pid}`, source);
  renameSync(`${path}.${process.pid}`, path);
  return path;
}

/** The default export of a module with this source. */
export async function importGenerated<T>(name: string, source: string): Promise<T> {
  const loaded: { default: T } = await import(pathToFileURL(writeGenerated(name, source)).href);
  return loaded.default;
}
