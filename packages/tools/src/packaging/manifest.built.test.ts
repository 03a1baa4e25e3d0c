import { expect, it } from "vitest";
import { readFiles, readText } from "../files.js";
import { tarballPath } from "../installed.js";
import { run } from "../process.js";
import { LIBRARIES, packagePath, root } from "../workspace.js";

const tool = (name: string) => packagePath("tools", "node_modules/.bin", name);
const dependenciesOf = (folder: string) =>
  Object.entries(JSON.parse(readText(folder, "package.json")).dependencies ?? {});

it("publint --strict finds nothing", async () => {
  const { status, stdout, stderr } = await run(tool("publint"), ["--strict", tarballPath()]);
  expect(status, stdout + stderr).toBe(0);
});

it("types resolve under node10, node16 and bundler", async () => {
  const { status, stdout, stderr } = await run(tool("attw"), [tarballPath()]);
  expect(status, stdout + stderr).toBe(0);
});

it("the root depends on just what its packages need at run time", () => {
  const needed = [...LIBRARIES, "cli"]
    .flatMap((name) => dependenciesOf(packagePath(name)))
    .filter(([name]) => !name.startsWith("@twoway/"));
  expect(new Set(dependenciesOf(root).map(String))).toEqual(new Set(needed.map(String)));
});

it("no built file imports a workspace package by name, or is a test", () => {
  const files = Object.entries(readFiles(packagePath("umbrella", "dist")));
  const wrong = files.filter(
    ([path, text]) =>
      /\.test|\btesting\//.test(path) || /(from |import ?\(?|require\()["']@twoway\//.test(text),
  );
  expect(files.length).toBeGreaterThan(0);
  expect(wrong.map(([path]) => path)).toEqual([]);
});
