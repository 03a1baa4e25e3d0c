import fc from "fast-check";
import * as jsonc from "jsonc-parser";
import { expect, it } from "vitest";
import { Grammar } from "./grammar.js";
import { locatePaths } from "./locate-paths.js";

const findOffsets = (text, targets, syntax?, firstOnly = false) =>
  locatePaths(new Grammar(text, { syntax }), targets, firstOnly).map(({ offset }) => offset);

it("finds any paths where jsonc-parser's tree has them", () => {
  const value = fc.jsonValue({ maxDepth: 4, stringUnit: fc.constantFrom(...'a"\\[]{}:') });
  fc.assert(
    fc.property(value, fc.nat(2), fc.integer({ min: 1, max: 5 }), (value, indent, every) => {
      const text = JSON.stringify([value, value], null, indent);
      const nodes = [jsonc.parseTree(text)!];
      for (const node of nodes) {
        nodes.push(
          ...(node.children ?? []).map((c) => (node.type === "object" ? c.children![1] : c)),
        );
      }
      const picked = nodes.filter((_, index) => index % every === every - 1).reverse();
      const targets = picked.map((node) => ({ path: jsonc.getNodePath(node) }));
      for (const syntax of ["json", "jsonc"] as const) {
        for (const firstOnly of [false, true]) {
          const found = findOffsets(text, targets, syntax, firstOnly);
          expect(found).toEqual(picked.map((node) => node.offset));
        }
      }
    }),
    { seed: 3, numRuns: 300 },
  );
});

it("jumps over any number of strings, and of escapes in one", () => {
  const text = JSON.stringify([Array(2_000_000).fill("]"), ['\\"]'.repeat(1_000_000) + "\\"], 1]);
  expect(findOffsets(text, [{ path: [2] }])).toEqual([text.length - 2]);
});

it("finds a key, and for a path beyond the text the last value that it reaches", () => {
  const targets = [{ path: ["a", "b"], atKey: true }, { path: ["a", "x", 0] }];
  expect(findOffsets('{"a": {"b": 1}}', targets)).toEqual([7, 6]);
});

it("follows the kept value of a repeated key, and finds the repeat", () => {
  const text = '{"a":{"x":1},"a":{"y":2},"a":{"z":3}}';
  const targets = [{ path: ["a", "x"] }, { path: ["a", "z"] }, { path: ["a"], atKey: true }];
  expect(findOffsets(text, targets)).toEqual([29, 34, 13]);
  expect(findOffsets(text, targets, "json", true)).toEqual([10, 5, 1]);
});

it("reads no further than the last target, where no key is repeated", () => {
  const targets = [{ path: [0, "absent"] }, { path: [1, "b"] }];
  for (const syntax of ["json", "jsonc"]) {
    expect(findOffsets('[{"a":1},{"a":[2],"b":3, not read', targets, syntax, true)).toEqual([
      1, 22,
    ]);
  }
});
