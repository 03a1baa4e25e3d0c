import { readdirSync, readFileSync } from "node:fs";
import { transformSync, type TransformOptions } from "esbuild";
import { Linter, type Rule, type Scope } from "eslint";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { readSource } from "./read-source.js";

const outside = (source: string) => {
  const facts = readSource(source);
  return facts && [...facts.outside].sort().join(" ");
};

test.each([
  ["n => n > limit", "limit"],
  ["(n) => n.limit + n?.limit + { limit: 1 }.limit", ""],
  ["(n) => ({ limit })", "limit"],
  ["(n) => ({ [key]: 1, ...rest, get a() { return b } })", "b key rest"],
  ["({ a: b, [key]: c = d, ...e }, [, f, ...g]) => a + b + c + e + f + g", "a d key"],
  ["(n) => { ({ a = b, c: n } = n) }", "a b"],
  // Shadowing
  ["(list) => list.some((limit) => limit) && limit", "limit"],
  ["(n) => { { let limit = 1 } return n < limit }", "limit"],
  ["(n) => { { var limit = 1 } return n < limit }", ""],
  ["(n) => { (() => { var limit })(); return limit }", "limit"],
  ["(n, most = limit) => { var limit; return n < most }", "limit"],
  ["(n) => { for (const x of n); return x }", "x"],
  ["(n) => { for (x in n); for (var y = 0, z; y < z; y++); return y }", "x"],
  ["(n) => { try {} catch ({ message }) { message } return message }", "message"],
  ["(n) => { switch (a) { case b: let a, b } }", "a"],
  ["(n) => { return f(n); function f(m) { return f(m) } }", ""],
  ["(n) => { { function f() {} } return f }", "f"],
  ["(n) => (function f() { f }, class C { m() { C } }, f, C)", "C f"],
  ["function walk(n) { return walk(n.next) }", "walk"],
  ["(n) => { limit: for (;;) { break limit } }", ""],
  ["(n) => (limit, most)", "limit most"],
  ["(n) => n ? (limit) : m => m", "limit"],
  // Methods, `this` and `arguments`
  ["decode(text) { return decode(text) }", "decode"],
  ["async *[Symbol.x](text) { yield await text }", "Symbol"],
  ['"a b"(text) { return text }', ""],
  ["async(text) { return text }", ""],
  ["class(text) { return text }", ""],
  ["check(n) { return n < this.limit }", "this"],
  ["check(n) { return super.check(n) }", "super"],
  ["(n) => n < this.limit", "this"],
  ["() => arguments[0]", "arguments"],
  ["function () { return () => arguments[0] }", ""],
  ["(money) => money.#cents > 0", "#cents"],
  ["class A { #n = 0; static b; set n(n) { this.#n = n } has(o) { return #n in o } }", ""],
  ["(n) => class extends Base { [this.key] = 1; static { var a; a } }", "Base this"],
  // Text that looks like code, and code that looks like text
  ['(n) => \'limit\' + "\\"most" /* a */ // b\n + 1', ""],
  ["(n) => `limit ${most} \\${a} ${`${{ b }.b}`} c`", "b most"],
  ["(n) => tag`}${n}`", "tag"],
  ["(n) => /limit[/']\\/`/gi.test(n)", ""],
  ["(n) => n / limit / g", "g limit"],
  ["(n) => (n) / limit / n++ / most / 2", "limit most"],
  ["(n) => { if (n) /limit/.test(n); {} /most/.test(n) }", ""],
  ["(n) => ({}) / limit / function () {} / most / 1", "limit most"],
  ["(n) => n.return / limit / 1", "limit"],
  ["(n) => { let a = 1\n limit = 2\n return\n most }", "limit most"],
  ["(n) => n?.5:1e3+0xe+größe+1..a", "größe"],
  ["(n) => async(of)", "async of"],
])("%s uses %j from outside", (source, names) => {
  expect(outside(source)).toBe(names);
});

test.each([
  "function () { [native code] }",
  "(n) => eval('limit')",
  "function (n) { with (n) return limit }",
  "() => import('./limits.js')",
  "() => import.meta.env.LIMIT",
  "function () { return new.target }",
  "(n) => await (n)",
  "(n) => l\\u0069mit",
  "(n) => { <!-- let limit\n return limit }",
  "(n) => { using limit = n }",
  "(n) => `open",
  "(n) => { n",
  `() => ${"[".repeat(100_000)}`,
])("it is unsure of the source number %#", (source) => {
  expect(readSource(source)).toBeUndefined();
});

test("parentheses that only look like parameters are not read over and over", () => {
  expect(outside(`(a) => ${"(a = ".repeat(60)}b${")".repeat(60)}`)).toBe("b");
});

describe("on real code, it agrees with ESLint's analysis of scopes", () => {
  const folder = new URL("../../", import.meta.url);
  const modules = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => /^(diff|patterns|callbacks).*(?<!test)\.ts$/.test(path))
    .map((path) => readFileSync(new URL(path, folder), "utf8"));
  const esbuild = (options: TransformOptions) => (text: string) =>
    transformSync(text, { loader: "ts", format: "esm", ...options }).code;
  const tsc = (target: ts.ScriptTarget) => (text: string) =>
    ts.transpile(text, { target, module: ts.ModuleKind.CommonJS, downlevelIteration: true });

  /** The source of each function that is no method, with the names that it leaves unresolved. */
  function functionsIn(code: string): [source: string, names: string][] {
    const found: [string, string][] = [];
    const create = ({ sourceCode }: Rule.RuleContext) => ({
      ":function"(node: Rule.Node) {
        if ((node.parent as { value?: unknown }).value === node) return;
        const { through } = sourceCode.scopeManager.acquire(node, true) as Scope.Scope;
        const names = new Set(through.map(({ identifier }) => identifier.name));
        found.push([sourceCode.getText(node), [...names].sort().join(" ")]);
      },
    });
    const config = { plugins: { own: { rules: { list: { create } } } }, rules: { "own/list": 2 } };
    expect(new Linter().verify(code, config as Linter.Config)).toEqual([]);
    return found;
  }

  test.each([
    ["esbuild", esbuild({})],
    ["esbuild, minified", esbuild({ minify: true })],
    ["esbuild, for old engines", esbuild({ minify: true, target: "es2016", keepNames: true })],
    ["tsc, to ES5", tsc(ts.ScriptTarget.ES5)],
  ])("%s", (_, compile) => {
    const functions = modules.map(compile).flatMap(functionsIn);
    expect(functions.length).toBeGreaterThan(300);
    for (const [source, names] of functions)
      expect(
        outside(source)
          ?.replace(/\b(this|super)\b/g, "")
          .replace(/ +/g, " ")
          .trim(),
        source,
      ).toBe(names);
  });
});
