import * as t from "twoway";
import { expect, test } from "vitest";
import { YamlFile } from "./yaml-file.js";

const open = (text: string) => new YamlFile("a.yml", Buffer.from(text), {});

/** Each document as JSON text, or the place and message of its mistake. */
const read = (text: string): string[] =>
  [...open(text).documents()].map((one) => {
    if (one.ok) return one.json;
    const [{ location, message }] = one.issues;
    return `${location?.line}:${location?.column} ${message}`;
  });

test.each([
  ["on: [yes, no, ~, True]\n200: 2031-03-09", '{"on":["yes","no",null,true],"200":"2031-03-09"}'],
  ["%YAML 1.1\n---\non: [yes, 010, 1_000, 2031-03-09]", '{"on":[true,8,1000,"2031-03-09"]}'],
  [
    "[9007199254740993, 0.10000000000000000001, +.5, 1., 007, 0xFFFFFFFFFFFFFFFF, -1e400]",
    "[9007199254740993,0.10000000000000000001,0.5,1,7,18446744073709551615,-1e400]",
  ],
  [
    'a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {<<: [*a, *b], x: 3, "<<": 4}',
    '{"a":{"x":1,"y":1},"b":{"y":2,"z":2},"c":{"y":1,"z":2,"x":3,"<<":4}}',
  ],
  ["\ufeffa: |\r\n  x\r\nb: [c: 1]\rd:", '{"a":"x\\n","b":[{"c":1}],"d":null}'],
  ["# nothing", "null"],
])("reads %j", (text, json) => expect(read(text)).toEqual([json]));

test("reads each document that is not empty, also after a broken one", () => {
  expect(read("---\na: 1\n---\n# none\n---\na: b: c\n---\nnull\n---\n")).toEqual([
    '{"a":1}',
    expect.stringMatching(/^6:4 /),
    "null",
  ]);
});

test.each([
  ["a: .inf", "1:4 .inf is no JSON number"],
  ["a: *b", "1:4 no anchor &b"],
  ["a: &a [*a]", "1:8 this alias is inside its own anchor"],
  ["a: &a {<<: *a}", "1:12 this alias is inside its own anchor"],
  ["<<: 1", "1:5 expected a mapping to merge"],
  ["a: {{ name }}", "1:5 expected a key that is text"],
])("refuses %j", (text, message) => expect(read(text)[0]).toContain(message));

test("an issue points at the key or the value in the file", () => {
  const file = open(
    "base: &base\n  size: very big\n---\nx: &x {size: too big}\njob:\n  <<: *x\n  colour: 1\n",
  );
  const Job = t.object({ size: t.int }, { unknownKeys: "reject" });
  const document = [...file.documents()][1];
  if (!document.ok) throw new Error("the document was not read");
  const result = t.parse(t.object({ job: Job }), document.json);
  const issues = result.ok ? [] : result.issues.map(document.relocate);
  expect(issues.map(({ location }) => [location?.line, location?.column])).toEqual([
    [4, 14],
    [7, 3],
  ]);
  expect(file.format(issues[0], false).split("\n").slice(1)).toEqual([
    "  --> a.yml:4:14",
    "4 | x: &x {size: too big}",
    "  |              ^^^^^^^",
  ]);
});
