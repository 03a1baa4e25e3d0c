import { nearMiss } from "@twoway/parser/internal";
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { issuesIn, messages } from "../testing/outcomes.js";

describe("a message", () => {
  it("quotes a short, escaped piece of input", () => {
    expect(messages(t.decode(t.int, "\x1b[2J\x9b\u202e" + "x".repeat(1000)))).toEqual([
      `expected an integer, got the string "\\u001b[2J\\u009b\\u202e${"x".repeat(34)}"…`,
    ]);
  });

  it("can be worded by the caller, from params", () => {
    const Row = t.object({ age: t.int.with(t.min(18)), name: t.string });
    const inDutch = (issue: t.Issue) =>
      issue.params?.["rule"] === "min" ? `minstens ${String(issue.params["bound"])}` : undefined;
    expect(messages(t.decode(Row, { age: 1, name: 1 }, { messages: inDutch }))).toEqual([
      "minstens 18",
      "expected a string, got the number 1",
    ]);
  });
});

describe("a near miss", () => {
  it.each([
    ["nmae", "name"],
    ["USER_ID", "userId"],
    ["adress", "address"],
    ["descripton", "description"],
    ["ip", undefined],
    ["total", undefined],
    ["name".repeat(20), undefined],
  ])("of %s is %s", (word, expected) => {
    expect(nearMiss(word, ["id", "name", "userId", "address", "description"])).toBe(expected);
  });
});

describe("formatPath", () => {
  it("quotes and escapes keys that are no identifiers", () => {
    expect(t.formatPath(["a", 0, "b c", "0", "", "\x1b"])).toBe(
      '$.a[0]["b c"]["0"][""]["\\u001b"]',
    );
  });
});

describe("fieldErrors", () => {
  it("gives a plain object, as React asks of what a server action returns", () => {
    const paths = ["constructor", "__proto__", "constructor"];
    const errors = t.fieldErrors(paths.map((key) => ({ path: [key], message: "bad" })));
    expect(Object.getPrototypeOf(errors)).toBe(Object.prototype);
    expect(Object.entries(errors)).toEqual([
      ["constructor", ["bad", "bad"]],
      ["__proto__", ["bad"]],
    ]);
  });

  it("groups messages by dotted path, whatever the names", () => {
    const issues = issuesIn(
      t.decode(t.record(t.array(t.int)), JSON.parse('{"__proto__":1,"items":[0,"x"]}')),
    );
    expect(
      Object.entries(t.fieldErrors([...issues, { path: [], message: "whole" }])).map(
        ([key, list]) => [key, list.length],
      ),
    ).toEqual([
      ["__proto__", 1],
      ["items.1", 1],
      ["", 1],
    ]);
  });
});

describe("CodecError", () => {
  it("lists the first issues with their places", () => {
    expect(() => t.parseOrThrow(t.array(t.string), "[1,2,3,4,5,6,7]")).toThrow(
      /^\$\[0\]: expected a string, got the number 1 \(at 1:2\)\n[^]*\nand 2 more$/,
    );
  });
});

describe("Standard Schema", () => {
  const Row = t.object({ id: t.int64 });

  it("has a schema for each of the three directions", () => {
    expect(Row["~standard"]).toMatchObject({ version: 1, vendor: "twoway" });
    expect(Row["~standard"].validate({ id: 1 })).toEqual({ value: { id: 1n } });
    expect(t.decoder(t.int, { coerce: true })["~standard"].validate("1")).toEqual({ value: 1 });
    expect(t.encoder(Row)["~standard"].validate({ id: 1n })).toEqual({ value: { id: 1 } });
    expect(t.validator(Row)["~standard"].validate({ id: 1 })).toMatchObject({
      issues: [{ path: ["id"] }],
    });
  });
});
