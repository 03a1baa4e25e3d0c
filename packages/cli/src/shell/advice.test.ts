import { JsonSyntaxError, parseJson } from "@twoway/parser/internal";
import { expect, it } from "vitest";
import { issueOf, withFlags, withoutAdvice } from "./advice.js";

function errorOf(text: string | Uint8Array, options = {}): JsonSyntaxError {
  try {
    parseJson(text, { duplicateKeys: "reject", ...options });
  } catch (error) {
    if (error instanceof JsonSyntaxError) return error;
  }
  throw new Error("expected a syntax error");
}

const worded = (error: JsonSyntaxError, syntax = "json", canStream = true): string =>
  withFlags(issueOf(error), { file: "a", name: "a", syntax }, canStream).message;

it("advises flags in place of options", () => {
  expect(worded(errorOf("[1,]"))).toMatch(/; --syntax jsonc allows it$/);
  expect(worded(errorOf("[1,]"), "ndjson")).toMatch(/, which NDJSON does not allow$/);
  expect(worded(errorOf("1 2"))).toMatch(/; --syntax ndjson reads one on each line$/);
  expect(worded(errorOf(Uint8Array.of(34, 233, 34)))).toContain("name it in --charset");
  expect(worded(errorOf("[[]]", { maxDepth: 1 }))).toContain("than --max-depth (1) allows");
  const large = errorOf("[1]", { maxBytes: 1 });
  expect(worded(large)).toMatch(/--max-bytes \(1\) allows; twoway check --at reads/);
  expect(worded(large, "json", false)).toMatch(/--max-bytes \(1\) allows$/);
});

it("leaves quoted input alone, though it is the name of an option", () => {
  expect(worded(errorOf('{"maxBytes":1,"maxBytes":2}'))).toBe(
    'unexpected duplicate key, got "maxBytes"; --duplicate-keys "first" or "last" allows it',
  );
});

it("gives no advice on options for a file that has no flags", () => {
  expect(withoutAdvice(errorOf('{"a":1,"a":2}'))).toMatchObject({
    message: 'unexpected duplicate key, got "a" (line 1, column 8)',
  });
});
