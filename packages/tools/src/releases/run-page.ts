import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { instrument } from "../docs/instrument.js";
import { findExamples } from "../docs/page.js";
import { runOrThrow } from "../process.js";
import { packagePath } from "../workspace.js";
import { REPORT_PREFIX } from "./checker.js";

const checker = fileURLToPath(new URL("checker.ts", import.meta.url));

/**
 * Runs a page's examples against the checkout's build, in the folder `cwd`. Gives the claims that
 * failed by their line, and throws if the examples do not run to their end.
 */
export async function runPage(markdown: string, cwd: string): Promise<Record<string, string>> {
  // Inside packages/examples, a module finds the build and the libraries that examples use.
  const cache = packagePath("examples", ".cache");
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(join(cache, "page-"));
  const outfile = join(folder, "page.mjs");
  try {
    const contents = instrument(findExamples(markdown), checker);
    await build({
      stdin: { contents, loader: "ts", resolveDir: folder },
      bundle: true,
      packages: "external",
      platform: "node",
      format: "esm",
      target: "node20",
      tsconfigRaw: "{}",
      logLevel: "silent",
      outfile,
    });
    const output = await runOrThrow(process.execPath, [outfile], { cwd });
    const report = output.split("\n").find((line) => line.startsWith(REPORT_PREFIX));
    if (report === undefined) throw new Error(`The examples did not reach their end:\n${output}`);
    return JSON.parse(report.slice(REPORT_PREFIX.length));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
