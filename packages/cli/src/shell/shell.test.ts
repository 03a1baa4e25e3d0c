import { statSync } from "node:fs";
import { formatPath } from "twoway";
import { describe, expect, it } from "vitest";
import { annotation } from "./annotation.js";
import { readPath } from "./arguments.js";
import { readBytes } from "./inputs.js";
import { jsonText } from "./output.js";
import { reasonOf } from "./status.js";
import { hasColor, printable } from "./terminal.js";

describe("--at", () => {
  it.each([
    ["$", []],
    [".", []],
    ["data.items", ["data", "items"]],
    ["$.pages[0].rows", ["pages", 0, "rows"]],
    ["$ref.17", ["$ref", "17"]],
  ])("reads %s", (text, path) => expect(readPath(text)).toEqual(path));

  it("reads a path as an issue prints it", () => {
    const path = ["a.b", 3, 'say "hi"\n', ""];
    expect(readPath(formatPath(path))).toEqual(path);
  });

  it.each(["a..b", "a[", "a[x]", 'a["\\q"]', "a."])("refuses %s", (text) => {
    expect(() => readPath(text)).toThrow("Expected a path such as");
  });
});

it.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: "1" }, false],
  [true, { NO_COLOR: "" }, true],
  [true, { TERM: "dumb" }, false],
  [false, { FORCE_COLOR: "1" }, true],
  [true, { FORCE_COLOR: "0" }, false],
  [true, { FORCE_COLOR: "1", NO_COLOR: "1" }, false],
])("with terminal %s and %j, colour is %s", (isTTY, env, color) => {
  expect(hasColor({ isTTY }, env)).toBe(color);
});

it("a file is read only until it is known to be too large", async () => {
  const { length } = await readBytes(process.execPath, 10);
  expect(length).toBeGreaterThan(10);
  expect(length).toBeLessThan(statSync(process.execPath).size);
});

it("text cannot steer a terminal", () => {
  expect(printable("é\x1b[2J\r\n\u009b\u202e")).toBe("é\\u001b[2J\\u000d\\u000a\\u009b\\u202e");
  expect(jsonText({ "\u009b": 2n ** 64n })).toBe('{\n  "\\u009b": 18446744073709551616\n}\n');
});

it("text cannot end an annotation or add to its properties", () => {
  expect(
    annotation(
      "error",
      { file: "a,line=9::b%\n", line: 1, col: undefined },
      "x%0A\n::stop-commands::y",
    ),
  ).toBe("::error file=a%2Cline=9%3A%3Ab%25%0A,line=1::x%250A%0A::stop-commands::y\n");
});

it("whatever is thrown has a reason on one line", () => {
  expect(reasonOf(new Error("Cannot find module 'a'\nRequire stack:\n- /b.ts"))).toBe(
    "Cannot find module 'a'",
  );
  expect([null, "two\n  lines", new Error(), Object.create(null)].map(reasonOf)).toEqual([
    "null",
    "two lines",
    "no reason given",
    "a value that cannot be printed",
  ]);
});
