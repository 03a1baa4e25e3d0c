import { cached } from "./cache.js";
import { chainMaps, type Module } from "./modules.js";

/**
 * Rewrites statements and expressions in shorter forms. No function is inlined or renamed, so stack
 * traces keep their frames, and the marks for bundlers stay.
 */
export function compress(module: Module): Promise<Module> {
  return cached(module, async () => {
    const { minify } = await import("terser");
    const { code, map } = await minify(module.code, {
      ecma: 2020,
      module: true,
      compress: { inline: false, reduce_funcs: false, passes: 2 },
      mangle: false,
      keep_fnames: true,
      keep_classnames: true,
      sourceMap: true,
      format: { comments: false, preserve_annotations: true, beautify: true },
    });
    return { code: code!, map: chainMaps(map as string, () => module) };
  });
}
