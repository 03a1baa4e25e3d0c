import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { FAILED, type FastCode } from "@twoway/core/internal";
import { chunksOf, collect, outcomes, utf8 } from "../testing/streams.js";

const Point = t.object({ x: t.int });
const read = (text: string | Uint8Array, options?: t.ParseStreamOptions, codec = t.unknown) =>
  outcomes(t.parseStream(codec, chunksOf(text, 1), options));
const lastIssue = async (...args: Parameters<typeof t.parseStream>) =>
  ((await collect(t.parseStream(...args))).at(-1) as { issues: t.Issue[] }).issues[0]!;

describe("an array", () => {
  it("gives a result for each item, and goes on past one that does not fit", async () => {
    const text = '{"n": [1], "data": {"rows": [\n{"x":1},\n  {"x":"é"}, {"x":3}]}, "end": null}';
    expect(await read(text, { at: ["data", "rows"] }, Point)).toEqual([
      { x: 1 },
      "type at /data/rows/1/x 3:8",
      { x: 3 },
    ]);
  });

  it("follows indexes and escaped keys, and takes no look-alike for the array", async () => {
    const text = '[{"a":[0]}, {"b":{"a":[1]}, "\\u0061":[2]}, {"a":[3]}]';
    expect(await read(text, { at: [1, "a"] })).toEqual([2]);
  });

  it("keeps exact numbers, and warnings", async () => {
    expect(await read("[9007199254740993]", {}, t.int64)).toEqual([9007199254740993n]);
    const [result] = await collect(t.parseStream(t.enumWithDefault(["a"], "other"), '[ "z"]'));
    expect(result).toMatchObject({ value: "other", warnings: [{ path: [0] }] });
  });

  it.each([
    ['{"a": {"b": 1}}', "missing at /a/rows 1:7"],
    ['{"b": []}', "missing at /a 1:1"],
    ['{"a": {"rows": {}}}', "type at /a/rows 1:16"],
    ['{"a": null}', "type at /a 1:7"],
    ["[]", "type at / 1:1"],
    ['{"a": {"rows": [], "rows": []}}', "duplicate_key at /a/rows 1:20"],
    ['{"a": {"rows": []}, "a": 1}', "duplicate_key at /a 1:21"],
    ['{"a": {"rows": []}, "b": tru}', "syntax at /b 1:26"],
    ["", "syntax at / 1:1"],
  ])("reports %s", async (text, issue) => {
    expect(await read(text, { at: ["a", "rows"] })).toEqual([issue]);
  });

  it("can keep the first of two arrays, and cannot keep the last", async () => {
    const text = '{"a":[1],"a":[2]}';
    expect(await read(text, { at: ["a"], duplicateKeys: "first" })).toEqual([1]);
    expect(await read(text, { at: ["a"], duplicateKeys: "last" })).toEqual([
      1,
      "duplicate_key at /a 1:10",
    ]);
  });

  it("points to at and format when the root is no array", async () => {
    expect((await lastIssue(Point, '{"x":1}\n{"x":2}')).message).toMatch(
      /expected an array, got an object; .* at, .*"ndjson"/,
    );
  });

  it("ends at a mistake in the syntax, but not at one inside a jsonString", async () => {
    expect(await read('[1,{"a":},3]')).toEqual([1, "syntax at /1/a 1:9"]);
    expect(await read('["{","2"]', {}, t.jsonString(t.int))).toEqual(["syntax at /0 1:2", 2]);
  });

  it("bounds one item with maxBytes, and neither the stream nor its space", async () => {
    const space = " ".repeat(50);
    expect(await read(`[${space}"123456",${space}"1234567",1]`, { maxBytes: 8 })).toEqual([
      "123456",
      "limit at /1 1:111",
    ]);
  });

  it("reports a missing bracket rather than the size of what it swallows", async () => {
    const text = `[{"a":1,${'{"a":2},'.repeat(50)}`;
    expect(await read(text, { maxBytes: 100 })).toEqual(["syntax at /0 1:9"]);
  });

  it("counts depth from the root of the text", async () => {
    const text = '{"a":[[1],[[2]],3]}';
    expect(await read(text, { at: ["a"], maxDepth: 3 })).toEqual([[1], "limit at /a/1/0 1:12"]);
  });

  it("quotes nothing of the text where the codec holds a secret", async () => {
    const issue = await lastIssue(t.secret(t.string), '{"hunter2": hunter2}', { at: ["a"] });
    expect(issue.sensitive).toBe(true);
    expect(JSON.stringify(issue)).not.toContain("hunter2");
  });

  it("waits for async rules", async () => {
    const Even = t.int.with(t.refineAsync(async (n) => n % 2 === 0, { message: "odd" }));
    expect(await read("[2,3,4]", {}, Even)).toEqual([2, "custom at /1 1:4", 4]);
  });

  it("offers each item to fast code, and words the issues of those that it gives up", async () => {
    const parse = (bytes: Uint8Array) => (bytes[0] === 49 ? { ok: true, value: "fast" } : FAILED);
    const results = t.parseStream(
      { ...t.int, fastCode: { parse } as FastCode } as typeof t.int,
      "[1,2,true]",
    );
    expect(await outcomes(results)).toEqual(["fast", 2, "type at /2 1:6"]);
  });
});

describe("NDJSON", () => {
  const format = "ndjson";

  it("skips blank lines, and lets a mistake spoil one line only", async () => {
    const text = '\ufeff{"x":1}\r\n\r\n  \n{"x":\r\n{"x":"a"}\n{"x":4}';
    expect(await read(utf8(text), { format }, Point)).toEqual([
      { x: 1 },
      "syntax at /1/x 4:6",
      "type at /2/x 5:6",
      { x: 4 },
    ]);
  });

  it("goes on after a line that is too long, or is no text", async () => {
    const bytes = Uint8Array.from([...utf8('"12345678"\n"'), 0xe9, ...utf8('"\n"123"\r\n')]);
    expect(await read(bytes, { format, maxBytes: 5 })).toEqual([
      "limit at /0 1:1",
      "syntax at /1 2:2",
      "123",
    ]);
  });

  it("ends a line at a lone carriage return too", async () => {
    expect(await read("1\r2\r\n\rx\r", { format })).toEqual([1, 2, "syntax at /2 4:1"]);
  });

  it("points to the other format for a text that is spread over lines", async () => {
    const { value } = await t.parseStream(Point, "[\n  1\n]", { format }).next();
    expect(value.issues[0].message).toContain('format: "array"');
  });

  it("skips lines of comment where the syntax has them", async () => {
    expect(await read("// a\n1 // b\n", { format, syntax: "jsonc" })).toEqual([1]);
    expect(await read("// a\n1\n", { format })).toEqual(["syntax at /0 1:1", 1]);
  });

  it("refuses a last number that nothing follows, since it may have lost digits", async () => {
    expect(await read("1\n23", { format })).toEqual([1, "syntax at /1 2:1"]);
    expect(await read("1\n23\n", { format })).toEqual([1, 23]);
    expect(await read("1\ntrue", { format })).toEqual([1, true]);
  });
});

it("refuses a wrong option or source where the call is made", () => {
  expect(() => t.parseStream(t.int, [], { format: "jsonl" as never })).toThrow(/format must/);
  expect(() => t.parseStream(t.int, [], { at: "a" as never })).toThrow(/at must/);
  expect(() => t.parseStream(t.int, [], { at: ["a"], format: "ndjson" })).toThrow(/no meaning/);
  expect(() => t.parseStream(t.int, null as never)).toThrow(/expected a ReadableStream/);
});

it("gives a type issue for a chunk that is not text", async () => {
  expect(await lastIssue(t.int, [{ x: 1 }] as never)).toMatchObject({ code: "type" });
});

it("takes the options of withOptions", async () => {
  const { parseStream } = t.withOptions({ syntax: "json5" });
  expect(await outcomes(parseStream(t.int, "[0x10,]"))).toEqual([16]);
});

it("reads joined files, and counts the column of a byte-order mark on a later line", async () => {
  const results = t.parseStream(Point, '\ufeff{"x":1}\n\ufeff{"x":2}\n\ufeff{"x":"a"}', {
    format: "ndjson",
  });
  expect(await outcomes(results)).toEqual([{ x: 1 }, { x: 2 }, "type at /2/x 3:7"]);
});
