import { expect, it } from "vitest";
import { EXAMPLES } from "../examples.js";
import { VIEWS, type Job } from "../protocol.js";
import { runJob } from "./job.js";
import { show } from "./show.js";

const run = (job: Partial<Job>) =>
  runJob({ code: "", json: "1", next: "", task: "value", seed: 1, ...job });

it.each(EXAMPLES)("the example $title fills every tab", async (example) => {
  for (const task of VIEWS) {
    const { problems, output, frames } = await run({ ...example, task });
    expect(problems.filter(({ editor }) => editor !== "json")).toEqual([]);
    expect(frames?.at(-1)?.output ?? output).not.toBe("");
  }
});

it.each([
  ["export const A = t.string; export const B = t.int; export const n = 1;", "B"],
  ["export default t.int; export const B = t.string;", "the default export"],
  ["export const A = t.int;\nconst B = t.string;", "A"],
  ["/*\nconst in a comment */\nconst A = t.string;\nconst B = t.int;", "B"],
  ["const A = z.number();\ntype A = z.infer<typeof A>;", "A (through fromZod)"],
  ['import * as z from "zod/mini";\nconst A = z.number();', "A (through fromZod)"],
  ['import z from "zod";\nconst A = z.number().refine(async () => true);', "A (through fromZod)"],
])("finds the codec in %j", async (code, name) => {
  expect((await run({ code })).status).toBe(`The JSON fits ${name}.`);
});

it.each([
  ["\nconst A = t.object({ a: );", { line: 2, column: 25 }, "SyntaxError"],
  ["\n\nconst A = t.string();", { line: 3 }, "t.string is not a function"],
  ['import fs from "node:fs";\nfs.x;', { line: 1 }, 'no module "node:fs"'],
  ["throw Object.create(null)", {}, "cannot be printed"],
  ["", {}, "Define a codec"],
])("says what is wrong with the code %j", async (code, position, message) => {
  expect((await run({ code })).problems).toEqual([
    { editor: "code", severity: "error", message: expect.stringContaining(message), ...position },
  ]);
});

it("keeps the verdict on the JSON when a tab cannot be filled", async () => {
  const report = await run({ code: "const A = t.transform(t.int, String);", task: "encoded" });
  expect(report.status).toBe("The JSON fits A.");
  expect(report.problems[0]?.message).toContain("one-way");
});

it("infers a codec that takes the JSON, without running the code", async () => {
  const json = '{"id":9007199254740993,"user":{"a\\"b`${1}":[1.5]}}';
  const { output } = await run({ task: "infer", code: "throw 1", json });
  expect((await run({ code: output, json })).output).toContain("id: 9007199254740993n");
  expect((await run({ task: "infer", json: '{\n"a":}' })).problems).toMatchObject([{ line: 2 }]);
});

it("replays a text as growing values", async () => {
  const code = "const A = t.array(t.string);";
  const { frames } = await run({ task: "stream", code, json: '["abcdefgh"]' });
  expect(frames?.slice(1, 3)).toEqual([
    { read: 4, output: '["ab"]' },
    { read: 8, output: '["abcdef"]' },
  ]);
  expect(frames?.at(-1)?.output).toBe('// Complete and valid.\n["abcdefgh"]');
});

it("shows the values that JSON lacks", () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect([-0, new Date(0), new Map([["a b", { "c-d": 1n }]]), cycle].map((v) => show(v))).toEqual([
    "-0",
    'new Date("1970-01-01T00:00:00.000Z")',
    'new Map([["a b", { "c-d": 1n }]])',
    "[/* a cycle */]",
  ]);
});
