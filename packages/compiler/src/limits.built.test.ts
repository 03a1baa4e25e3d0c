import { readFileSync } from "node:fs";
import { installTwoway, type Project } from "@twoway/tools/installed";
import { beforeAll, describe, expect, it } from "vitest";

let project: Project;
beforeAll(async () => {
  project = await installTwoway();
  const script = readFileSync(new URL("testing/past-limits.js", import.meta.url), "utf8");
  project.write({ "past-limits.js": script });
});

/** Each line that the program prints, as JSON. */
async function inSmallHeap(...args: string[]) {
  const flags = ["--max-old-space-size=512", "--expose-gc"];
  const { status, stdout, stderr } = await project.node([...flags, ...args]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const evaluate = (source: string) =>
  inSmallHeap(
    "--input-type=module",
    "--eval",
    `import * as t from "twoway";
    const print = (value) => console.log(JSON.stringify(value));
    ${source}`,
  );

describe("in a heap of 512 MB", () => {
  it.each(["maxBytes", "maxDepth", "maxDigits"])(
    "every reader refuses input past %s by name",
    async (option) => {
      const refusals = await inSmallHeap("past-limits.js", option);
      expect(refusals.length).toBeGreaterThanOrEqual(18);
      const named = ({ code, message }) => code === "limit" && message.includes(option);
      expect(refusals.filter((refusal) => !named(refusal))).toEqual([]);
    },
  );

  it("millions of mistakes give no more than maxIssues", async () => {
    const counts = await evaluate(`
      const text = "[" + '"x",'.repeat(4e6) + "1]";
      for (const use of [(codec) => codec, t.compile]) {
        print(t.parse(use(t.array(t.int)), text).issues.length);
        print(t.parse(use(t.array(t.fallback(t.int, 0))), text).warnings.length);
      }`);
    expect(counts).toEqual([100, 100, 100, 100]);
  });

  it("small index keys take about the memory that JSON.parse gives them", async () => {
    const ratios = await evaluate(`
      const text = "[" + '{"1000":1},'.repeat(2e4) + '{"1000":1}]';
      const held = (make) => {
        const before = (gc(), process.memoryUsage().heapUsed);
        const value = make();
        return (gc(), value && process.memoryUsage().heapUsed - before);
      };
      const native = held(() => JSON.parse(text));
      const keep = { unknownKeys: "keep" };
      const optional = Object.fromEntries([..."abcdefg", 1000].map((key) => [key, t.optional(t.int)]));
      const passing = { "~standard": { version: 1, validate: (value) => ({ value }) } };
      for (const item of [
        t.record(t.int), t.record(t.int, t.decimal), t.object({}, keep), t.json, t.object(optional),
        t.classOf(class {}, {}, keep), t.fromStandard(passing),
      ]) {
        for (const codec of [t.array(item), t.compile(t.array(item))]) {
          const value = t.parseOrThrow(codec, text);
          print(held(() => t.parseOrThrow(codec, text)) / native);
          print(held(() => t.parseOrThrow(codec, text, { syntax: "jsonc" })) / native);
          print(held(() => t.encode(codec, value)) / native);
        }
      }`);
    expect(ratios).toHaveLength(42);
    expect(Math.max(...ratios)).toBeLessThan(3);
  });

  it.each(
    Object.entries({
      "a JSON5 string of escapes": `t.parseOrThrow(t.string, "'" + "\\\\n".repeat(7.5e6) + "'", { syntax: "json5" }).length === 7.5e6`,
      "text that is all escaped": `t.stringify(t.string, "é".repeat(1e7), { escape: "ascii" }).length === 6e7 + 2`,
      "a mistake after millions of lone CRs": `t.parse(t.int, "\\r".repeat(2e7) + "x").issues[0].location.line === 2e7 + 1`,
      "deep arrays in JSONC": `t.parse(t.json, list("[".repeat(400) + "]".repeat(400), 7500), { syntax: "jsonc" }).ok`,
      "unions inside a union": `t.parse(t.union([t.array(t.union([optional("a"), optional("b")])), t.array(t.int)]), list("{}", 13e5)).ok`,
      "an async rule on every item": `(await t.parseAsync(t.array(t.int.with(t.refineAsync(async () => true))), list("1", 5e5))).ok`,
      "a huge key above many issues": `t.formatIssues(t.parse(t.record(t.array(t.int)), '{"' + "k".repeat(1e7) + '":' + list('""', 100) + "}").issues).length < 1e5`,
      "many integers that hash alike": `t.decode(t.set(t.bigint), Array.from({ length: 1e5 }, (_, at) => BigInt(at) << 64n)).issues[0].code === "limit"`,
      "near misses among many keys": `t.decode(t.object(keys(100, "field", t.int)), keys(4e4, "other", 1)).issues.length === 100`,
    }),
  )("there is room for %s", async (_, claim) => {
    const outcome = await evaluate(`
      const list = (item, count) => "[" + Array(count).fill(item).join() + "]";
      const optional = (key) => t.object({ [key]: t.optional(t.int) });
      const keys = (count, name, value) =>
        Object.fromEntries(Array.from({ length: count }, (_, at) => [name + at, value]));
      print(${claim});`);
    expect(outcome).toEqual([true]);
  });

  it("a frozen Object.prototype refuses no key", async () => {
    const texts = await evaluate(`
      Object.freeze(Object.prototype);
      const text = '{"constructor":1,"toString":2,"__proto__":3}';
      const fields = Object.fromEntries(
        [..."abcde", "constructor", "toString", "__proto__"].map((key) => [key, t.optional(t.int)]),
      );
      for (const plain of [
        t.record(t.int), t.record(t.decimal), t.map(t.string, t.int), t.json, t.object(fields),
        t.object({}, { unknownKeys: "keep" }),
      ]) {
        for (const codec of [plain, t.compile(plain)]) {
          for (const syntax of ["json", "json5"]) {
            const value = t.parseOrThrow(codec, text, { syntax });
            print(t.stringify(codec, t.decodeOrThrow(codec, t.encode(codec, value))).replace(/"(\\d)"/g, "$1") === text);
          }
        }
      }`);
    expect(texts).toEqual(Array(24).fill(true));
  });

  it("a stream stops reading an endless item soon after maxBytes", async () => {
    const outcomes = await evaluate(`
      for (const [start, run, options] of [
        ["[[", "1,"], ['["', "x"], ["[", "9"], ["[/*", "x", { syntax: "jsonc" }],
        ['{"', "k", { at: ["data"] }], ["[", "1,", { format: "ndjson" }],
      ]) {
        let pulled = 0;
        function* endless() {
          for (yield start; ; pulled++) yield run.repeat(2 ** 20 / run.length);
        }
        const { value } = await t.parseStream(t.json, endless(), options).next();
        print([value.issues[0].params.option, pulled <= 65]);
      }`);
    expect(outcomes).toEqual(Array(6).fill(["maxBytes", true]));
  });

  it("no buffer stays large after a huge input or output", async () => {
    const held = await evaluate(`
      const inUse = () => (gc(), gc(), process.memoryUsage().heapUsed + process.memoryUsage().external);
      const huge = () => JSON.stringify(["x".repeat(2e7), "é\\n".repeat(3e6)]);
      const Texts = t.compile(t.array(t.string.with(t.pattern(/^./))));
      const Nesting = t.compile(t.custom(t.int, { decode: () => t.parse(Texts, huge()).ok, encode: () => 1 }));
      function* chunks() {
        yield "[" + huge();
        for (;;) yield ",[]";
      }
      const stream = t.parseStream(Texts, chunks());
      const before = inUse();
      for (const [name, use] of Object.entries({
        string: () => t.parse(Texts, huge()).ok,
        bytes: () => t.parse(Texts, Buffer.from(huge())).ok,
        refused: () => !t.parse(Texts, huge() + "x").ok,
        nested: () => t.parse(Nesting, "1").value,
        stringify: () => t.stringify(Texts, JSON.parse(huge())) !== "",
        stringifyBytes: () => t.stringifyBytes(Texts, JSON.parse(huge())).length > 0,
        stream: async () => (await stream.next()).value.ok && (await stream.next()).value.ok && (await stream.next()).value.ok,
      })) print({ name, worked: await use(), megabytes: (inUse() - before) / 1e6 });
      await stream.return();`);
    expect(held).toHaveLength(7);
    expect(held.filter(({ worked, megabytes }) => !worked || megabytes > 8)).toEqual([]);
  });
});
