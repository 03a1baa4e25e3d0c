import { expect, it } from "vitest";
import { linkPackages, withCommonJsDeclarations } from "./specifiers.js";

it.each([
  [
    "index.js",
    "export { a } from '@twoway/core/internal';",
    "export { a } from './packages/core/internal.js';",
  ],
  [
    "packages/json/internal.cjs",
    "var internal = require('@twoway/core/internal');",
    "var internal = require('../core/internal.cjs');",
  ],
  [
    "packages/json/text/parse.d.ts",
    'export declare const a: import("@twoway/core").Codec;',
    'export declare const a: import("../../core/index.js").Codec;',
  ],
])("links %s to a package by a relative path, in the format of the file", (path, code, linked) => {
  expect(linkPackages(code, path)).toBe(linked);
});

it("leaves comments and generated code alone", () => {
  const declarations = {
    "a.d.ts":
      ' * import { a } from "./a.js";\n * await import("./a.js");\ntype A = \'import("./a.js")\';',
  };
  expect(withCommonJsDeclarations(declarations)["a.d.cts"]).toBe(declarations["a.d.ts"]);
});
