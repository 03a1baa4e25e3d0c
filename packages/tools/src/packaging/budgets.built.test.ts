import { join } from "node:path";
import type { BuildOptions, Plugin } from "esbuild";
import { beforeAll, expect, it } from "vitest";
import { browserBundle, CLIENT_PROGRAM, gzippedSize, SIZE_PROGRAMS } from "../bundle-size.js";
import { readText } from "../files.js";
import { installTwoway, type Project } from "../installed.js";
import { countInstantiations, manyObjects, TWOWAY } from "../instantiations.js";
import { packagePath } from "../workspace.js";

const budgets = JSON.parse(readText(packagePath("tools", "budgets.json")));

let project: Project;
let folder: string;
beforeAll(async () => {
  project = await installTwoway();
  ({ folder } = project);
});

it.each(["form", "decode", "parse"] as const)(
  "the program for %s fits its size budget",
  async (name) => {
    expect(await gzippedSize(SIZE_PROGRAMS[name], folder)).toBeLessThanOrEqual(
      budgets.gzippedBytes[name],
    );
  },
);

it("a client of one route fits its size budget", async () => {
  expect(await gzippedSize(CLIENT_PROGRAM, folder)).toBeLessThanOrEqual(
    budgets.gzippedBytes.client,
  );
});

it("200 ten-field objects fit the budget of type instantiations", () => {
  expect(countInstantiations(manyObjects(TWOWAY), folder)).toBeLessThanOrEqual(
    budgets.typeInstantiations,
  );
});

it.each([
  "shared.js",
  "browser.js",
  "no-eval-browser.js",
  "ahead.js",
  "packages/parser/internal.js",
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

/** The tier of `parse` after some use, in a bundle of a program that imports `entry`. */
async function tierInBundle(entry: string, options: BuildOptions): Promise<[string, boolean]> {
  const program = `import { array, explain, int, parse } from "${entry}";
    const codec = array(int);
    for (let turn = 0; turn < 100; turn++) parse(codec, "[1]");
    console.log(explain(codec).tiers.parse);`;
  const bundle = await browserBundle(program, folder, options);
  project.write({ "bundle.mjs": bundle });
  return [(await project.node(["bundle.mjs"])).stdout.trim(), /\bFunction\(/.test(bundle)];
}

it.each([
  ["twoway", { platform: "node" }, "tables", true],
  ["twoway", { conditions: ["workerd", "worker", "browser"] }, "tables", false],
  ["twoway", { conditions: ["edge-light", "browser"] }, "tables", false],
  ["twoway", { conditions: ["worker"] }, "tables", false],
  ["twoway", {}, "plain", false],
  ["twoway/no-eval", { platform: "node" }, "tables", false],
  ["twoway/no-eval", { conditions: ["workerd", "browser"] }, "tables", false],
  ["twoway/no-eval", {}, "plain", false],
] as const)(
  "a bundle of %s with %j reads on the %s tier; generator: %s",
  async (entry, options, ...expected) => {
    expect(await tierInBundle(entry, options)).toEqual(expected);
  },
);

it.each([
  'export * from "twoway/no-eval";',
  'export * from "twoway/http";',
  'export * from "twoway/schema";',
  'export { parse, stringify, parseStream, withOptions } from "twoway";',
])("a browser's bundle of `%s` holds no generator", async (program) => {
  expect(await browserBundle(program, folder)).not.toMatch(/\bFunction\(|\beval\(/);
});
