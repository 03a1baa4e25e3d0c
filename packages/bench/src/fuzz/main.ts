// Bundles the fuzzer with the source of the packages, so that it needs no build, and runs it.
import { mkdirSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build, type Plugin } from "esbuild";

/** Takes Node's `Buffer` from the generated reader, which then works as it does in a browser. */
const portable: Plugin = {
  name: "portable",
  setup(build) {
    let replaced = false;
    build.onLoad({ filter: /node-buffer\.ts$/ }, () => {
      replaced = true;
      return { contents: "export const nodeBufferOver = () => undefined;" };
    });
    build.onEnd(() => ({ errors: replaced ? [] : [{ text: "There is no node-buffer.ts." }] }));
  },
};

const args = process.argv.slice(2);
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
  plugins: args.includes("--portable") ? [portable] : [],
  logLevel: "error",
});
const { command } = (await import(bundle.href)) as typeof import("./command.js");
rmSync(bundle);
process.exitCode = await command(args);
