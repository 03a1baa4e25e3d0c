import fc from "fast-check";
import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { issuesOf } from "../testing/issues-of.js";

const Numbers = t.record(t.number);
const show = (codec: t.Codec, source: string | Uint8Array, options?: t.ParseOptions) =>
  t.formatIssues(issuesOf(t.parse(codec, source, options)), { source, ...options });
const frameOf = (printed: string) => printed.split("\n").slice(2);

it("prints the path, message, place and line", () => {
  const Order = t.object({ items: t.array(t.object({ price: t.number })) });
  const source = `{\n\n\n\n"items": [\n{"price":1},\n    { "sku": "MS-220", "price": "9.50" }\n]}`;
  const expected = [
    '$.items[1].price: expected a number, got the string "9.50"',
    "  --> 7:33",
    '7 |     { "sku": "MS-220", "price": "9.50" }',
    "  |                                 ^^^^^^",
  ].join("\n");
  expect(show(Order, source)).toBe(expected);
  expect(show(Order, source.replaceAll("\n", "\r\n"))).toBe(expected);
  expect(show(Order, Buffer.from("\ufeff" + source, "utf16le"))).toBe(expected);
});

it("prints what it can without a source or a location", () => {
  const issues = issuesOf(t.parse(Numbers, '{"a":true}'));
  expect(t.formatIssues(issues, { file: "a.json" })).toBe(
    "$.a: expected a number, got true\n  --> a.json:1:6",
  );
  expect(t.formatIssues(issuesOf(t.decode(Numbers, { a: true, b: null })))).toBe(
    "$.a: expected a number, got true\n$.b: expected a number, got null",
  );
});

it("aligns under tabs, wide characters, emoji and combining marks", () => {
  expect(frameOf(show(Numbers, '{\t"名😀e\u0301": "値"}'))).toEqual([
    '1 | {    "名😀e\u0301": "値"}',
    "  |               ^^^^",
  ]);
});

it("escapes control and bidi characters in the line and the message", () => {
  expect(frameOf(show(Numbers, '{"\u202e\u009b": true}'))).toEqual([
    '1 | {"\\u202e\\u009b": true}',
    "  |                  ^^^^",
  ]);
  expect(t.formatIssues([{ code: "custom", path: [], message: "a\x1b[2J\n\u202e" }])).toBe(
    "$: a\\u001b[2J\\u000a\\u202e",
  );
});

it("keeps a frame within 120 columns, with the marks under the mistake", () => {
  const padding = fc.string({
    unit: fc.constantFrom("a", "名", "\u202e"),
    maxLength: 300,
    size: "max",
  });
  const columns = (text: string) => text.replaceAll("名", "..");
  fc.assert(
    fc.property(padding, padding, fc.constantFrom(0, 12_345), (before, after, lines) => {
      const source = "\n".repeat(lines) + JSON.stringify([before, true, after]);
      const [line, marks] = frameOf(show(t.array(t.string), source)).map(columns);
      expect(Math.max(line.length, marks.length)).toBeLessThanOrEqual(120);
      expect(line.slice(marks.indexOf("^"), marks.length)).toBe("true");
    }),
    { seed: 1, numRuns: 200 },
  );
});

it("cuts a value that is longer than the frame", () => {
  const [line, marks] = frameOf(show(t.int, `"${"x".repeat(100_000)}"`));
  expect(line).toBe(`1 | "${"x".repeat(114)}…`);
  expect(marks).toBe(`  | ${"^".repeat(115)}`);
});

it("points past the last character for a text cut short", () => {
  expect(frameOf(show(Numbers, '{"a":'))).toEqual(['1 | {"a":', "  |      ^"]);
});

it("shows bytes that are broken, or in a charset", () => {
  const bytes = Buffer.from('"caf\xe9"', "latin1");
  expect(frameOf(show(t.int, bytes))).toEqual(['1 | "caf\ufffd"', "  |     ^"]);
  expect(frameOf(show(t.int, bytes, { charset: "latin1" }))[0]).toBe('1 | "café"');
});

it("finds the line though the source has lost its byte-order mark", () => {
  const source = '{\r\n"a":true}';
  const issues = issuesOf(t.parse(Numbers, "\ufeff" + source));
  expect(t.formatIssues(issues, { source })).toBe(show(Numbers, source));
});

it("shows no line for a sensitive issue, nor from another text", () => {
  const Login = t.object({ id: t.int, password: t.secret(t.string) });
  expect(frameOf(show(Login, '{"id":true,"password":"hunter2"}'))).toEqual([]);
  const issues = issuesOf(t.parse(Numbers, '{\n"a":true}'));
  expect(frameOf(t.formatIssues(issues, { source: "something else" }))).toEqual([]);
});

it("adds nothing but colour with color", () => {
  const source = '{"a":true,"b":null}';
  const colored = t.formatIssues(issuesOf(t.parse(Numbers, source)), { source, color: true });
  expect(colored).toContain("\x1b[31m^^^^\x1b[0m");
  expect(colored.replaceAll("\x1b", "").replace(/\[\d+m/g, "")).toBe(show(Numbers, source));
});
