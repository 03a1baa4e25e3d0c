// Strips types and nothing more. Unlike general loaders it ignores tsconfig's `paths`, so that
// `twoway` stays the built package for the benchmark and the examples.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { transform } from "esbuild";

const otherBuild = process.env.TWOWAY_BUILD;

export async function resolve(specifier, context, next) {
  if (otherBuild && /^twoway($|\/)/.test(specifier)) {
    return next(specifier, { ...context, parentURL: pathToFileURL(join(otherBuild, "_")).href });
  }
  if (/^\.\.?\/.*\.js$/.test(specifier) && context.parentURL?.endsWith(".ts")) {
    const source = new URL(specifier.replace(/js$/, "ts"), context.parentURL);
    if (existsSync(source)) return next(source.href, context);
  }
  return next(specifier, context);
}

export async function load(url, context, next) {
  if (!url.startsWith("file:") || !new URL(url).pathname.endsWith(".ts")) return next(url, context);
  const sourcefile = fileURLToPath(url);
  const { code } = await transform(readFileSync(sourcefile, "utf8"), {
    loader: "ts",
    target: "node20",
    sourcefile,
    sourcemap: "inline",
  });
  return { format: "module", source: code, shortCircuit: true };
}
