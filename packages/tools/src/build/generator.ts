// An engine checks the syntax of all the code that it loads, but passes over a string many times as
// fast. The generator is of no use where code cannot be evaluated, so it is shipped as a string.
import { build } from "esbuild";
import type { RollupAstNode } from "rollup";
import { parseAst } from "rollup/parseAst";
import type { Files } from "../files.js";
import { packagePath } from "../workspace.js";

const LOADER = "tiers/load-generator.ts";
const IMPORT = /^import .* from "\.\.\/generator\.js";$/m;
const RETURN = /return generateFunction;/;

/** The generator as one small ES module that imports only from other packages. */
async function bundledGenerator(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [packagePath("compiler", "src", "generator.ts")],
    bundle: true,
    external: ["@twoway/*"],
    // Its `paths` would pull the other packages in.
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
    format: "esm",
    target: "es2022",
    minify: true,
    write: false,
  });
  return outputFiles[0]!.text;
}

/** The compiler's sources, with a loader that evaluates the generator in place of importing it. */
export async function withGeneratorAsString(sources: Files): Promise<Files> {
  const original = sources[LOADER] ?? "";
  if (!IMPORT.test(original) || !RETURN.test(original)) {
    throw new Error(`The compiler's ${LOADER} must match ${IMPORT} and ${RETURN}.`);
  }
  const code = await bundledGenerator();
  const parameters: string[] = [];
  let imports = "";
  let body = "";
  let result = "";
  for (const statement of parseAst(code).body) {
    const { start, end } = statement as RollupAstNode<typeof statement>;
    if (statement.type === "ImportDeclaration") {
      imports += code.slice(start, end);
      parameters.push(...statement.specifiers.map(({ local }) => local.name));
    } else if (statement.type === "ExportNamedDeclaration") {
      result = (statement.specifiers[0]!.local as { name: string }).name;
    } else body += code.slice(start, end);
  }
  const source = JSON.stringify(`"use strict";${body};return ${result}`);
  const names = parameters.map((name) => `"${name}", `).join("");
  const evaluation = `new Function(${names}${source})(${parameters.join(", ")})`;
  // Each replacement is one line, so that the source map fits the file as it is written.
  const loader = original
    .replace(IMPORT, () => imports)
    .replace(RETURN, () => `return ${evaluation};`);
  return { ...sources, [LOADER]: loader };
}
