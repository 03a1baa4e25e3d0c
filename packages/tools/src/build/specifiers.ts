import { posix } from "node:path";
import { type Files, mapFiles } from "../files.js";

// A specifier counts only on a line that is no comment, and after `from`, `import` or `require`
// at the start of a statement or type. Text that the library prints or generates is left alone.
const STATEMENT =
  /^((?:(?:import|export)\b[^"'`\n]*|\} )from |import |declare module )(["'])(.+?)\2/gm;
const CALL = /(?<!["'`]|^\s*(?:\*|\/\/).*)\b((?:import|require)\()(["'])(.+?)\2(?=\))/gm;

/** Changes what a generated module, or its declarations, import. */
export function mapSpecifiers(text: string, change: (specifier: string) => string): string {
  const replace = (_: string, before: string, quote: string, specifier: string): string =>
    before + quote + change(specifier) + quote;
  return text.replace(STATEMENT, replace).replace(CALL, replace);
}

/** Declarations for both formats: `require` needs a `.d.cts` that refers to other `.d.cts` files. */
export function withCommonJsDeclarations(declarations: Files): Files {
  const commonJs = mapFiles(declarations, (path, text) => [
    path.replace(/\.d\.ts$/, ".d.cts"),
    mapSpecifiers(text, (specifier) => specifier.replace(/^(\..*)\.js$/, "$1.cjs")),
  ]);
  return { ...declarations, ...commonJs };
}

/** Points `@twoway/core/internal` at `packages/core/internal.js`, and so on, from the file at `path`. */
export function linkPackages(code: string, path: string): string {
  return mapSpecifiers(code, (specifier) => {
    const [, name, entry = "index"] =
      /^@twoway\/(\w+)(?:\/(internal|saver))?$/.exec(specifier) ?? [];
    if (name === undefined) return specifier;
    const target = `packages/${name}/${entry}.${/\.c[jt]s$/.test(path) ? "cjs" : "js"}`;
    return posix.relative(posix.dirname(path), target).replace(/^(?!\.)/, "./");
  });
}
