import { readText } from "@twoway/tools/files";
import { findModules, runTranscript } from "@twoway/tools/transcript";
import { root } from "@twoway/tools/workspace";
import { expect, it } from "vitest";
import { projectWith } from "./testing/project.js";

it.each([
  ["docs/cli.md", 10],
  ["docs/openapi-client.md", 3],
])(
  "the commands in %s print what the page shows, and its modules pass tsc --strict",
  async (file, least) => {
    const page = readText(root, file);
    const modules = findModules(page);
    const project = await projectWith(modules);
    const steps = await runTranscript(page, project.folder);
    expect(steps.length).toBeGreaterThan(least);
    for (const { command, shown, printed } of steps) {
      expect.soft(`$ ${command}\n${printed}`).toBe(`$ ${command}\n${shown}`);
    }
    expect(await project.typeCheck(Object.keys(modules))).toBe("");
  },
);
