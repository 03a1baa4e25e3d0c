import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import { listFiles, readText } from "@twoway/tools/files";
import { root } from "@twoway/tools/workspace";
import { expect, it } from "vitest";
import { slugOf } from "./markdown.js";

const pages = ["README.md", ...listFiles(join(root, "docs")).map((file) => `docs/${file}`)];

const proseOf = (page: string): string => readText(root, page).replace(/^ *```[^]*?^ *```/gm, "");

function isLive(page: string, link: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path ? posix.join(posix.dirname(page), path) : page;
  if (!existsSync(join(root, target))) return false;
  if (anchor === undefined) return true;
  const headings = proseOf(target).match(/(?<=^#+ ).*/gm) ?? [];
  return headings.some((heading) => slugOf(heading) === anchor);
}

it("every link in the README and the manual leads to a file and a heading that exist", () => {
  const dead = pages.flatMap((page) =>
    (proseOf(page).match(/(?<=\]\()(?!\w+:)[^)\s]+(?=\))/g) ?? [])
      .filter((link) => !isLive(page, link))
      .map((link) => `${page}: ${link}`),
  );
  expect(dead).toEqual([]);
});

it("tells a missing page or heading from one that exists", () => {
  const links = ["rules.md#formats", "rules.md#formatz", "rulez.md"];
  expect(links.map((link) => isLive("docs/codecs.md", link))).toEqual([true, false, false]);
});
