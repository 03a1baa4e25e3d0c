import { readFileSync } from "node:fs";
import type { Project } from "@twoway/tools/installed";
import { beforeAll, expect, it } from "vitest";
import { expectWrongCall, projectWith } from "../testing/project.js";

const fixture = (name: string) => readFileSync(new URL(`testing/${name}`, import.meta.url), "utf8");
const shop = fixture("shop.ts");

const captures = `import * as t from "twoway";
import { isAllowed } from "./helpers.js";
class Policy {
  constructor(readonly longest: number) {}
}
const prefix = "customers/v1/";
const policy = new Policy(100);
export const Prefixed = t.string.with(t.refine((text) => !text.startsWith(prefix)));
export const Limited = t.array(t.never).with(t.refine((list) => list.length <= policy.longest));
export const Imported = t.string.with(t.refine((text) => isAllowed(text)));
export const Named = t.string.with(t.refine((text) => isAllowed(text), { id: "allowed/1" }));
export const Closed = t.string.with(t.refine((prefix: string): boolean => !/^policy/.test(prefix)));`;

let project: Project;
beforeAll(async () => {
  project = await projectWith({
    "shop.ts": shop,
    "order.json": fixture("order.version-1.json"),
    "api.json": fixture("api.version-1.json"),
    "newer.json": fixture("order.version-1.json").replace('"version": 1', '"version": 999'),
    "narrower.ts": shop.replace('["open", "paid"]', '["open"]'),
    "wider.ts": shop.replace('["open", "paid"]', '["open", "paid", "\\u001b[2J\\n::error::lost"]'),
    "more.ts": shop.replace(
      "getOrder:",
      'ping: route({ method: "GET", path: "/ping", responses: { 204: noBody } }), getOrder:',
    ),
    "helpers.ts": 'export const isAllowed = (text: string): boolean => text !== "production";',
    "captures.ts": captures,
    "changed.ts": captures.replace("/v1/", "/v2/").replace("Policy(100)", "Policy(1)"),
    "rules.ts": `import * as t from "twoway";
      export const Before = t.string.with(t.refine((text) => text !== "a long word", { message: "taken" }));
      export const After = t.string.with(t.refine((text) => text !== "another long word", { message: "taken" }));`,
  });
});

const twoway = (args: string, input?: string) => project.twoway(args.split(" "), { input });

it.concurrent.each(["order.json shop.ts#Order", "api.json shop.ts#api"])(
  "a snapshot of version 1 is still read: %s",
  async (args) => {
    expect(await twoway(`diff ${args} --require both`)).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/No changes\.\n$/),
    });
  },
);

it.concurrent("a snapshot is the same each time, and can be piped", async () => {
  const { stdout } = await twoway("snapshot shop.ts#api");
  await twoway("snapshot shop.ts#api --out again.json");
  expect(project.read("again.json")).toBe(stdout);
  expect(await twoway("diff - api.json", stdout)).toMatchObject({ status: 0 });
});

it.concurrent.each([
  ["order.json narrower.ts#Order", 1],
  ["order.json narrower.ts#Order --require forward", 0],
  ["order.json wider.ts#Order", 1],
  ["order.json wider.ts#Order --require backward", 0],
  ["api.json wider.ts#api", 1],
  ["api.json narrower.ts#api", 0],
  ["api.json more.ts#api", 0],
  ["api.json more.ts#api --require both", 1],
  ["order.json narrower.ts#Order --allow-unknown", 1],
])("diff %s ends with %d", async (args, status) => {
  expect(await twoway(`diff ${args}`)).toMatchObject({ status, stderr: "" });
});

it.concurrent("the old codec accepts a witness, and the new one refuses it", async () => {
  const report = JSON.parse(
    (await twoway("diff order.json narrower.ts#Order --format json")).stdout,
  );
  expect(report).toMatchObject({
    ok: false,
    backward: "breaking",
    forward: "compatible",
    changes: [{ path: ["status"] }],
  });
  const witness = report.changes[0].texts.backward;
  expect([
    (await twoway("check shop.ts#Order", witness)).status,
    (await twoway("check narrower.ts#Order", witness)).status,
  ]).toEqual([0, 1]);
});

it.concurrent("what cannot be judged fails, until it is allowed", async () => {
  expect(await twoway("diff rules.ts#Before rules.ts#After")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("add --allow-unknown"),
  });
  expect(await twoway("diff rules.ts#Before rules.ts#After --allow-unknown")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("could not be judged"),
  });
});

it.concurrent.each([
  ["Prefixed", "unknown"],
  ["Limited", "unknown"],
  ["Imported", "unknown"],
  ["Named", "compatible"],
  ["Closed", "compatible"],
])("after captured values have changed, %s is %s in any environment", async (name, verdict) => {
  const env = { KEYCLOAK_REALM: "customers" };
  const take = ["snapshot", `captures.ts#${name}`];
  const { stdout: input } = await project.twoway(take, { env });
  expect((await project.twoway(take)).stdout).toBe(input);
  const { status, stdout } = await project.twoway(["diff", "-", `changed.ts#${name}`], {
    input,
    env,
  });
  expect(stdout).toContain(`(new code reads old data): ${verdict}\n`);
  expect([status, stdout.includes("one id")]).toEqual(
    verdict === "unknown" ? [1, true] : [0, false],
  );
});

it.concurrent.each(["text", "github"])(
  "a change names its route, and stays text in the %s format",
  async (format) => {
    const { stdout } = await twoway(`diff api.json wider.ts#api --format ${format}`);
    expect(stdout).toContain("GET /orders/:id reply 200 $.status: ");
    expect(stdout).toMatch(/^[ -~\n]*$/);
    expect(stdout.match(/^::.*?::/gm)).toEqual(
      format === "github" ? ["::error file=wider.ts,title=twoway diff::"] : null,
    );
  },
);

it.concurrent("schema gives JSON Schema for a codec, and OpenAPI for a contract", async () => {
  const schema = JSON.parse((await twoway("schema shop.ts#Order --target draft-07")).stdout);
  expect(schema).toMatchObject({
    $schema: expect.stringContaining("draft-07"),
    properties: { placed_at: { format: "date-time" } },
  });
  const document = JSON.parse(
    (await twoway("schema shop.ts#api --title Shop --api-version 2.0")).stdout,
  );
  expect(document).toMatchObject({
    info: { title: "Shop", version: "2.0" },
    paths: { "/orders/{id}": { get: {}, delete: {} } },
  });
});

it.concurrent.each([
  ["diff order.json shop.ts#api", "order.json is a codec and shop.ts#api is a contract"],
  ["diff newer.json shop.ts#Order", "format version 999"],
  ["diff absent.json shop.ts#Order", "cannot read absent.json"],
  ["diff - shop.ts#Order", "cannot read standard input"],
  ["check order.json order.json", "order.json is a snapshot, which only diff can use"],
  ["check shop.ts#api order.json", "is a contract"],
  ["schema shop.ts#api --target draft-07", "are for a codec"],
])("%s gets one clear message", (args, message) => expectWrongCall(project, args, message));
