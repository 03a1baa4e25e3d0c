// A language is one file of words, with one import and a default export, so it needs no bundler.
import { editWithinLines, type Modules } from "./modules.js";

const IS_LANGUAGE = /^locales\/[\w-]+\./;

/** `require` gives the locale itself. It is its own `default` too, as a compiled `import` expects. */
const COMMON_JS_EXPORT =
  'module.exports = Object.freeze(Object.defineProperty({ ...locale }, "default", { get: () => module.exports }));';

/** The modules of the languages among the umbrella's, with their CommonJS if that format is built. */
export function languagesOf(umbrella: Modules, withCommonJs: boolean): Modules {
  const own = Object.entries(umbrella).filter(([path]) => IS_LANGUAGE.test(path));
  const renamed = own.map(([path, module]) => [path.replace(/\.js$/, ".cjs"), module] as const);
  const commonJs = editWithinLines(Object.fromEntries(withCommonJs ? renamed : []), (code) =>
    code
      .replace(/^import (\{.*\}) from (".*");$/m, '"use strict"; const $1 = require($2);')
      .replace(/^export default locale;$/m, COMMON_JS_EXPORT),
  );
  return { ...Object.fromEntries(own), ...commonJs };
}

/** The umbrella's declarations, in which each language says what `require` gives. */
export function withLanguageExports(declarations: Modules): Modules {
  return editWithinLines(declarations, (code, path) =>
    IS_LANGUAGE.test(path) && path.endsWith(".d.cts")
      ? code
          .replace("locale: Locale;", "locale: Locale & { readonly default: Locale };")
          .replace("export default locale;", "export = locale;")
      : code,
  );
}
