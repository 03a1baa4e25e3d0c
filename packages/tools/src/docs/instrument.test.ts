import { transformSync } from "esbuild";
import { afterEach, describe, expect, it } from "vitest";
import { Checker } from "./checker.js";
import { instrument } from "./instrument.js";
import { findExamples } from "./page.js";

const realConsole = { ...console };
afterEach(() => void Object.assign(console, realConsole));

const block = (info: string, ...lines: string[]) => ["```" + info, ...lines, "```", ""].join("\n");
const ts = (...lines: string[]) => block("ts", ...lines);
const AsyncFunction = (async () => {}).constructor;

async function run(...blocks: string[]) {
  const module = instrument(findExamples(blocks.join("\n")));
  const body = module.replace(/^import .*?;/, "").replace("export {};", "");
  await AsyncFunction("$Checker", transformSync(body, { loader: "ts" }).code)(Checker);
}

describe("a page passes", () => {
  it.each([
    ["a value", [ts("1 + 1; // => 2")]],
    ["a declaration", [ts("const a: bigint = 1n;", "// => 1n")]],
    ["a logged value", [ts("console.log([1]); // => [1]")]],
    [
      "a value over several lines",
      [ts("[1, 2];", "// => [", "//   1, // one", "//   2]", "// Prose.")],
    ],
    ["a claim in a branch", [ts("if (true) 1; // => 1")]],
    ["a throw", [ts("JSON.parse('{'); // throws: JSON")]],
    ["a rejection", [ts("await Promise.reject(new Error('no luck')); // throws: luck")]],
    ["names from earlier blocks", [ts("const a = 1;"), "Prose.", ts("a; // => 1")]],
    [
      "output",
      [ts("console.log('x');"), ts("console.error('a', 1);"), block("text output", "a 1")],
    ],
    ["a block that is not run", [block("ts no-run", "throw 1;"), ts("1; // => 1")]],
    ["a claim's look-alike in a string", [ts("`", "// => 3", "`.length; // => 9")]],
  ])("with %s", async (_, blocks) => {
    await expect(run(...blocks)).resolves.toBeUndefined();
  });
});

describe("a page fails", () => {
  it.each([
    ["a wrong value", [ts("", "1 + 1; // => 3")], "Line 3: Expected values"],
    ["a wrong declaration", [ts("const a = {}; // => { b: undefined }")], "Line 2"],
    ["no throw", [ts("1; // throws: x")], "nothing was thrown"],
    ["another throw", [ts("JSON.parse('{'); // throws: luck")], 'expected "luck"'],
    ["an unclaimed throw", [ts("throw new Error('oops');")], "oops"],
    ["wrong output", [ts("console.log(1);"), block("text output", "2")], "Line 3"],
    ["wrong text straight after it", [ts("console.log(1);"), block("text", "2")], "Line 3"],
    ["a claim that is not reached", [ts("if (false) 1; // => 2")], "never reached"],
    ["a claim on nothing", [ts("[1, // => 1", "2];")], "follows no expression"],
    ["a claim after a blank line", [ts("1;", "", "// => 1")], "follows no expression"],
    ["prose for a value", [ts("1; // => about one")], "not an expression"],
    ["a mistyped flag", [block("ts norun", "1;")], 'got "ts norun"'],
  ])("with %s", async (_, blocks, message) => {
    await expect(run(...blocks)).rejects.toThrow(message);
  });
});

it("imports a name once when several blocks import it", () => {
  const first = ts('import * as t from "t";', 'import { a } from "x";');
  const second = ts('import * as t from "t";', 'import { a, b } from "x";');
  expect(instrument(findExamples(first + second)).match(/\* as t|\b[ab]\b(?=,| })/g)).toEqual([
    "* as t",
    "a",
    "b",
  ]);
});
