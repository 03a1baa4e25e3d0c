import { SourceMap } from "node:module";
import { join, posix } from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { beforeAll, describe, expect, it } from "vitest";
import { type Files, readFiles, readText } from "../files.js";
import { installTwoway, type Project } from "../installed.js";
import { walk } from "../typescript.js";
import { root } from "../workspace.js";
import { PUBLISHED, readSources } from "./sources.js";

let project: Project;
let published: Files;
beforeAll(async () => {
  project = await installTwoway();
  published = readFiles(join(project.folder, "node_modules/twoway"));
});

/** Each prints the stack of an error, by way of the packages that it is named for. */
const PROGRAMS = {
  parser: 'try { parser.parseJson("[1,"); } catch (error) { console.log(error.stack); }',
  "core json": `t.parse(t.array(t.int.with(t.refine(trace))), "[1]");`,
  compiler: `t.parse(t.compile(t.array(t.int.with(t.refine(trace)))), "[1]");`,
  schema: "schema.sample(t.int.with(t.refine(trace)));",
};

const FORMATS = {
  mjs: (name: string, specifier: string) => `import * as ${name} from "${specifier}";`,
  cjs: (name: string, specifier: string) => `const ${name} = require("${specifier}");`,
};

function programOf(format: keyof typeof FORMATS, body: string): string {
  const load = FORMATS[format];
  return `${load("t", "twoway")} ${load("parser", "twoway/parser")} ${load("schema", "twoway/schema")}
    Error.stackTraceLimit = 50;
    const trace = () => !console.log(new Error().stack);
    ${body}`;
}

/** The frames of a program's stack trace that are in the package, with the code that each points at. */
async function framesOf(file: string) {
  const { stdout, stderr } = await project.node(["--enable-source-maps", file]);
  expect(stderr).toBe("");
  // Generated code has no file, and its frames only tell where it was evaluated.
  const frames = stdout.matchAll(/^(?!.*eval at).*node_modules\/twoway\/(.+):(\d+):(\d+)\)?$/gm);
  return [...frames].map(([frame, path, line, column]) => {
    const lines = readText(root, path!).split("\n");
    return { frame, path: path!, line, code: lines[Number(line) - 1]!.slice(Number(column) - 1) };
  });
}

describe.each(["mjs", "cjs"] as const)("a stack trace from a .%s file", (format) => {
  it.each(Object.entries(PROGRAMS))(
    "points at the calls in the source of %s",
    async (names, body) => {
      project.write({ [`trace.${format}`]: programOf(format, body) });
      const frames = await framesOf(`trace.${format}`);
      for (const { frame, path, code } of frames) {
        expect(path).toMatch(/^packages\/\w+\/src\/.*\.ts$/);
        expect(code, frame).toMatch(/^(new )?[\w$.?!\]]*[(<]/);
      }
      const packages = frames.map(({ path }) => path.split("/")[1]);
      expect(packages).toEqual(expect.arrayContaining(names.split(" ")));
    },
  );

  it("has the same files and lines from a user's minified bundle", async () => {
    const [file, outfile] = [`app.${format}`, join(project.folder, `bundle.${format}`)];
    project.write({ [file]: programOf(format, PROGRAMS["core json"]) });
    await build({
      entryPoints: [join(project.folder, file)],
      outfile,
      bundle: true,
      minify: true,
      sourcemap: true,
      platform: "node",
      format: format === "mjs" ? "esm" : "cjs",
    });
    const places = async (file: string) =>
      (await framesOf(file)).map((at) => `${at.path}:${at.line}`);
    const bundled = await places(outfile);
    expect(bundled).not.toEqual([]);
    expect(bundled).toEqual(await places(file));
  });
});

it("every `throw` in the published code leads to a `throw` in the published source", () => {
  const wrong: string[] = [];
  let checked = 0;
  for (const [path, code] of Object.entries(published)) {
    if (!/\/dist\/.*\.c?js$/.test(path)) continue;
    const file = ts.createSourceFile(path, code, ts.ScriptTarget.Latest);
    let map: SourceMap | undefined;
    walk(file, (node) => {
      if (!ts.isThrowStatement(node)) return;
      map ??= new SourceMap(JSON.parse(published[`${path}.map`]!));
      const { line, character } = file.getLineAndCharacterOfPosition(node.getStart(file));
      const { originalSource, originalLine, originalColumn } = map.findEntry(line, character);
      const lines = published[posix.join(path, "..", originalSource)]!.split("\n");
      if (!lines[originalLine]!.startsWith("throw", originalColumn))
        wrong.push(`${path}:${line + 1}`);
      checked++;
    });
  }
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThan(100);
});

it("maps name only published files, by relative paths, and repeat none of their text", () => {
  const maps = Object.keys(published).filter((path) => path.endsWith(".map"));
  expect(maps).toContain("packages/umbrella/dist/shared.js.map");
  for (const path of maps) {
    const { sources, sourcesContent } = JSON.parse(published[path]!);
    const isPublished = (source: string) =>
      source.startsWith("../") && posix.join(path, "..", source) in published;
    expect(sources.filter((source: string) => !isPublished(source))).toEqual([]);
    expect(sourcesContent).toBeUndefined();
  }
});

it("the published source is what was built, without tests", () => {
  const built = PUBLISHED.flatMap((name) =>
    Object.keys(readSources(name)).map((path) => `packages/${name}/src/${path}`),
  );
  const sources = Object.keys(published).filter((path) => /^packages\/\w+\/src\//.test(path));
  expect(sources).toEqual(built.sort());
});

it("no published file names a folder of the machine that built it", () => {
  const naming = ([, text]: [string, string]) =>
    text.includes(root) || text.includes("twoway-build-");
  expect(
    Object.entries(published)
      .filter(naming)
      .map(([path]) => path),
  ).toEqual([]);
});
