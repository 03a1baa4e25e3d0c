import { fileURLToPath } from "node:url";
import { type Plugin, transformWithEsbuild } from "vite";
import { readText } from "../files.js";
import { packagePath } from "../workspace.js";
import { instrument } from "./instrument.js";
import { findExamples } from "./page.js";

const EXAMPLES = "?examples";
const definePage = fileURLToPath(new URL("define-page.ts", import.meta.url));

/** Makes a Markdown page a test file, and `PAGE?examples` the module of its examples. */
export function markdownTests(): Plugin {
  return {
    name: "markdown-tests",
    enforce: "pre",
    resolveId(specifier, importer) {
      // The libraries that examples use are dependencies of packages/examples.
      if (!importer?.endsWith(EXAMPLES)) return null;
      return this.resolve(specifier, packagePath("examples", "package.json"));
    },
    async load(id) {
      if (id.endsWith(".md")) {
        const hasExamples = findExamples(readText(id)).length > 0;
        const load = hasExamples ? `() => import(${JSON.stringify(id + EXAMPLES)})` : "undefined";
        return `import { definePage } from ${JSON.stringify(definePage)}; definePage(${load});`;
      }
      if (!id.endsWith(`.md${EXAMPLES}`)) return null;
      const page = id.slice(0, -EXAMPLES.length);
      const code = instrument(findExamples(readText(page)));
      return transformWithEsbuild(code, page, {
        loader: "ts",
        target: "node20",
        tsconfigRaw: "{}",
      });
    },
  };
}
