import { fileURLToPath } from "node:url";
import type { TestProjectInlineConfiguration } from "vitest/config";

const root = fileURLToPath(new URL(".", import.meta.url));

/** Tests import packages by name and get their source, so they need no build. */
const alias = [
  { find: /^twoway$/, replacement: `${root}packages/umbrella/src/index.ts` },
  { find: /^twoway\/([\w-]+)$/, replacement: `${root}packages/umbrella/src/$1.ts` },
  { find: /^@twoway\/(\w+)$/, replacement: `${root}packages/$1/src/index.ts` },
  { find: /^@twoway\/(\w+)\/([\w-]+)$/, replacement: `${root}packages/$1/src/$2` },
];

const projects: TestProjectInlineConfiguration[] = [
  {
    root,
    resolve: { alias },
    test: {
      name: "source",
      include: ["packages/*/src/**/*.test.ts"],
      exclude: ["**/node_modules/**", "**/*.built.test.ts"],
      testTimeout: 120_000,
      hookTimeout: 120_000,
    },
  },
];

export default projects;
