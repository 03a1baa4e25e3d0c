import { describe, expect, it, vi } from "vitest";
import * as t from "../../index.js";
import { faults, issuesIn, messages } from "../../testing/outcomes.js";

const schemaOf = (validate) => ({ "~standard": { version: 1, vendor: "test", validate } });
const refusal = (message, path = []) => ({ issues: [{ message, path }] });

describe("fromStandard", () => {
  it("puts the schema's paths below its own, in either spelling", () => {
    const inner = t.fromStandard(schemaOf(() => refusal("no", ["a", { key: 0 }])));
    expect(issuesIn(t.decode(t.object({ inner }), { inner: 1 }))).toMatchObject([
      { path: ["inner", "a", 0], message: "no" },
    ]);
  });

  it("fails where the schema fails with no issue", () => {
    expect(faults(t.decode(t.fromStandard(schemaOf(() => ({ issues: [] }))), 1))).toEqual([
      "custom $",
    ]);
  });

  it("keeps the input from a schema that changes it", () => {
    const codec = t.fromStandard(schemaOf((value) => (delete value.a.b, { value })));
    const wire = { a: { b: 1 } };
    expect(t.decodeOrThrow(codec, wire)).toEqual({ a: {} });
    expect(t.encode(codec, wire)).toEqual({ a: {} });
    expect(wire).toEqual({ a: { b: 1 } });
  });

  it("needs encode for a schema that changes values", () => {
    const doubling = schemaOf((value) => ({ value: value * 2 }));
    expect(messages(() => t.encode(t.fromStandard(doubling), 4))[0]).toContain(
      "an encode function",
    );
    expect(t.encode(t.fromStandard(doubling, { encode: (value) => value / 2 }), 4)).toBe(2);
  });

  it("withholds the schema's words inside a secret", () => {
    const codec = t.secret(t.fromStandard(schemaOf((value) => refusal(`bad: ${value}`))));
    expect(JSON.stringify(t.decode(codec, "hunter2"))).not.toContain("hunter2");
  });

  it("refuses what is no Standard Schema", () => {
    expect(() => t.fromStandard({})).toThrow("expected a Standard Schema");
  });
});

describe("an async schema", () => {
  const lengthOf = async (value) =>
    typeof value === "string" ? { value: value.length } : refusal("no text");

  it("gives its output to what follows, and is asked once for each value", async () => {
    const validate = vi.fn(lengthOf);
    const codec = t.array(t.fromStandard(schemaOf(validate)).with(t.max(3)));
    expect(await t.decodeAsync(codec, Array(250).fill("ab"))).toEqual({
      ok: true,
      value: Array(250).fill(2),
    });
    expect(validate).toHaveBeenCalledTimes(250);
    expect(faults(await t.decodeAsync(codec, ["a", 1, "long"]))).toEqual([
      "custom $[1]",
      "range $[2]",
    ]);
  });

  it("takes part in unions and fallbacks", async () => {
    const length = t.fromStandard(schemaOf(lengthOf));
    const codec = t.tuple([t.union([length, t.string]), t.fallback(length, 0)]);
    expect(await t.decodeAsync(codec, ["abc", "ab"])).toEqual({ ok: true, value: [3, 2] });
  });

  it("keeps a rejection as the cause", async () => {
    const cause = new Error("down");
    const codec = t.fromStandard(schemaOf(() => Promise.reject(cause)));
    expect(issuesIn(await t.decodeAsync(codec, 1))[0].cause).toBe(cause);
  });

  it("is a clear error where the call cannot wait", async () => {
    expect(() => t.decode(t.fromStandard(schemaOf(lengthOf)), "a")).toThrow("decodeAsync");
    const declared = t.fromStandard(schemaOf(lengthOf), { async: true });
    expect(await declared["~standard"].validate("a")).toEqual({ value: 1 });
  });
});
