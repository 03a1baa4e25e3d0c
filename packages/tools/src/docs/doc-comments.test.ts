import { createRequire } from "node:module";
import * as t from "twoway";
import * as locales from "twoway/locales";
import en from "twoway/locales/en";
import * as parser from "twoway/parser";
import * as schema from "twoway/schema";
import * as fromZod from "twoway/zod";
import ts from "typescript";
import { expect, it } from "vitest";
import { packagePath } from "../workspace.js";
import { Checker } from "./checker.js";
import { docCommentPages } from "./doc-comments.js";
import { instrument } from "./instrument.js";
import { findExamples } from "./page.js";

const modules: Record<string, unknown> = {
  checker: { Checker },
  twoway: t,
  "twoway/locales": locales,
  "twoway/locales/en": { default: en },
  "twoway/parser": parser,
  "twoway/schema": schema,
  "twoway/zod": fromZod,
  zod: createRequire(packagePath("examples", "package.json"))("zod"),
};

async function run(page: string): Promise<void> {
  const { outputText } = ts.transpileModule(instrument(findExamples(page), "checker"), {
    compilerOptions: { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 },
  });
  const start = new Function("require", "exports", `return (async () => {${outputText}})()`);
  // An example that fails leaves the console with its checker.
  const realConsole = { ...console };
  try {
    await start((name: string) => modules[name], {});
  } finally {
    Object.assign(console, realConsole);
  }
}

const pages = Object.entries(docCommentPages());

it.each(pages)("the example at %s does what it says", (_, page) => run(page));

it("fails for an example that claims a wrong value", async () => {
  const [, page] = pages.find(([name]) => name.includes("codecs/decimal.ts"))!;
  await expect(run(page.replace('=> "19.90"', '=> "19.9"'))).rejects.toThrow(/^Line \d+/);
});
