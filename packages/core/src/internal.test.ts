import { readdirSync, readFileSync } from "node:fs";
import { expect, it } from "vitest";

const packages = new URL("../../", import.meta.url);
const read = (path: string): string => readFileSync(new URL(path, packages), "utf8");

/** The source of every file that imports from `@twoway/core/internal`. */
function importers(): string[] {
  return readdirSync(packages)
    .filter((name) => name !== "core")
    .flatMap((name) =>
      readdirSync(new URL(`${name}/src`, packages), { recursive: true, encoding: "utf8" })
        .filter((file) => file.endsWith(".ts"))
        .map((file) => read(`${name}/src/${file}`)),
    )
    .filter((source) => source.includes('"@twoway/core/internal"'));
}

it("gives the other packages only names that they use, each one listed", () => {
  const source = read("core/src/internal.ts");
  expect(source.match(/^export \*.*/gm)).toEqual(['export * from "./index.js";']);

  const listed = [...source.matchAll(/\{([^}]*)\}/g)].flatMap(([, names]) => names.match(/\w+/g));
  const used = new Set(importers().flatMap((text) => text.match(/\w+/g)));
  expect(listed).toContain("nodeOf");
  expect(listed.filter((name) => !used.has(name))).toEqual([]);
});
