import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Files, readFiles, writeFiles } from "../files.js";
import { cached } from "./cache.js";
import { chainMaps, type Modules, withoutMapComment } from "./modules.js";

export type Format = "esm" | "cjs";

const require = createRequire(import.meta.url);

/**
 * Bundles a package's modules into `ENTRY.js` and `ENTRY.cjs` for each entry. Whatever is imported
 * by package name stays outside, so that no class exists twice.
 */
export function bundle(
  modules: Modules,
  entries: readonly string[],
  formats: readonly Format[],
): Promise<Modules> {
  return cached({ modules, entries, formats }, async () => {
    const folder = mkdtempSync(join(tmpdir(), "twoway-build-"));
    const home = process.cwd();
    try {
      for (const [path, { code }] of Object.entries(modules)) {
        writeFiles(join(folder, "src"), { [path]: code });
      }
      writeFiles(folder, {
        "package.json": '{ "name": "bundle", "type": "module" }',
        ".babelrc": babelConfig(),
      });
      // Babel reads a `.babelrc` only in the package of the working directory.
      process.chdir(folder);
      for (const entry of entries)
        await withoutExpectedWarnings(() => runMicrobundle(folder, entry, formats));
      const built = modulesIn(readFiles(join(folder, "dist")), modules);
      // Microbundle names a CommonJS chunk `.js`, and Node would load it as an ES module.
      if (formats.includes("cjs") && Object.keys(built).length > entries.length * formats.length) {
        throw new Error("A package that is built as CommonJS cannot import() its own files.");
      }
      return built;
    } finally {
      process.chdir(home);
      rmSync(folder, { recursive: true, force: true });
    }
  });
}

/** What microbundle wrote, named `.js` for `.esm.js`, with maps that lead on to the TypeScript. */
function modulesIn(dist: Files, inputs: Modules): Modules {
  const modules: Modules = {};
  for (const [path, text] of Object.entries(dist)) {
    if (path.endsWith(".map")) continue;
    modules[path.replace(/\.esm\.js$/, ".js")] = {
      code: withoutMapComment(text).replaceAll(/(?<=from '\.\/[\w-]+)\.esm(?=\.js')/g, ""),
      map: chainMaps(dist[`${path}.map`]!, (source) => inputs[source.replace("../src/", "")]),
    };
  }
  return modules;
}

/** Microbundle's own target is Node 12, for which it spells out every `?.` and `??`. */
function babelConfig(): string {
  const preset = createRequire(require.resolve("microbundle")).resolve("@babel/preset-env");
  return JSON.stringify({ presets: [[preset, { targets: { node: "20" } }]] });
}

/** The functions that walk tables call one another across files, and none of them runs at import. */
const EXPECTED_WARNING = /^Circular dependency: src\/tables\//;

async function withoutExpectedWarnings(run: () => Promise<unknown>): Promise<void> {
  const { warn } = console;
  console.warn = (...parts: unknown[]) => {
    if (!EXPECTED_WARNING.test(String(parts[0]))) warn(...parts);
  };
  try {
    await run();
  } finally {
    console.warn = warn;
  }
}

function runMicrobundle(cwd: string, entry: string, formats: readonly Format[]): Promise<unknown> {
  const microbundle = require("microbundle") as (options: object) => Promise<unknown>;
  return microbundle({
    cwd,
    entries: [join(cwd, "src", `${entry}.js`)],
    output: `dist/${entry}.js`,
    format: formats.join(","),
    "pkg-main": true,
    // Every other target lowers syntax loosely, which breaks the spread of a Set, `**` on a bigint
    // and an own `__proto__` key. The output uses nothing of Node's because of this.
    target: "node",
    external: "[@a-z][^:]*",
    strict: true,
    compress: false,
    sourcemap: true,
    generateTypes: false,
    workers: false,
  });
}
