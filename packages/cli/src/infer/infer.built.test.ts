import { readdirSync } from "node:fs";
import { dataPath, describeWithData } from "@twoway/tools/data";
import type { Project } from "@twoway/tools/installed";
import { beforeAll, expect, it } from "vitest";
import { projectWith } from "../testing/project.js";

let project: Project;
beforeAll(async () => {
  project = await projectWith({});
});

/** Infers a module from each glob, checks the samples against it, and type-checks them all at once. */
async function expectSound(globs: readonly string[], prefix: string): Promise<void> {
  const modules = await Promise.all(
    globs.map(async (glob, index) => {
      const module = `${prefix}${index}.ts`;
      expect(await project.twoway(["infer", glob, "--name", "Sample", "--out", module])).toEqual({
        status: 0,
        stdout: "",
        stderr: "",
      });
      expect(await project.twoway(["check", `${module}#Sample`, glob])).toMatchObject({
        status: 0,
        stdout: expect.stringContaining("no errors"),
      });
      return module;
    }),
  );
  expect(await project.typeCheck(modules)).toBe("");
}

it("recursive and awkward shapes pass tsc --strict", async () => {
  const leaf = { type: "number", value: 1 };
  const sum = (left: object, right: object) => ({ type: "sum", left, right });
  const person = (team: object | null) => ({ name: "a", age: 1, team });
  const team = (...members: object[]) => ({ title: "a", members });
  const samples = {
    "tree.json": { name: "a", children: [{ name: "b", children: [{ name: "c" }] }] },
    "list.json": { value: 1, next: { value: 2, next: { value: 3, next: null } } },
    "folders.json": {
      size: 1,
      files: { "/a": { size: 2, files: { "/b": { size: 3, files: {} } } } },
    },
    "mutual.json": person(team(person(team(person(null))))),
    "mixed.json": { id: 1, parts: ["a", { id: 2, parts: ["b", { id: 3, parts: [] }] }] },
    "blocks.json": [leaf, { type: "group", items: [leaf, { type: "group", items: [] }] }],
    "sums.json": sum(sum(leaf, leaf), leaf),
    "keys.json": JSON.parse(
      '[{"__proto__":1,"constructor":{"a b":[]},"toString":"a","date":{"a":{"b":1}}},{}]',
    ),
  };
  project.write(
    Object.fromEntries(
      Object.entries(samples).map(([file, value]) => [file, JSON.stringify(value)]),
    ),
  );
  await expectSound(Object.keys(samples), "shape");
});

it.concurrent("takes its samples from lines, or from an array", async () => {
  const fromLines = await project.twoway(["infer", "--syntax", "ndjson"], {
    input: '\ufeff{"a":1}\r{"b":2}\r',
  });
  expect(fromLines.stdout).toContain(
    "Root = t.object({ a: t.optional(t.int), b: t.optional(t.int) });",
  );
  expect(
    await project.twoway(["infer", "--at", "rows"], { input: '{"rows":[{"a":1},{"b":2}]}' }),
  ).toEqual(fromLines);
});

it.concurrent.each([
  ["ndjson", '{"a":1}\n{"a":}\n', '<stdin>:2:6\n2 | {"a":}'],
  ["ndjson", "\n", "holds no samples"],
  ["json", '{"a":1,"a":2}', "--duplicate-keys"],
  ["json5", "{a:[NaN]}", "NaN or an infinity at $.a[0]"],
])("refuses the %s %j", async (syntax, input, message) => {
  expect(await project.twoway(["infer", "--syntax", syntax], { input })).toEqual({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
});

describeWithData("public data", () => {
  it("each corpus file and each webhook event gives a module that passes tsc --strict and accepts it", async () => {
    const events = dataPath("webhooks", "payload-examples", "api.github.com");
    const corpus = readdirSync(dataPath("corpus")).filter((file) => file.endsWith(".json"));
    await expectSound(
      [
        ...corpus.map((file) => dataPath("corpus", file)),
        ...readdirSync(events).map((event) => `${events}/${event}/*.json`),
      ],
      "public",
    );
  });
});

it("names the flag for a text that is too large, and advises nothing that it cannot do", async () => {
  const { stderr } = await project.twoway(["infer", "--max-bytes", "5"], { input: "[1,2,3,4]" });
  expect(stderr).toMatch(/--max-bytes \(5\) allows$/m);
});
