import { beforeAll, describe, expect, it } from "vitest";
import { type Files, writeFiles } from "../files.js";
import { scratchFolder } from "../installed.js";
import { runOrThrow } from "../process.js";
import { bundle } from "./bundle.js";

// Syntax that microbundle lowers wrongly for every target but the one that the build names.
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

let files: Files;
const folder = scratchFolder();
beforeAll(async () => {
  const checks = Object.entries(TRAPS).map(([name, code]) => `${JSON.stringify(name)}: ${code}`);
  const sources = {
    "traps.ts": `export const holds = { ${checks.join(",\n")} };
      export const table = /*#__PURE__*/ new Map();
      export const later = () => import("./later.js");`,
    "later.ts": 'import { table } from "./traps.js"; export const size = () => table.size;',
  };
  files = await bundle(sources, ["traps"], ["esm", "cjs"]);
  writeFiles(folder, { ...files, "package.json": '{ "type": "module" }' });
});

describe.each(["traps.js", "traps.cjs"])("%s", (file) => {
  const evaluate = async (expression: string) => {
    const load = file.endsWith(".cjs") ? "require" : "await import";
    const script = `(async () => { const built = ${load}("./${file}"); console.log(JSON.stringify(${expression})); })()`;
    return JSON.parse(
      await runOrThrow(process.execPath, ["--input-type=commonjs", "-e", script], { cwd: folder }),
    );
  };

  it("keeps the meaning of modern syntax", async () => {
    expect(await evaluate("built.holds")).toEqual(
      Object.fromEntries(Object.keys(TRAPS).map((name) => [name, true])),
    );
  });

  it("keeps the marks that let bundlers drop a call", () => {
    expect(files[file]).toMatch(/#__PURE__\*\/ ?new Map/);
  });

  it("shares its state with a module that is loaded later", async () => {
    expect(await evaluate("(built.table.set(1, 1), (await built.later()).size())")).toBe(1);
  });
});
