import { gzipSync } from "node:zlib";
import { build, type BuildOptions } from "esbuild";

const SMALL_CODEC = `import * as t from "twoway";
const User = t.object({ id: t.number, name: t.string, admin: t.boolean, tags: t.array(t.string), email: t.optional(t.string) });`;

/** The programs whose size has a budget. A peer is measured on the same five fields. */
export const SIZE_PROGRAMS: Record<"decode" | "parse", string> = {
  decode: `${SMALL_CODEC}\nexport const read = (value) => t.decode(User, value);`,
  parse: `${SMALL_CODEC}\nexport const read = (text) => t.parse(User, text);`,
};

/** A program as a browser would get it. Its imports are resolved from `folder`. */
export async function browserBundle(
  program: string,
  folder: string,
  options?: BuildOptions,
): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: program, resolveDir: folder },
    bundle: true,
    minify: true,
    format: "esm",
    platform: "browser",
    // With a tsconfig.json in sight, its `paths` would lead to the source.
    tsconfigRaw: "{}",
    // A name that does not exist would make the bundle small.
    logOverride: { "import-is-undefined": "error" },
    logLevel: "silent",
    ...options,
    write: false,
  });
  return outputFiles[0]!.text;
}

/** The bytes of a program's browser bundle, minified and gzipped. */
export async function gzippedSize(program: string, folder: string): Promise<number> {
  return gzipSync(await browserBundle(program, folder), { level: 9 }).length;
}
