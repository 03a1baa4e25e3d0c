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
