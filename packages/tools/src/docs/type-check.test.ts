import { expect, it } from "vitest";
import { readText } from "../files.js";
import { root } from "../workspace.js";
import { docCommentPages } from "./doc-comments.js";
import { listPages } from "./page.js";
import { createPageChecker } from "./type-check.js";

const pages = listPages();
const docComments = docCommentPages();
const check = createPageChecker({
  ...Object.fromEntries(pages.map((page) => [page, readText(root, page)])),
  ...docComments,
  "wrong.md": "# Wrong\n\n```ts\nconst first: string = ['a'][0];\n```\n",
});

it.each(pages)("the examples of %s pass a strict type check", (page) => {
  expect(check(page)).toBe("");
});

it("the examples in doc comments pass a strict type check", () => {
  expect(Object.keys(docComments).map(check).join("")).toBe("");
});

it("reports a type error at its line of the page", () => {
  expect(check("wrong.md")).toMatch(/^wrong\.md\(4,7\): error TS2322/);
});
