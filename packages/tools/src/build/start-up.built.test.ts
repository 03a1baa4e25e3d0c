import { join } from "node:path";
import type { RollupAstNode } from "rollup";
import { parseAst } from "rollup/parseAst";
import { beforeAll, expect, it } from "vitest";
import { installTwoway, type Project } from "../installed.js";

const DIST = "node_modules/twoway/packages/umbrella/dist";
const PARSER = "packages/parser/internal.js";

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
});

async function printedBy(program: string): Promise<string> {
  const { stdout, stderr } = await project.node(["--input-type=module", "-e", program]);
  expect(stderr).toBe("");
  return stdout.trim();
}

/** The package's files that Node loads for an import. */
async function loadedBy(specifier: string): Promise<string[]> {
  const printed = await printedBy(`
    import { Session } from "node:inspector";
    await import("${specifier}");
    const session = new Session();
    session.connect();
    const urls = [];
    session.on("Debugger.scriptParsed", ({ params }) => urls.push(params.url));
    session.post("Debugger.enable");
    console.log(urls.join("\\n"));`);
  return printed.match(new RegExp(`(?<=${DIST}/).*`, "g"))?.sort() ?? [];
}

it.each([
  ["twoway", ["index.js", PARSER, "shared.js"]],
  ["twoway/no-eval", ["no-eval.js", PARSER, "shared.js"]],
  ["twoway/parser", [PARSER, "parser.js"]],
  ["twoway/locales/de", ["locales/de.js", "packages/locales/internal.js", PARSER, "shared.js"]],
  ["twoway/ahead", ["ahead.js", PARSER, "shared.js"]],
])("%s loads only %j", async (specifier, files) => {
  expect(await loadedBy(specifier)).toEqual(files);
});

it("the generator is a string, which the engine does not check at import", () => {
  const code = project.read(join(DIST, "shared.js"));
  const emitting = parseAst(code).body.flatMap((statement) => {
    const { start, end } = statement as RollupAstNode<typeof statement>;
    return code.slice(start, end).includes("throw GIVE_UP;") ? code.slice(start, end) : [];
  });
  expect(emitting).toEqual([
    expect.stringMatching(/^const loadGenerator=function\(\)\{\s*return new Function\(/),
  ]);
});

it.each(["index.js", PARSER, "shared.js"])("%s holds nothing that is slow to load", (file) => {
  const code = project.read(join(DIST, file));
  expect(code.match(/[^\n -~]/g)).toBeNull();
  // V8 looks a Unicode property up while it parses a literal. In a string, the backslash is doubled.
  expect(code.match(/(?<!\\)\\p\{\w+/gi)).toBeNull();
});

it("every exported function and class keeps its name, but for a number after a clash", async () => {
  const renamed = await printedBy(`
    for (const specifier of ["twoway", "twoway/no-eval", "twoway/parser"]) {
      for (const [name, value] of Object.entries(await import(specifier))) {
        if (typeof value === "function" && value.name.split("$")[0] !== name) console.log(name, value.name);
      }
    }`);
  expect(renamed).toBe("");
});

it("a stack trace names the functions on the way to a callback", async () => {
  const stack = await printedBy(`
    import * as t from "twoway";
    Error.stackTraceLimit = 50;
    const traced = t.int.with(t.refine(() => !console.log(new Error().stack)));
    t.parse(t.object({ list: t.array(traced) }), '{"list":[1]}');`);
  const names = [...stack.matchAll(/at (?:\w+\.)?(\S+) .*\/dist\//g)].map(([, name]) => name!);
  expect(names).toContain("parse");
  expect(names.filter((name) => name.length < 3)).toEqual([]);
});
