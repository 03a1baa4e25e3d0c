import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { llmsText } from "@twoway/tools/docs/llms";
import { writeFiles } from "@twoway/tools/files";
import { packagePath, root } from "@twoway/tools/workspace";
import { build } from "vitepress";
import { PAGES } from "./manual/config.js";
import { bundlePlayground } from "./playground/bundle.js";

/** Replaces the contents of a folder with the whole site. */
export async function buildSite(outDir: string): Promise<void> {
  const docs = join(root, "docs");
  rmSync(PAGES, { recursive: true, force: true });
  cpSync(docs, PAGES, { recursive: true });
  await build(packagePath("site"), { outDir });

  writeFiles(join(outDir, "playground"), await bundlePlayground());
  writeFiles(outDir, { "llms.txt": llmsText() });
  // The links in llms.txt lead to the Markdown.
  cpSync(docs, join(outDir, "docs"), { recursive: true });
}
