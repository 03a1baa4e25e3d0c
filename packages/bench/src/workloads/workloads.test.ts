import { deepStrictEqual } from "node:assert/strict";
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { codecOf } from "../contenders/twoway.js";
import { typedValue } from "../shapes/values.js";
import { workloads } from "./index.js";
import { request } from "./request.js";

describe("a seeded workload", () => {
  const seeded = workloads.filter((workload) => !workload.data);

  it.each(seeded)("$name is the same each time, and fits its codec", (workload) => {
    const samples = workload.samples();
    deepStrictEqual(workload.samples(), samples);
    const [{ shape }] = samples;
    const codec = t.compile(codecOf(t, shape));
    for (const { text } of samples) {
      const value = t.parseOrThrow(codec, text);
      deepStrictEqual(value, typedValue(shape, JSON.parse(text), true));
      deepStrictEqual(JSON.parse(t.stringify(codec, value)), JSON.parse(text));
    }
  });

  it("has requests of about 300 bytes", () => {
    const sizes = request.samples().map(({ text }) => text.length);
    expect(Math.min(...sizes)).toBeGreaterThan(250);
    expect(Math.max(...sizes)).toBeLessThan(350);
  });
});
