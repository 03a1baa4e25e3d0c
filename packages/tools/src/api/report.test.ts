import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { mapFiles, writeFiles } from "../files.js";
import { apiReport } from "./report.js";

const FILES = {
  "main.d.ts": 'export { Reader, read } from "./inside.js";',
  "other.d.ts": 'export { Reader, read as read } from "./inside.js";',
  "inside.d.ts": `type Depth = number;
interface Options { depth?: Depth }
/** Reads. */
export declare function read(options: Options): void;
export declare class Reader {
  private at;
  /** Steps. */
  next(): void;
}`,
};

const folder = mkdtempSync(join(tmpdir(), "twoway-api-"));
afterAll(() => rmSync(folder, { recursive: true }));

function reportAfter(from: string, to: string): string {
  const files = mapFiles(FILES, (path, text) => [path, text.replace(from, to)]);
  expect(Object.values(files).join()).toContain(to);
  writeFiles(folder, files);
  return apiReport({ main: join(folder, "main.d.ts"), other: join(folder, "other.d.ts") });
}

const before = reportAfter("", "");

it.each([
  ["a type two steps from an export", "Depth = number", "Depth = string"],
  ["a class that is exported only as a type", "{ Reader, read }", "{ type Reader, read }"],
  ["a name that one entry loses", "{ Reader, read as", "{ read as"],
  ["a name that one entry changes", "as read", "as load"],
  ["a constructor that becomes private", "private at;", "private constructor();"],
  ["a deprecated export", "Reads.", "@deprecated"],
  ["a deprecated member", "Steps.", "@deprecated"],
])("the report shows %s", (_, from, to) => {
  expect(reportAfter(from, to)).not.toBe(before);
});

it.each([
  ["a private member", "private at", "private offset"],
  ["the wording of a comment", "Reads.", "Reads it all."],
])("the report does not show %s", (_, from, to) => {
  expect(reportAfter(from, to)).toBe(before);
});
