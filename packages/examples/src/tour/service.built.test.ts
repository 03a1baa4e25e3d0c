import { expect, it } from "vitest";
import { measureService } from "./service.js";

it("the tour's service reads what JSON.parse reads, and times each stage", () => {
  const { codecs, bytes, stages } = measureService([100, 300]);
  expect(codecs).toBe(200);
  expect(bytes).toBeGreaterThan(2000);
  expect(stages.map(({ end }) => end)).toEqual([100, 300]);
  for (const { twoway, native } of stages) expect(twoway / native).toBeGreaterThan(0);
});
