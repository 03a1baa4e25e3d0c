import { type Files, readFiles } from "../files.js";
import { LIBRARIES, packagePath } from "../workspace.js";

/** The packages whose code is published. */
export const PUBLISHED = [...LIBRARIES, "cli", "umbrella"] as const;

/** A package's source, without its tests and their helpers. */
export function readSources(name: string): Files {
  return readFiles(
    packagePath(name, "src"),
    (path) => path.endsWith(".ts") && !/\.test(-d)?\.ts$|(^|\/)testing\//.test(path),
  );
}
