import { readText } from "@twoway/tools/files";
import { root } from "@twoway/tools/workspace";
import { expect, it } from "vitest";
import { projectWith } from "../testing/project.js";

it("the new codec in docs/architecture.md has a snapshot that opens and shows no change", async () => {
  const [, recipe] = /## Adding a codec[^]*?```ts\n([^]*?)```/.exec(
    readText(root, "docs/architecture.md"),
  )!;
  const project = await projectWith({ "recipe.ts": recipe! });
  const { stdout: input } = await project.twoway(["snapshot", "recipe.ts#regExp"]);
  expect(await project.twoway(["diff", "-", "recipe.ts#regExp"], { input })).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/No changes\.\n$/),
  });
});
