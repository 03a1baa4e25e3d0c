import { readdirSync } from "node:fs";
import { dataPath, describeWithData } from "@twoway/tools/data";
import { installTwoway, type Project } from "@twoway/tools/installed";
import { beforeAll, expect, test } from "vitest";
import { generateModule } from "./generate.js";
import { AWKWARD, webhookSamples } from "./testing/schemas.js";

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
}, 120_000);

/** Starting the command for each schema would take longer than all else. */
function typeCheck(prefix: string, files: readonly string[], formats = false): Promise<string> {
  const modules = files.map(
    (file, index) => [`${prefix}${index}.ts`, generateModule(file, { formats }).source] as const,
  );
  project.write(Object.fromEntries(modules));
  return project.typeCheck(modules.map(([name]) => name));
}

test("writes a module that the command can then check data with", async () => {
  project.write({ "tree.json": JSON.stringify(AWKWARD.tree[0]), "data.json": '{"children":[{}]}' });
  expect(await project.twoway(["generate", "tree.json", "--out", "tree.ts"])).toMatchObject({
    status: 0,
    stderr: "",
  });
  const { status, stdout, stderr } = await project.twoway(["check", "tree.ts#Tree", "data.json"]);
  expect([status, stdout + stderr]).toEqual([1, expect.stringContaining("$.children[0].children")]);
  expect(await project.twoway(["generate", "tree.json", "--out", "tree.json"])).toMatchObject({
    status: 2,
  });
}, 60_000);

test("recursive and awkward schemas give modules that pass tsc --strict", async () => {
  const files = Object.entries(AWKWARD).map(([name, [schema]]) => [
    `${name}.schema.json`,
    JSON.stringify(schema),
  ]);
  project.write(Object.fromEntries(files));
  expect(
    await typeCheck(
      "awkward",
      files.map(([name]) => `${project.folder}/${name}`),
    ),
  ).toBe("");
}, 120_000);

describeWithData("webhooks", () => {
  test("the modules for the webhooks pass tsc --strict", async () => {
    expect(await typeCheck("webhook", [...webhookSamples().keys()])).toBe("");
  }, 180_000);
});

describeWithData("openapi", () => {
  test("so do those for the OpenAPI examples, and for OpenAPI's own schema", async () => {
    const examples = readdirSync(dataPath("openapi", "examples")).filter((name) =>
      name.endsWith(".json"),
    );
    const files = [
      ...examples.map((name) => dataPath("openapi", "examples", name)),
      dataPath("openapi", "schema", "schema.json"),
    ];
    expect(await typeCheck("openapi", files, true)).toBe("");
  }, 120_000);
});
