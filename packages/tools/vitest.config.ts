import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import projects from "../../vitest.workspace.js";

// Vitest warns when it finds the workspace file by itself, and is silent when handed its projects.
export default defineConfig({
  root: fileURLToPath(new URL("../..", import.meta.url)),
  test: { projects },
});
