import { build } from "esbuild";
import { type Files, readFiles } from "../files.js";
import { packagePath } from "../workspace.js";

/** A package's source, without its tests and their helpers. */
export function readSources(name: string): Files {
  return readFiles(
    packagePath(name, "src"),
    (path) => path.endsWith(".ts") && !/\.test(-d)?\.ts$|(^|\/)testing\//.test(path),
  );
}

/** The values that a package's `index.ts` exports, found without running it. */
export async function publicNames(name: string): Promise<string[]> {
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
  return Object.values(metafile.outputs).flatMap((output) => output.exports);
}
