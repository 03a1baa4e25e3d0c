import { cached } from "./cache.js";
import { chainMaps, type Module } from "./modules.js";

/**
 * Drops comments and spaces, and shortens local names. Functions and classes keep theirs for stack
 * traces, and the marks for bundlers stay. No expression is rewritten, so hot loops stay as tuned.
 */
export function shorten(module: Module): Promise<Module> {
  return cached(module, async () => {
    const { minify } = await import("terser");
    const { code, map } = await minify(module.code, {
      ecma: 2020,
      compress: false,
      mangle: { toplevel: false },
      keep_fnames: true,
      keep_classnames: true,
      sourceMap: true,
      format: {
        // One other character would double the size of the source in memory.
        ascii_only: true,
        comments: false,
        preserve_annotations: true,
        // Node prints the whole line of an uncaught error.
        max_line_len: 200,
      },
    });
    return { code: code!, map: chainMaps(map as string, () => module) };
  });
}
