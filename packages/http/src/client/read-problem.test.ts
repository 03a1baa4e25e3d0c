import { parse } from "@twoway/json";
import { expect, it } from "vitest";
import { problem } from "../contract/problem.js";
import { readProblem } from "./read-problem.js";

const MEMBERS = ["type", "title", "status", "detail", "instance", "issues", "other"];
const ISSUE_MEMBERS = ["in", "code", "path", "message", "params", "location", "sensitive", "other"];
const VALUES = [
  ...['"body"', '""', "null", "true", "404", "-0", "1.5", "1e999", "4.0000000000000000001"],
  ...["9007199254740993", "[]", '["a",0]', "[1.5]", "[null]", "[1.0000000000000000001]", "{}"],
  ...['{"n":9007199254740993,"__proto__":[]}', '{"a":1,"a":2}', '{"line":1,"column":2,"offset":3}'],
];
const ISSUE = { in: "query", code: "type", path: ["a", 0], message: "wrong" };

function* texts(): Iterable<string> {
  for (const value of VALUES) {
    yield value;
    for (const key of MEMBERS) {
      yield `{"${key}":${value}}`;
      yield `{"title":"Gone","status":410,"issues":[],"${key}":${value}}`;
    }
    for (const key of ISSUE_MEMBERS) {
      const others = JSON.stringify({ ...ISSUE, [key]: undefined }).slice(1);
      yield `{"issues":[{"${key}":${value},${others}],"title":"Bad"}`;
    }
  }
  yield '{"title":';
}

it("reads every text as the codec `problem` does", () => {
  for (const text of texts()) {
    const result = parse(problem, text);
    expect(readProblem(text)?.details, text).toStrictEqual(result.ok ? result.value : undefined);
  }
});

it("tells whether the text has members that the details lack", () => {
  expect(readProblem('{"title":"Gone","detail":"Sold"}')?.isExtended).toBe(false);
  expect(readProblem('{"title":"Gone","balance":3}')?.isExtended).toBe(true);
});
