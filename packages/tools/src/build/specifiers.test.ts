import { expect, it } from "vitest";
import { linkPackages, withCommonJsDeclarations } from "./specifiers.js";

it("links packages by relative paths, in the format of the file", () => {
  expect(
    linkPackages({
      "index.js": "export { a } from '@twoway/core/internal';",
      "packages/json/internal.cjs": "var internal = require('@twoway/core/internal');",
      "packages/json/text/parse.d.ts": 'export declare const a: import("@twoway/core").Codec;',
    }),
  ).toEqual({
    "index.js": "export { a } from './packages/core/internal.js';",
    "packages/json/internal.cjs": "var internal = require('../core/internal.cjs');",
    "packages/json/text/parse.d.ts": 'export declare const a: import("../../core/index.js").Codec;',
  });
});

it("leaves comments and generated code alone", () => {
  const declarations = {
    "a.d.ts":
      ' * import { a } from "./a.js";\n * await import("./a.js");\ntype A = \'import("./a.js")\';',
  };
  expect(withCommonJsDeclarations(declarations)["a.d.cts"]).toBe(declarations["a.d.ts"]);
});
