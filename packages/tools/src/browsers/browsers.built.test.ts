import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { browserBundle } from "../bundle-size.js";
import { readText } from "../files.js";
import { installTwoway, type Project } from "../installed.js";
import { baseOptions, programOf } from "../typescript.js";
import { ENTRIES, packagePath, root, SPECIFIERS } from "../workspace.js";
import { builtInsUsed } from "./built-ins.js";
import { lacking, statedBrowsers } from "./support.js";
import { constructedPatterns, unsupportedSyntax } from "./syntax.js";

const browsers = statedBrowsers(readText(root, "docs/limits.md"));

/** Only `createHandler` reads this, and docs/limits.md says that Firefox lacks it. */
const STATED_EXCEPTIONS = ["Request.body"];

function missingBuiltIns(program: ts.Program): string[] {
  return [...builtInsUsed(program)]
    .filter(([name]) => !STATED_EXCEPTIONS.includes(name) && lacking(name, browsers).length > 0)
    .map(([name, place]) => `${name} at ${place} is not in ${lacking(name, browsers).join(", ")}`);
}

const NODE_ONLY = /\b(node|fastify|express)$/;

describe("the lowest browsers that docs/limits.md states", () => {
  let project: Project;
  let source: ts.Program;
  beforeAll(async () => {
    project = await installTwoway();
    const entries = ENTRIES.filter((entry) => !NODE_ONLY.test(entry));
    const files = entries.map((entry) => packagePath("umbrella", "src", `${entry}.ts`));
    source = ts.createProgram(files, baseOptions());
  });

  it.each(SPECIFIERS.filter((name) => !NODE_ONLY.test(name)))("can parse %s", async (name) => {
    const bundle = await browserBundle(`export * from "${name}";`, project.folder, {
      minify: false,
    });
    expect(unsupportedSyntax(bundle, browsers)).toBeUndefined();
  });

  it("can parse generated code", async () => {
    project.write({
      "models.ts": readText(packagePath("tools", "src/releases/testing/models.ts")),
    });
    const compiled = await project.twoway(["compile", "models.ts", "--out", "models.fast.js"]);
    expect(compiled).toMatchObject({ status: 0 });
    expect(unsupportedSyntax(project.read("models.fast.js"), browsers)).toBeUndefined();
  });

  it("can parse the regular expressions that are made from strings", () => {
    const patterns = constructedPatterns(source);
    expect(patterns.length).toBeGreaterThan(0);
    expect(unsupportedSyntax(`use(${patterns.join(",\n")});`, browsers)).toBeUndefined();
  });

  it("have every built-in that the source uses", () => {
    expect(missingBuiltIns(source)).toEqual([]);
  });

  it.each(["using file = open();", "use(/[a--b]/v);"])("would be seen not to parse %s", (code) => {
    expect(unsupportedSyntax(code, browsers)).toBeDefined();
  });

  it("would be seen to lack newer built-ins", () => {
    const code = `new Set([1]).union(new Set([2]));
      Promise.withResolvers();
      AbortSignal.any([]);
      await new Response("").bytes();
      for await (const chunk of new ReadableStream()) [chunk].at(0);`;
    const options = { ...baseOptions(), lib: ["lib.esnext.full.d.ts"] };
    const missing = missingBuiltIns(
      programOf({ [packagePath("tools", "newer.ts")]: code }, options),
    );
    expect(missing.map((line) => line.split(" ")[0])).toEqual([
      "Set.union",
      "Promise.withResolvers",
      "AbortSignal.any",
      "Response.bytes",
      "ReadableStream.@@asyncIterator",
    ]);
  });
});
