// The table under "Docs" in the README is the one list of the manual's pages. The site's sidebar
// and llms.txt are made from it.
import { readText } from "../files.js";
import { root } from "../workspace.js";

export interface PageLink {
  readonly title: string;
  /** Relative to docs/. */
  readonly file: string;
}

/** The pages for one task. */
export interface PageGroup {
  readonly task: string;
  readonly pages: readonly PageLink[];
}

/** The text under a second-level heading, up to the next one. */
export function sectionOf(markdown: string, heading: string): string {
  const section = markdown.split(/^## /m).find((text) => text.split(/\r?\n/, 1)[0] === heading);
  if (section === undefined) throw new Error(`There is no section "## ${heading}"`);
  return section.slice(heading.length);
}

/** The cells of the first table in a text, row by row, starting with its header. */
export function tableIn(markdown: string): string[][] {
  const [table] = /^\|.*(?:\r?\n\|.*)+/m.exec(markdown) ?? [];
  if (table === undefined) throw new Error("There is no table in this section");
  const cellsOf = (row: string): string[] => row.split(/(?<!\\)\|/).slice(1, -1);
  return table
    .split("\n")
    .filter((_, index) => index !== 1)
    .map((row) => cellsOf(row).map((cell) => cell.trim()));
}

export function readContents(): PageGroup[] {
  const [, ...rows] = tableIn(sectionOf(readText(root, "README.md"), "Docs"));
  return rows.map(([task = "", links = ""]) => ({
    task: task.charAt(0).toUpperCase() + task.slice(1),
    pages: [...links.matchAll(/\[([^\]]+)\]\(docs\/([^)#]+\.md)\)/g)].map(([, title, file]) => ({
      title: title!.replaceAll("`", ""),
      file: file!,
    })),
  }));
}
