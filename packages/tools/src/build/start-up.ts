// Lays the published ES modules out to load fast. CommonJS stays as microbundle wrote it.
import { type Files, filterFiles } from "../files.js";
import { cached } from "./cache.js";
import { withConstantFunctions } from "./constants.js";
import { mergeModules, SHARED } from "./merge.js";

const COMPILER = "packages/compiler/internal.js";
const SHORTENED = [SHARED, "packages/parser/internal.js"];

/**
 * The same package with fewer and smaller modules. Those of `schema`, `http` and `node` keep their
 * text, since a snapshot hashes the source of callbacks, theirs included.
 */
export async function withFastStartUp(dist: Files): Promise<Files> {
  const isModule = (path: string): boolean => path.endsWith(".js");
  // On the plain path constants gain nothing, and they would add to every user's bundle.
  const tuned = { ...dist, [COMPILER]: withConstantFunctions(dist[COMPILER]!) };
  const modules = await mergeModules(filterFiles(tuned, isModule));
  for (const path of SHORTENED) modules[path] = await shorten(modules[path]!);
  return { ...filterFiles(dist, (path) => !isModule(path)), ...modules };
}

/**
 * Drops comments and spaces, and shortens local names. Functions and classes keep theirs for stack
 * traces, and the marks for bundlers stay. No expression is rewritten, so hot loops stay as tuned.
 */
function shorten(code: string): Promise<string> {
  return cached(code, async () => {
    const { minify } = await import("terser");
    const shortened = await minify(code, {
      ecma: 2020,
      compress: false,
      mangle: { toplevel: false },
      keep_fnames: true,
      keep_classnames: true,
      format: {
        // One other character would double the size of the source in memory.
        ascii_only: true,
        comments: false,
        preserve_annotations: true,
        // Node prints the whole line of an uncaught error.
        max_line_len: 200,
      },
    });
    return shortened.code!;
  });
}
