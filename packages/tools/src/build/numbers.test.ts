import { expect, it } from "vitest";
import { withNumbersInlined } from "./numbers.js";

const inlined = (code: string): string =>
  withNumbersInlined({ "a.js": { code } }, ["a.js"])["a.js"].code;

it("puts a constant's number where it is read", () => {
  expect(inlined("const MOST = 2e4; const over = (n) => n > MOST && f({ a: MOST });")).toBe(
    "const MOST = 2e4; const over = (n) => n > 2e4 && f({ a: 2e4 });",
  );
});

it.each([
  "let N = 1; f(N);",
  "const N = -1; f(N ** 2);",
  "const N = 1n; f(N);",
  "const N = 1; function f(N) { return N; }",
  "const N = 1; function f({ N }) { return N; }",
  "const N = 1; function f({ a: N }) { return N; }",
  "const N = 1; f({ N });",
  "const N = 1; function f() { const N = g(); return N; }",
  "const N = 1; try {} catch (N) { f(N); }",
  "const N = 1; f(a.N, N.toFixed(), 'N');",
])("leaves %s alone", (code) => {
  expect(inlined(code)).toBe(code);
});

it("follows an import to the module that exports the number, and edits only the listed ones", () => {
  const user = "import { KEY as K, N } from '../a/index.js'; f(K, N);";
  const modules = {
    "a/index.js": { code: "const N = 5; const M = g(); export { N as KEY, M as N };" },
    "b/index.js": { code: user },
    "c/index.js": { code: user },
  };
  const result = withNumbersInlined(modules, ["a/index.js", "b/index.js"]);
  expect(result["a/index.js"].code).toBe(modules["a/index.js"].code);
  expect(result["b/index.js"].code).toContain("f(5, N)");
  expect(result["c/index.js"].code).toBe(user);
});
