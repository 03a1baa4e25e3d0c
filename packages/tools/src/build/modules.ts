// What passes from one stage of the build to the next: code, and where each part of it came from.
import { posix } from "node:path";
import remapping, { type SourceMapSegment } from "@jridgewell/remapping";
import { SourceMap as EncodedMap } from "magic-string";
import type { Files } from "../files.js";

export interface SourceMap {
  sources: string[];
  mappings: string;
}

export interface Module {
  code: string;
  /**
   * Leads to the TypeScript, by paths such as `/packages/core/src/index.ts`. Declarations have none,
   * nor does code that the build itself writes.
   */
  map?: SourceMap;
}

/** By relative path. */
export type Modules = Record<string, Module>;

const NO_MAP: SourceMap = { sources: [], mappings: "" };

/**
 * Joins the map that a stage made to the maps of the modules that it read, so that the result leads
 * to the TypeScript. `inputOf` finds the module for each of the stage's own `sources`.
 */
export function chainMaps(
  stageMap: string,
  inputOf: (source: string) => Module | undefined,
): SourceMap {
  const { sources, mappings } = remapping(
    stageMap,
    (source, { depth }) =>
      depth > 1 ? null : { version: 3, names: [], ...(inputOf(source)?.map ?? NO_MAP) },
    { decodedMappings: true, excludeContent: true },
  );
  // Functions keep their names in the code. Given a map's names, Node would call an arrow function
  // after its first parameter, or after the variable that it was called through.
  const positions = (mappings as SourceMapSegment[][]).map((line) =>
    line.map((segment) => segment.slice(0, 4) as SourceMapSegment),
  );
  const encoded = new EncodedMap({ file: "", sources: [], names: [], mappings: positions });
  return { sources: sources as string[], mappings: encoded.mappings };
}

/** For an edit that leaves every line in its place, such as a new import path. The maps stay. */
export function editWithinLines(
  modules: Modules,
  edit: (code: string, path: string) => string,
): Modules {
  const lineCount = (code: string): number => code.split("\n").length;
  return Object.fromEntries(
    Object.entries(modules).map(([path, module]) => {
      const code = edit(module.code, path);
      if (lineCount(code) !== lineCount(module.code)) throw new Error(`Lines moved in ${path}.`);
      return [path, { ...module, code }];
    }),
  );
}

/**
 * The files to write into a folder such as `/packages/core/dist`: each module, and its map beside it.
 * A map holds no source text, since the TypeScript is published once for both formats.
 */
export function filesOf(modules: Modules, folder: string): Files {
  const files: Files = {};
  for (const [path, { code, map = NO_MAP }] of Object.entries(modules)) {
    files[path] = code;
    if (map.sources.length === 0) continue;
    const { dir, base } = posix.parse(posix.join(folder, path));
    const sources = map.sources.map((source) => posix.relative(dir, source));
    const { mappings } = map;
    files[path] = `${code.trimEnd()}\n//# sourceMappingURL=${base}.map\n`;
    files[`${path}.map`] = JSON.stringify({ version: 3, file: base, sources, names: [], mappings });
  }
  return files;
}

/** A tool's output without the last line, which names a map that is not published. */
export function withoutMapComment(code: string): string {
  return code.replace(/\/\/# sourceMappingURL=\S+\s*$/, "");
}
