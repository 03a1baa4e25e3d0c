import { join } from "node:path";
import type { Plugin } from "esbuild";
import { beforeAll, expect, it } from "vitest";
import { browserBundle, gzippedSize, SIZE_PROGRAMS } from "../bundle-size.js";
import { readText } from "../files.js";
import { installTwoway } from "../installed.js";
import { countInstantiations, manyObjects, TWOWAY } from "../instantiations.js";
import { packagePath } from "../workspace.js";

const budgets = JSON.parse(readText(packagePath("tools", "budgets.json")));

let folder: string;
beforeAll(async () => {
  ({ folder } = await installTwoway());
});

it.each(["decode", "parse"] as const)(
  "a small codec with %s fits its size budget",
  async (name) => {
    expect(await gzippedSize(SIZE_PROGRAMS[name], folder)).toBeLessThanOrEqual(
      budgets.gzippedBytes[name],
    );
  },
);

it("200 ten-field objects fit the budget of type instantiations", () => {
  expect(countInstantiations(manyObjects(TWOWAY), folder)).toBeLessThanOrEqual(
    budgets.typeInstantiations,
  );
});

it.each([
  "shared.js",
  "index.js",
  "ahead.js",
  "packages/parser/internal.js",
  "packages/compiler/linker.js",
  "packages/schema/internal.js",
  "packages/http/internal.js",
  "packages/node/internal.js",
])("a bundle keeps nothing of %s that it does not use", async (file) => {
  // `sideEffects: false` would drop the file unread. This asks what stays once any of it is used.
  const path = join(folder, "node_modules/twoway/packages/umbrella/dist", file);
  const alone: Plugin = {
    name: "alone",
    setup: (build) =>
      build.onResolve({ filter: /./ }, ({ path: specifier }) =>
        specifier === "subject" ? { path, sideEffects: true } : { external: true },
      ),
  };
  const options = { plugins: [alone], minify: false, minifySyntax: true };
  const kept = await browserBundle('import "subject";', folder, options);
  expect(kept.replace(/^import [^;]*;|^\/\/.*/gm, "").trim()).toBe("");
});

it("a server's bundle with only decode holds no compiler", async () => {
  const evaluates = /\bFunction\(/;
  expect(await browserBundle(SIZE_PROGRAMS.decode, folder, { platform: "node" })).not.toMatch(
    evaluates,
  );
  expect(await browserBundle(SIZE_PROGRAMS.parse, folder, { platform: "node" })).toMatch(evaluates);
});

it.each([
  'export * from "twoway/no-eval";',
  'export * from "twoway/http";',
  'export * from "twoway/schema";',
  'export { parse, stringify, parseStream, withOptions } from "twoway";',
])("a browser's bundle of `%s` holds no compiler", async (program) => {
  expect(await browserBundle(program, folder)).not.toMatch(/\bFunction\(|\beval\(/);
});
