import { readFileSync } from "node:fs";
import ts from "typescript";
import { describe, expect, it } from "vitest";

const read = (path: string) => readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8");

function exportsOf(name: string): string[] {
  const file = ts.createSourceFile(
    "index.ts",
    read(`packages/${name}/src/index.ts`),
    ts.ScriptTarget.Latest,
  );
  return file.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      exportClause && ts.isNamedExports(exportClause) ? exportClause.elements : [],
    )
    .map((element) => element.name.text);
}

const GLOBALS = [
  "Date",
  "File",
  "FormData",
  "Map",
  "NaN",
  "Set",
  "Uint8Array",
  "URL",
  "URLSearchParams",
];

describe.each([
  ["twoway", ["core", "json", "compiler"]],
  ["twoway/parser", ["parser"]],
  ["twoway/locales", ["locales"]],
  ["twoway/temporal", ["temporal"]],
  ["twoway/schema", ["schema"]],
  ["twoway/http", ["http"]],
  ["twoway/query", ["query"]],
  ["twoway/node", ["node"]],
  ["twoway/zod", ["zod"]],
  ["twoway/fastify", ["fastify"]],
  ["twoway/express", ["express"]],
  ["twoway/hono", ["hono"]],
])("the reference of %s", (entry, packages) => {
  const sections = read("docs/reference.md").split(/^## /m);
  const section = sections.find((text) => text.startsWith(`\`${entry}\``)) ?? "";
  const names = packages.flatMap(exportsOf);

  it("names every export", () => {
    expect(names.length).toBeGreaterThan(0);
    expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(section))).toEqual([]);
  });

  it("names no type that is not exported", () => {
    const types = section.match(/(?<=`)[A-Z]\w+(?=`)/g) ?? [];
    expect(types.filter((name) => ![...names, ...GLOBALS].includes(name))).toEqual([]);
  });
});
