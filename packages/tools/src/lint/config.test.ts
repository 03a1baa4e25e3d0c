import { ESLint } from "eslint";
import { expect, it } from "vitest";
import { packagePath, root } from "../workspace.js";

const eslint = new ESLint({
  cwd: root,
  overrideConfigFile: packagePath("tools", "eslint.config.js"),
});

it.each([
  ["core", 'export * from "@twoway/json/internal";', ["no-restricted-imports"]],
  ["core", 'export * from "twoway";', ["no-restricted-imports"]],
  ["core", 'export * from "../../parser/src/index.js";', ["no-restricted-imports"]],
  ["core", 'export * from "zod";', ["no-restricted-imports"]],
  ["schema", 'export * from "@twoway/compiler";', ["no-restricted-imports"]],
  ["json", 'export * from "@twoway/core/internal";', []],
  ["http", 'export * from "node:fs";', ["no-restricted-imports"]],
  ["http", 'export const load = (): unknown => import("fs/promises");', ["no-restricted-syntax"]],
  ["http", "export const load = (): unknown => Buffer.alloc(1);", ["no-restricted-globals"]],
  ["node", 'export * from "node:fs";', []],
  ["json", 'export const make = (): unknown => new Function("");', ["no-new-func"]],
  ["core", "export const list = [1];", ["no-restricted-syntax"]],
  [
    "core",
    "export function one() { return 1; }",
    ["@typescript-eslint/explicit-module-boundary-types"],
  ],
  ["core", "export const seen: object = new Set();", ["twoway/pure-top-level"]],
  [
    "core",
    "export const seen: object = /*#__PURE__*/ new Set(Array(1));",
    ["twoway/pure-top-level"],
  ],
  ["core", "console.log();", ["twoway/pure-top-level"]],
  ["core", "export class Run { static count = 0; }", ["no-restricted-syntax"]],
  ["core", "export const seen: object = /*#__PURE__*/ new Set();", []],
])("in %s, `%s` breaks %j", async (name, code, rules) => {
  const [result] = await eslint.lintText(code, { filePath: packagePath(name, "src/sample.ts") });
  expect(result!.messages.map(({ ruleId }) => ruleId)).toEqual(rules);
});
