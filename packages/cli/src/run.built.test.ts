import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { Project } from "@twoway/tools/installed";
import { run } from "@twoway/tools/process";
import { packagePath } from "@twoway/tools/workspace";
import { beforeAll, expect, it } from "vitest";
import { expectWrongCall, ORDER, projectWith } from "./testing/project.js";

let project: Project;
beforeAll(async () => {
  project = await projectWith({
    "data.yaml": "port: 8080",
    "good.json": '{"id":1,"status":"open"}',
    "throws.ts": 'const a: number = 1;\nthrow new Error("no \\x1b[2Jdatabase");',
    "broken.ts": "export const = ;",
    "imports.ts": 'export * from "./absent.js";',
    "exits.ts": `${ORDER}process.exit(0);`,
    "hangs.mjs": "await new Promise(() => {});",
    "noisy.ts": `${ORDER}console.log("connected"); setInterval(() => {}, 1000);`,
    "common.cjs": 'const t = require("twoway"); module.exports = { Id: t.object({ id: t.int }) };',
    "sole.mjs": 'import * as t from "twoway"; export default t.object({ id: t.int });',
    "definitions.json": '{"$defs":{"Id":{"type":"object"}}}',
    "many.ndjson": "1\n".repeat(20_000),
  });
});

it.concurrent("--version is the package's", async () => {
  const { version } = JSON.parse(project.read("node_modules/twoway/package.json"));
  expect(await project.twoway(["--version"])).toEqual({
    status: 0,
    stdout: `${version}\n`,
    stderr: "",
  });
});

it.concurrent("the command runs from the checkout too", async () => {
  const outcome = await project.node([packagePath("umbrella", "bin/twoway.js"), "--version"]);
  expect(outcome).toEqual(await project.twoway(["--version"]));
});

it.concurrent.each(["check", "infer", "generate", "schema", "snapshot", "diff", "compile"])(
  "%s --help has an example",
  async (command) => {
    const { status, stdout } = await project.twoway([command, "--help"]);
    expect(stdout).toContain(`Examples:\n  twoway ${command} `);
    expect(status).toBe(0);
  },
);

it.concurrent("no command is a wrong call, which shows the help", async () => {
  expect(await project.twoway([])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("Commands:"),
  });
});

it.concurrent.each([
  ["chek", "unknown command 'chek' (Did you mean check?)"],
  ["check order.ts#Order --format xml", "Allowed choices are text, json, github"],
  ["check absent.ts#Order good.json", "cannot read absent.ts: no such file or folder"],
  ["check order.ts#Order absent.json", "cannot read absent.json: no such file or folder"],
  ["check order.ts#Order *.json5", "no file matches *.json5"],
  ["check order.ts#Order node_modules", "node_modules is a folder"],
  [
    "check order.ts#Ordr good.json",
    /no export named Ordr; it exports (Order, Loose|Loose, Order)\n/,
  ],
  ["check order.ts#limit good.json", "order.ts#limit is not a codec"],
  ["check order.ts good.json", "name an export, as in order.ts#"],
  ["check throws.ts#A good.json", "cannot load throws.ts: no \\u001b[2Jdatabase (throws.ts:2)"],
  ["check broken.ts#A good.json", /cannot load broken.ts: .*broken.ts:1/],
  ["check imports.ts#A good.json", "cannot load imports.ts: Cannot find module './absent.js'"],
  ["check exits.ts#Order good.json", "a loaded module ended the process"],
  ["check hangs.mjs#A good.json", "waits for something that never happens"],
  ["check good.json good.json", "good.json is neither a JSON Schema nor a snapshot"],
  ["check data.yaml good.json", "data.yaml is neither a JSON Schema nor a snapshot"],
  ["generate good.json", "good.json is not a JSON Schema; for data, use twoway infer"],
  ["check definitions.json good.json", "name one, as in definitions.json#Id"],
  ["check order.ts#Order many.ndjson --at data", "--at has no meaning"],
  ["infer good.json --name 2-x", "try --name Item2X"],
  ["infer good.json --out ./good.json", "--out would overwrite the input good.json"],
  ["infer good.json --out node_modules", "cannot write node_modules: it is a folder"],
])("%s gets one clear message", (args, message) => expectWrongCall(project, args, message));

it.concurrent.each(["common.cjs#Id", "sole.mjs", "definitions.json#Id"])(
  "%s names a codec",
  async (codec) => {
    expect(await project.twoway(["check", codec, "good.json"])).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(await project.twoway(["check", codec], { input: "[]" })).toMatchObject({ status: 1 });
  },
);

it.concurrent("a module can neither spoil the output nor keep the command alive", async () => {
  const { status, stdout, stderr } = await project.twoway(["schema", "noisy.ts#Order"]);
  expect(JSON.parse(stdout)).toMatchObject({ type: "object" });
  expect({ status, stderr }).toEqual({ status: 0, stderr: "connected\n" });
});

it.concurrent("a failed command leaves its output file as it was", async () => {
  project.write({ "kept/out.ts": "old" });
  expect(await project.twoway(["infer", "--out", "kept/out.ts"], { input: "{" })).toMatchObject({
    status: 1,
  });
  expect(project.read("kept/out.ts")).toBe("old");
  await project.twoway(["infer", "--out", "kept/out.ts"], { input: "1" });
  expect(project.read("kept/out.ts")).toContain("Root = t.int;");
  expect(readdirSync(join(project.folder, "kept"))).toEqual(["out.ts"]);
});

it.concurrent("a reader that leaves early causes no error, and the status stays true", async () => {
  const line =
    "{ node_modules/.bin/twoway check order.ts#Order many.ndjson --max-issues 99999; echo $? >&2; } | head -n 1";
  const { stdout, stderr } = await run("sh", ["-c", line], {
    cwd: project.folder,
    env: { NO_COLOR: "1" },
  });
  expect({ stdout, stderr }).toEqual({
    stdout: "$[0]: expected an object, got the number 1\n",
    stderr: "1\n",
  });
});
