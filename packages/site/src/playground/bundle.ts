import { createHash } from "node:crypto";
import { join } from "node:path";
import { readText, type Files } from "@twoway/tools/files";
import { packagePath, root } from "@twoway/tools/workspace";
import { build } from "esbuild";
import { ICON } from "../icon.js";

const folder = packagePath("site", "src/playground");

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(folder, entry)],
    // Its `paths` lead to the library's source, so the library needs no build.
    tsconfig: join(root, "tsconfig.base.json"),
    bundle: true,
    minify: true,
    // The names of classes show in values and in errors.
    keepNames: entry.startsWith("worker/"),
    target: "es2022",
    write: false,
  });
  return outputFiles[0]!.text;
}

/** The frame that starts workers. They inherit its policy, which allows no request of any kind. */
function sandboxPage(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  const policy = `default-src 'none'; script-src 'sha256-${hash}' 'unsafe-eval'; worker-src blob:`;
  return `<!doctype html>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Sandbox</title>
<script>${script}</script>
`;
}

/** The static files of the playground. */
export async function bundlePlayground(): Promise<Files> {
  return {
    "index.html": readText(folder, "page/index.html").replace("%ICON%", ICON),
    "style.css": readText(folder, "page/style.css"),
    "page.js": await bundle("page/main.ts"),
    "sandbox.html": sandboxPage(await bundle("sandbox.ts")),
    "worker.js": await bundle("worker/main.ts"),
  };
}
