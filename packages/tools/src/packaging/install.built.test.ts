import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { beforeAll, describe, expect, it } from "vitest";
import { instrument } from "../docs/instrument.js";
import { llmsText } from "../docs/llms.js";
import { findExamples, joinExamples, listPages } from "../docs/page.js";
import { readText } from "../files.js";
import { installTwoway, type Project, tarballPath } from "../installed.js";
import { root, SPECIFIERS } from "../workspace.js";
import { freshRepository } from "./testing/repository.js";

const example = findExamples(readText(root, "README.md")).slice(0, 1);

const gitUrl = async () => `git+${pathToFileURL(await freshRepository())}`;

describe.each([
  ["a tarball", tarballPath],
  ["a git URL", gitUrl],
])("installed from %s", (_, source) => {
  let project: Project;
  beforeAll(async () => {
    project = await installTwoway(await source());
  });

  it.each([
    ["import", "esm", "example.mjs"],
    ["require", "cjs", "example.cjs"],
  ] as const)("the README's example does what it says with %s", async (_, format, file) => {
    expect(example).toHaveLength(1);
    await build({
      stdin: { contents: instrument(example), loader: "ts", resolveDir: project.folder },
      bundle: true,
      packages: "external",
      platform: "node",
      format,
      outfile: join(project.folder, file),
    });
    expect(project.read(file)).toContain(format === "esm" ? 'from "twoway"' : 'require("twoway")');
    expect(await project.node([file])).toMatchObject({ status: 0, stderr: "" });
  });

  it("the README's example type-checks in both formats, where a wrong use does not", async () => {
    const code = joinExamples(example);
    const wrong = 'import * as t from "twoway";\nconst n: number = t.decodeOrThrow(t.string, "");';
    project.write({
      "example.mts": code,
      "example.cts": code,
      "wrong.mts": wrong,
      "wrong.cts": wrong,
    });
    const errors = await project.typeCheck([
      "example.mts",
      "example.cts",
      "wrong.mts",
      "wrong.cts",
    ]);
    expect(errors.match(/^\S+ error TS\d+/gm), errors).toEqual([
      "wrong.cts(2,7): error TS2322",
      "wrong.mts(2,7): error TS2322",
    ]);
  });

  it.each(SPECIFIERS)("%s has the same names for import and require", async (specifier) => {
    const print = (load: string) =>
      `console.log(Object.keys(${load}("${specifier}")).sort().join())`;
    const imported = await project.node(["--input-type=module", "-e", print("await import")]);
    const required = await project.node(["--input-type=commonjs", "-e", print("require")]);
    expect(imported).toEqual({ status: 0, stdout: expect.stringMatching(/\w/), stderr: "" });
    expect(required).toEqual(imported);
  });

  it("the package holds the manual and llms.txt, and brings none of the site's tools", () => {
    for (const page of listPages())
      expect(project.read(`node_modules/twoway/${page}`)).toBe(readText(root, page));
    expect(project.read("node_modules/twoway/llms.txt")).toBe(llmsText());
    // The root's devDependencies count too, since npm installs them to build from a git URL.
    for (const manifest of ["package-lock.json", "node_modules/twoway/package.json"])
      expect(project.read(manifest)).not.toMatch(/vitepress|codemirror|"workspaces"/);
  });

  it("the inside of the package cannot be imported", async () => {
    const inside = "twoway/packages/umbrella/dist/shared.js";
    const { stderr } = await project.node(["-e", `import("${inside}")`]);
    expect(stderr).toContain("ERR_PACKAGE_PATH_NOT_EXPORTED");
  });

  it("the command starts", async () => {
    expect(await project.twoway(["--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("twoway"),
    });
  });
});
