import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, it } from "vitest";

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

it.each([
  ["twoway", ["core", "json", "compiler"]],
  ["twoway/parser", ["parser"]],
  ["twoway/schema", ["schema"]],
  ["twoway/http", ["http"]],
  ["twoway/node", ["node"]],
])("the reference names every export of %s", (entry, packages) => {
  const sections = read("docs/reference.md").split(/^## /m);
  const section = sections.find((text) => text.startsWith(`\`${entry}\``)) ?? "";
  const names = packages.flatMap(exportsOf);
  expect(names.length).toBeGreaterThan(0);
  expect(names.filter((name) => !new RegExp(`\`${name}[\`(]`).test(section))).toEqual([]);
});
