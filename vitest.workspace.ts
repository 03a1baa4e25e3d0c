import { fileURLToPath } from "node:url";
import type { TestProjectInlineConfiguration } from "vitest/config";
import { markdownTests } from "./packages/tools/src/docs/plugin.js";
import { testGroups } from "./packages/tools/src/test-groups.js";

const root = fileURLToPath(new URL(".", import.meta.url));

/** Tests import packages by name and get their source, so they need no build. */
const alias = [
  { find: /^twoway$/, replacement: `${root}packages/umbrella/src/index.ts` },
  { find: /^twoway\/([\w/-]+)$/, replacement: `${root}packages/umbrella/src/$1.ts` },
  { find: /^@twoway\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
  { find: /^@twoway\/(\w+)\/([\w/-]+)$/, replacement: `${root}packages/$1/src/$2` },
];

const pages = ["README.md", "docs/**/*.md"];
const limits = { testTimeout: 120_000, hookTimeout: 120_000 };

const projects: TestProjectInlineConfiguration[] = [
  ...Object.entries(testGroups()).map(([group, include]): TestProjectInlineConfiguration => ({
    root,
    resolve: { alias },
    test: {
      ...limits,
      name: `source-${group}`,
      include,
      pool: group === "alone" ? "forks" : "threads",
    },
  })),
  {
    root,
    resolve: { alias },
    plugins: [markdownTests()],
    test: { ...limits, name: "docs", include: pages },
  },
  {
    // These test what users install, so `twoway` is not aliased to the source.
    root,
    resolve: { alias: alias.slice(-1) },
    plugins: [markdownTests()],
    test: {
      name: "built",
      include: ["packages/*/src/**/*.built.test.ts", ...pages],
      globalSetup: "packages/tools/src/packaging/pack-once.ts",
      testTimeout: 600_000,
      hookTimeout: 600_000,
    },
  },
];

export default projects;
