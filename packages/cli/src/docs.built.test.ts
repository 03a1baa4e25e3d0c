import { readText } from "@twoway/tools/files";
import { findModules, runTranscript } from "@twoway/tools/transcript";
import { root } from "@twoway/tools/workspace";
import { expect, it } from "vitest";
import { projectWith } from "./testing/project.js";

const page = readText(root, "docs/cli.md");

it("the commands in docs/cli.md print what the page shows, and its modules pass tsc --strict", async () => {
  const modules = findModules(page);
  const project = await projectWith(modules);
  const steps = await runTranscript(page, project.folder);
  expect(steps.length).toBeGreaterThan(10);
  for (const { command, shown, printed } of steps) {
    expect.soft(`$ ${command}\n${printed}`).toBe(`$ ${command}\n${shown}`);
  }
  expect(await project.typeCheck(Object.keys(modules))).toBe("");
});
