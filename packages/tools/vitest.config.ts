import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import projects from "../../vitest.workspace.js";

// Vitest warns when it finds the workspace file by itself, and is silent when handed its projects.
export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  test: {
    projects,
    maxWorkers: availableParallelism(),
    // The files of one project share a thread's modules. Each file in a fork starts afresh.
    poolOptions: { threads: { isolate: false } },
  },
});
