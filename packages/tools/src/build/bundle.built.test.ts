import { beforeAll, describe, expect, it } from "vitest";
import { type Files, writeFiles } from "../files.js";
import { scratchFolder } from "../installed.js";
import { runOrThrow } from "../process.js";
import { bundle, type Format } from "./bundle.js";
import { filesOf } from "./modules.js";
import { transpile } from "./transpile.js";

// Syntax whose meaning is lost when it is lowered loosely, as most of microbundle's targets do.
const TRAPS = {
  "the spread of a Set": "[...new Set([1, 2])].length === 2",
  "the spread of a string": '[..."😀"].length === 1',
  "a power of a bigint": "((base: bigint) => base ** 64n)(2n) === 18446744073709551616n",
  "the spread of an own __proto__": `Object.hasOwn({ ...JSON.parse('{"__proto__":{}}') }, "__proto__")`,
  "a computed __proto__": '((key) => Object.hasOwn({ [key]: 1 }, key))("__proto__")',
  "destructuring an iterator": "(([first]) => first)(new Set([7])) === 7",
  "?? after a falsy value": "((value?: number) => value ?? 1)(0) === 0",
  "a subclass of Error": "((Failure) => new Failure() instanceof Failure)(class extends Error {})",
};

async function bundled(sources: Files, entries: string[], formats: Format[]): Promise<Files> {
  const modules = await bundle(await transpile("sample", sources), entries, formats);
  return filesOf(modules, "/packages/sample/dist");
}

/** The value of an expression in which `built` is one of the files, as Node loads it. */
async function evaluate(files: Files, file: string, expression: string) {
  const cwd = scratchFolder();
  const load = `const built = await import("./${file}");`;
  writeFiles(cwd, {
    ...files,
    "package.json": '{ "type": "module" }',
    "print.js": `${load} console.log(JSON.stringify(${expression}));`,
  });
  return JSON.parse(await runOrThrow(process.execPath, ["print.js"], { cwd }));
}

describe.each(["traps.js", "traps.cjs"])("%s", (file) => {
  let files: Files;
  beforeAll(async () => {
    const checks = Object.entries(TRAPS).map(([name, code]) => `${JSON.stringify(name)}: ${code}`);
    const source = `export const holds = { ${checks.join(",\n")} };
      export const table = /*#__PURE__*/ new Map();
      export const sizeOf = (map?: typeof table) => map?.size ?? 0;`;
    files = await bundled({ "traps.ts": source }, ["traps"], ["esm", "cjs"]);
  });

  it("keeps the meaning of modern syntax", async () => {
    const allTrue = Object.fromEntries(Object.keys(TRAPS).map((name) => [name, true]));
    expect(await evaluate(files, file, "built.holds")).toEqual(allTrue);
  });

  it("spells out no syntax that Node 20 has", () => {
    expect(files[file]).toContain("map?.size ?? 0");
  });

  it("keeps the marks that let bundlers drop a call", () => {
    expect(files[file]).toMatch(/#__PURE__\*\/ ?new Map/);
  });
});

describe("a file that is loaded with import()", () => {
  const sources = {
    "main.ts": 'export const table = new Map(); export const later = () => import("./later.js");',
    "later.ts": 'import { table } from "./main.js"; export const size = () => table.size;',
  };

  it("shares the state of its package in an ES module", async () => {
    const files = await bundled(sources, ["main"], ["esm"]);
    const size = "(built.table.set(1, 1), (await built.later()).size())";
    expect(await evaluate(files, "main.js", size)).toBe(1);
  });

  it("is refused in CommonJS", async () => {
    await expect(bundled(sources, ["main"], ["esm", "cjs"])).rejects.toThrow("cannot import()");
  });
});
