import type { Project } from "@twoway/tools/installed";
import { beforeAll, expect, it } from "vitest";
import { projectWith } from "../testing/project.js";

const GOOD = '{"id":1,"status":"open"}';
const BAD = '{"id":1,"status":7}';

let project: Project;
beforeAll(async () => {
  project = await projectWith({
    "data/a.json": GOOD,
    "data/[id].json": GOOD,
    "data/deep/b.jsonc": '// note\n{"id":1,"status":"open",}',
    "data/deep/c.JSON5": "{id:0x10,status:'paid'}",
    "data/d.jsonl": `${GOOD}\r\n\r\n${GOOD}\r\n`,
    "data/node_modules/e.json": BAD,
    "bad.json": `\n  ${BAD}`,
    "lines.ndjson": `${GOOD}\n{"id":\n${BAD}\n`,
    "odd\x1b,name.json": '{"\\u001b[2J\\n::error::x": "\u202e"}',
    "others.ts": `import * as t from "twoway";
      export const Counts = t.record(t.int);
      export const Ints = t.skipInvalid(t.array(t.int));
      export const Login = t.object({ user: t.int, password: t.secret(t.string) });
      export const Slow = t.int.with(t.refineAsync(async (n) => n > 0, { message: "too small" }));`,
  });
});

const check = (args: string, input?: string | Uint8Array) =>
  project.twoway(["check", ...args.split(" ")], { input });

it.concurrent("takes the syntax from each extension, and each file once", async () => {
  expect(await check("order.ts#Order data/**/*.* data/a.json data/[id].json")).toEqual({
    status: 0,
    stdout: "Checked 5 files (2 items): no errors.\n",
    stderr: "",
  });
});

it.concurrent("points at the mistake", async () => {
  const { status, stdout } = await check("order.ts#Order bad.json data/a.json");
  expect(stdout).toMatch(
    /^\$\.status: expected .*\n {2}--> bad.json:2:20\n2 \| {3}\{"id":1,"status":7\}\n {2}\| {20}\^\n/,
  );
  expect(stdout).toContain("Checked 2 files: 1 error in 1 file.\n");
  expect(status).toBe(1);
});

it.concurrent("goes on after a broken line of NDJSON", async () => {
  const { stdout } = await check("order.ts#Order lines.ndjson");
  expect(stdout.match(/lines.ndjson:\d+:\d+|^\d \| .*/gm)).toEqual([
    "lines.ndjson:2:7",
    '2 | {"id":',
    "lines.ndjson:3:18",
    `3 | ${BAD}`,
  ]);
});

it.concurrent("frames a mistake far into a streamed line", async () => {
  const text = `{"rows":[${'{"id":1,"status":"open","é":"😀"},'.repeat(60_000)}${BAD}]}`;
  const { status, stdout } = await check("order.ts#Order --at rows", text);
  const [heading, place, line, marks] = stdout.split("\n");
  expect([heading!.split(":")[0], place]).toEqual([
    "$.rows[60000].status",
    `  --> <stdin>:1:${text.lastIndexOf("7") + 1}`,
  ]);
  expect(line).toMatch(/^1 \| ….*"status":7\}\]\}$/);
  expect(marks).toMatch(/ \^$/);
  expect(stdout).toContain("(60,001 items): 1 error.");
  expect(status).toBe(1);
});

it.concurrent.each([
  ["--at rows", '{"rows":[', "end of the"],
  ["--at rows", "{}", "it is missing"],
  ["--at $", GOOD, "name the path of the array in --at"],
  ["-", `${GOOD}\n${GOOD}`, "--syntax ndjson reads one on each line"],
  ["-", `// note\n${GOOD}`, "--syntax jsonc allows it"],
  ["--syntax ndjson", `// note\n${GOOD}`, "which NDJSON does not allow"],
  ["--max-bytes 5", GOOD, "--max-bytes (5) allows; twoway check --at reads"],
  ["-", Uint8Array.of(34, 233, 34), "name it in --charset"],
])("with %s, %j is refused in the command's own terms", async (args, input, message) => {
  expect(await check(`order.ts#Order ${args}`, input)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(message),
  });
});

it.concurrent("warnings are shown, and fail only when denied", async () => {
  expect(await check("order.ts#Loose", '{"status":"new"}')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^warning: \$\.status.*1 warning\.\n$/s),
  });
  expect(await check("order.ts#Order --syntax ndjson --deny-warnings", "")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("the input has no lines"),
  });
});

it.concurrent("warnings beyond --max-issues are counted", async () => {
  const [command, input] = ["others.ts#Ints --max-issues 2", JSON.stringify([..."abcdefg", 1])];
  expect((await check(command, input)).stdout).toContain(
    "no errors, 7 warnings. Not all are shown",
  );
  const { stdout } = await check(`${command} --format json`, input);
  expect(JSON.parse(stdout).files).toMatchObject([{ moreWarnings: 5, truncated: true }]);
});

it.concurrent("--format json gives each file's issues, and says when there are more", async () => {
  const { stdout } = await check(
    "order.ts#Order lines.ndjson data/a.json --format json --max-issues 1",
  );
  expect(JSON.parse(stdout)).toMatchObject({
    ok: false,
    files: [
      {
        file: "lines.ndjson",
        ok: false,
        items: { read: 3, invalid: 2 },
        truncated: true,
        issues: [{ code: "syntax", location: { line: 2, column: 7 } }],
      },
      { file: "data/a.json", ok: true, issues: [], warnings: [], truncated: false },
    ],
  });
});

it.concurrent.each(["text", "json", "github"])(
  "keys, strings and file names stay text in the %s format",
  async (format) => {
    const { status, stdout } = await check(`others.ts#Counts odd* --format ${format}`);
    expect(stdout).toMatch(/^[ -~\n]*$/);
    expect(stdout.match(/^::.*?::/gm)).toEqual(
      format === "github" ? ["::error file=odd%1B%2Cname.json,line=1,col=27,title=type::"] : null,
    );
    expect(status).toBe(1);
  },
);

it.concurrent.each(["", " --syntax ndjson"])("a secret is not shown%s", async (args) => {
  const { stdout } = await check(`others.ts#Login${args}`, '{"user":"x","password":"hunter2"}\n');
  expect(stdout).toContain("user");
  expect(stdout).not.toContain("hunter2");
});

it.concurrent("async rules are waited for", async () => {
  expect((await check("others.ts#Slow", "0")).stdout).toContain("too small");
});

it.concurrent("colour can be forced, and NO_COLOR wins", async () => {
  const colored = async (env: Record<string, string>) =>
    (await project.twoway(["check", "order.ts#Order", "bad.json"], { env })).stdout.includes(
      "\x1b[",
    );
  expect([
    await colored({ FORCE_COLOR: "1" }),
    await colored({ FORCE_COLOR: "1", NO_COLOR: "1" }),
  ]).toEqual([true, false]);
});

it.concurrent("checks each document of a YAML stream", async () => {
  const yaml = "id: 9007199254740993\nstatus: open\n---\nid: 2\nstatus: 7\n";
  const { status, stdout } = await check("order.ts#Order --syntax yaml", yaml);
  expect([status, stdout]).toEqual([1, expect.stringContaining("<stdin>:5:9\n5 | status: 7")]);
});

it.concurrent("warns of an absent schema, and fails only where the data reaches it", async () => {
  project.write({ "partial.json": '{"properties":{"lint":{"$ref":"lint.json"}}}' });
  expect(await check("partial.json", "{}")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^warning: .*"lint.json"/),
  });
  expect(await check("partial.json --deny-warnings", "{}")).toMatchObject({ status: 1 });
  expect(await check("partial.json", '{"lint":1}')).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("$.lint: cannot be checked"),
  });
});
