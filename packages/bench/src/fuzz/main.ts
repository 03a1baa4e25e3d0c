// Bundles the fuzzer with the source of the packages, so that it needs no build, and runs it.
import { mkdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const folder = new URL("../../.cache/fuzz/", import.meta.url);
const bundle = new URL(`${process.pid}.mjs`, folder);
mkdirSync(folder, { recursive: true });
await build({
  entryPoints: [fileURLToPath(new URL("command.ts", import.meta.url))],
  outfile: fileURLToPath(bundle),
  bundle: true,
  format: "esm",
  platform: "node",
  mainFields: ["module", "main"],
  logLevel: "error",
});
const { command } = (await import(bundle.href)) as typeof import("./command.js");
rmSync(bundle);
process.exitCode = await command(process.argv.slice(2));
