import { posix } from "node:path";
import { readText } from "../files.js";
import { root } from "../workspace.js";
import { readContents } from "./contents.js";

/** The pages that llms.txt holds whole, so that an agent needs no second file for most work. */
const INCLUDED = ["cheat-sheet.md", "from-zod.md"];

/** A page one heading level down, without the padding of tables, and with links from the root. */
function embed(file: string): string {
  const fromRoot = (target: string): string =>
    posix.join("docs", target.startsWith("#") ? file + target : target);
  let inCode = false;
  return readText(root, "docs", file)
    .trim()
    .split(/\r?\n/)
    .map((line) => {
      if (/^ *```/.test(line)) inCode = !inCode;
      if (inCode) return line;
      if (line.startsWith("#")) return `#${line}`;
      if (line.startsWith("|")) line = line.replace(/ +\|/g, " |").replace(/-{4,} \|/g, "--- |");
      return line.replace(/\]\((?!\w+:)([^)\s]+)\)/g, (_, target) => `](${fromRoot(target)})`);
    })
    .join("\n");
}

/** The text of llms.txt. Its links lead to docs/, which is beside it in the package and on the site. */
export function llmsText(): string {
  const { description } = JSON.parse(readText(root, "package.json")) as { description: string };
  const lists = readContents().map(({ task, pages }) => {
    const links = pages.map(({ title, file }) => `- [${title}](docs/${file})`);
    return `## ${task}\n\n${links.join("\n")}`;
  });
  const parts = [
    "# Twoway",
    `> ${description}`,
    "This file has the essentials, then how to migrate from Zod, then links to the whole manual. " +
      "Do not guess names from other libraries: [the reference](docs/reference.md) lists every export.",
    ...INCLUDED.map(embed),
    ...lists,
  ];
  return `${parts.join("\n\n")}\n`;
}
