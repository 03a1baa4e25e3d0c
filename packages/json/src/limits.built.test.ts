import { installTwoway, type Project } from "@twoway/tools/installed";
import { beforeAll, describe, expect, it } from "vitest";

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
});

const HELPERS = `
import * as t from "twoway";
const list = (item, count) => "[" + Array(count).fill(item).join() + "]";
const optional = (key) => t.object({ [key]: t.optional(t.int) });
const keys = (count, name, value) =>
  Object.fromEntries(Array.from({ length: count }, (_, at) => [name + at, value]));`;

async function expectToHold(claim: string, ...flags: string[]) {
  const program = ["--input-type=module", "--eval", `${HELPERS}\nconsole.log(${claim});`];
  const outcome = await project.node(["--max-old-space-size=512", ...flags, ...program]);
  expect(outcome).toMatchObject({ status: 0, stdout: "true\n" });
}

it.each(
  Object.entries({
    "a JSON5 string of escapes": `t.parseOrThrow(t.string, "'" + "\\\\n".repeat(7.5e6) + "'", { syntax: "json5" }).length === 7.5e6`,
    "text that is all escaped": `t.stringify(t.string, "é".repeat(1e7), { escape: "ascii" }).length === 6e7 + 2`,
    "a mistake after millions of lone CRs": `t.parse(t.int, "\\r".repeat(2e7) + "x").issues[0].location.line === 2e7 + 1`,
    "unions inside a union": `t.parse(t.union([t.array(t.union([optional("a"), optional("b")])), t.array(t.int)]), list("{}", 13e5)).ok`,
    "an async rule on every item": `(await t.parseAsync(t.array(t.int.with(t.refineAsync(async () => true))), list("1", 5e5))).ok`,
    "many integers that hash alike": `t.decode(t.set(t.bigint), Array.from({ length: 1e5 }, (_, at) => BigInt(at) << 64n)).issues[0].code === "limit"`,
    "near misses among many keys": `t.decode(t.object(keys(100, "field", t.int)), keys(4e4, "other", 1)).issues.length === 100`,
  }),
)("in a heap of 512 MB, there is room for %s", async (_, claim) => {
  await expectToHold(claim);
});

describe.each([
  ["the tables have", []],
  ["the plain path has", ["--conditions=browser"]],
])("in a heap of 512 MB, %s room for", (_, flags) => {
  it.each(
    Object.entries({
      "deep arrays in JSONC": `t.parse(t.json, list("[".repeat(400) + "]".repeat(400), 7500), { syntax: "jsonc" }).ok`,
      "a huge key above many issues": `t.formatIssues(t.parse(t.record(t.array(t.int)), '{"' + "k".repeat(1e7) + '":' + list('""', 100) + "}").issues).length < 1e5`,
    }),
  )("%s", async (_, claim) => {
    await expectToHold(claim, ...flags);
  });
});
