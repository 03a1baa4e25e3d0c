// The pages are written for a repository's Markdown viewer. This makes VitePress read them alike.
import { posix } from "node:path";
import { readText } from "@twoway/tools/files";
import { root } from "@twoway/tools/workspace";
import type { MarkdownRenderer } from "vitepress";
import { serviceChart } from "./chart.js";

const CHART = "<!-- service chart -->";

/** A heading's anchor, as GitHub makes it. */
export function slugOf(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
}

export function adaptMarkdown(md: MarkdownRenderer): void {
  const { escapeHtml } = md.utils;

  // The site has no source files, so a link out of docs/ becomes its text and the path.
  md.core.ruler.push("source-links", ({ tokens, env }) => {
    const folder = posix.join("docs", posix.dirname(env.relativePath ?? ""));
    for (const inline of tokens.map(({ children }) => children ?? [])) {
      inline.forEach((open, index) => {
        const href = open.type === "link_open" ? open.attrGet("href")! : "";
        const path = posix.join(folder, href);
        if (!href.startsWith("../") || path.startsWith("docs/")) return;
        const close = inline.slice(index).find(({ type }) => type === "link_close")!;
        open.type = close.type = "html_inline";
        close.content = ` (<code>${escapeHtml(path)}</code> in the repository)`;
      });
    }
  });

  md.core.ruler.push("service-chart", ({ tokens }) => {
    for (const token of tokens) {
      if (token.type === "html_block" && token.content.trim() === CHART)
        token.content = serviceChart(readText(root, "docs/performance.md"));
    }
  });

  // Without `v-pre`, Vue would evaluate `{{ … }}` in code.
  md.renderer.rules.code_inline = (tokens, index) =>
    `<code v-pre>${escapeHtml(tokens[index]!.content)}</code>`;
}
