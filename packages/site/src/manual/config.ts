import { readContents } from "@twoway/tools/docs/contents";
import { packagePath } from "@twoway/tools/workspace";
import type { DefaultTheme, UserConfig } from "vitepress";
import { ICON } from "../icon.js";
import { adaptMarkdown, slugOf } from "./markdown.js";

/** A copy of docs/. VitePress makes each page a module that imports Vue, which only this package has. */
export const PAGES: string = packagePath("site", ".cache/pages");

const config: UserConfig<DefaultTheme.Config> = {
  title: "Twoway",
  description: "Fast, exact JSON codecs for TypeScript.",
  head: [["link", { rel: "icon", href: ICON }]],
  srcDir: PAGES,
  cacheDir: packagePath("site", ".cache/vitepress"),
  markdown: {
    anchor: { slugify: slugOf },
    // On by default, this would take `{ a: 1 }` at the end of a line for HTML attributes.
    attrs: { disable: true },
    config: adaptMarkdown,
  },
  vite: { build: { chunkSizeWarningLimit: 2000 } },
  themeConfig: {
    nav: [
      { text: "Guide", link: "/guide" },
      { text: "Reference", link: "/reference" },
      // With a target, VitePress's router leaves a link to the browser.
      { text: "Playground", link: "/playground/index.html", target: "_self" },
      { text: "llms.txt", link: "/llms.txt", target: "_self" },
    ],
    sidebar: readContents().map(({ task, pages }) => ({
      text: task,
      items: pages.map(({ title, file }) => ({ text: title, link: `/${file}` })),
    })),
    outline: [2, 3],
    search: { provider: "local" },
  },
};

export default config;
