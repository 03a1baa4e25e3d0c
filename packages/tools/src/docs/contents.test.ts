import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { root } from "../workspace.js";
import { readContents } from "./contents.js";
import { llmsText } from "./llms.js";
import { listPages } from "./page.js";

const listed = readContents().flatMap(({ pages }) => pages.map(({ file }) => `docs/${file}`));
const FIRST_PAGES = ["README.md", "docs/index.md"];

it("the README's table of docs lists every page", () => {
  const missing = listPages().filter((page) => ![...listed, ...FIRST_PAGES].includes(page));
  expect(missing, 'add these to the table under "Docs" in README.md').toEqual([]);
});

it("the README's table of docs lists no page twice", () => {
  expect(listed.filter((page, index) => listed.indexOf(page) !== index)).toEqual([]);
});

it("llms.txt links to every page, and only to files that exist", () => {
  const targets = [...llmsText().matchAll(/\]\(((?:docs|packages)\/[^)#]+)/g)].map(([, to]) => to!);
  expect(targets).toEqual(expect.arrayContaining(listed));
  expect(targets.filter((target) => !existsSync(join(root, target)))).toEqual([]);
  expect(llmsText()).not.toMatch(/\]\((#|[\w-]+\.md)/);
});

it("llms.txt holds the cheat sheet and the tables for Zod users, under one title", () => {
  const text = llmsText();
  expect(text.match(/^# .*/gm)).toEqual(["# Twoway"]);
  expect(text).toContain("t.parseOrThrow(");
  expect(text).toContain("| `z.string().optional()` | `t.optional(t.string)` |");
});
