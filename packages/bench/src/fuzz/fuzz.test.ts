import { expect, it } from "vitest";
import { Case } from "./case.js";
import { fuzz, TARGETS } from "./fuzz.js";

it.each(Object.keys(TARGETS))("finds nothing in a short run of %s", async (target) => {
  const count = /^long|describing/.test(target) ? 20 : target === "operations" ? 200 : 560;
  const { cases, accepted, finds } = await fuzz(target, { seed: 0, count, seconds: Infinity });
  expect(finds).toEqual([]);
  expect(cases).toBe(count);
  expect(accepted).toBeGreaterThan(count / 10);
});

it.each([
  [0, -0],
  [[1], [1, 2]],
  [
    { a: 1, b: 1 },
    { b: 1, a: 1 },
  ],
  [{}, Object.create(null)],
  [new Date(0), new Date(1)],
  [new Map([[1, 2]]), new Map([[1, 3]])],
  [Uint8Array.of(1), Uint8Array.of(2)],
])("tells %o from %o", (a, b) => {
  expect(() => new Case(0).same("a law", [a], [b])).toThrow("a law");
});
