import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, messages, warningsIn } from "../testing/outcomes.js";

describe("enumOf", () => {
  it("lists its values and suggests the near miss", () => {
    expect(messages(t.decode(t.enumOf(["open", "paid", "shipped"]), "shiped"))).toEqual([
      'expected "open", "paid" or "shipped", got the string "shiped"; did you mean "shipped"?',
    ]);
  });

  it("takes a TypeScript enum, without its reverse mapping", () => {
    enum Level {
      Low,
      High = 5,
      Named = "Low",
    }
    const codec = t.enumOf(Level);
    expect([0, 5, "Low", "High"].map((wire) => t.decode(codec, wire).ok)).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  it("reads any letter case when asked, and prefers an exact match", () => {
    const codec = t.array(t.enumOf(["kb", "KB", "Mb"], { ignoreCase: true }));
    expect(t.decodeOrThrow(codec, ["KB", "Kb", "MB"])).toEqual(["KB", "kb", "Mb"]);
  });

  it("maps names to wire values", () => {
    const codec = t.enumOf(["low", "high"], { wire: { low: 1, high: 2 } });
    expect(t.decodeOrThrow(codec, 2)).toBe("high");
    expect(t.encode(codec, "low")).toBe(1);
    expect(t.decode(codec, "low").ok).toBe(false);
  });

  it("refuses a definition that cannot work", () => {
    expect(() => t.enumOf(["a", "b"], { wire: { a: "b" } })).toThrow(/two enum values are "b"/);
    expect(() => t.enumOf(["a"], { wire: { c: 1 } })).toThrow(/no value "c"/);
    expect(() => t.enumOf([])).toThrow(/at least one/);
    expect(() => t.literal(NaN)).toThrow(/NaN/);
  });

  it("does not take a number that only rounds to a listed one", () => {
    expect(faults(t.parse(t.literal(1), "1.00000000000000000001"))).toEqual(["value $"]);
    expect(t.parseOrThrow(t.literal(1), "1.0")).toBe(1);
  });
});

describe("enumWithDefault", () => {
  const Status = t.enumWithDefault(["open", "paid"], "unknown");

  it("reads an unknown value as the fallback, with a warning that holds it", () => {
    expect(t.parse(t.object({ status: Status }), '{"status":"held"}')).toMatchObject({
      value: { status: "unknown" },
      warnings: [
        { code: "value", path: ["status"], params: { value: "held" }, location: { column: 11 } },
      ],
    });
  });

  it("writes the fallback as itself, and reads it back with no warning", () => {
    expect(t.parse(Status, t.stringify(Status, "unknown"))).toEqual({ ok: true, value: "unknown" });
  });

  it("refuses a wrong type, and an unlisted value when encoding", () => {
    expect(faults(t.decode(Status, 5))).toEqual(["type $"]);
    expect(faults(() => t.encode(Status, "held" as never))).toEqual(["value $"]);
  });

  it("takes a listed value as its fallback", () => {
    const codec = t.enumWithDefault(["open", "paid"], "open");
    expect(warningsIn(t.decode(codec, "open"))).toEqual([]);
    expect(messages(t.decode(codec, 1))).toEqual(['expected "open" or "paid", got the number 1']);
  });

  it("has a lossless form", () => {
    const Lossless = t.union([t.enumOf(["open", "paid"]), t.string]);
    expect(t.stringify(Lossless, t.parseOrThrow(Lossless, '"held"'))).toBe('"held"');
  });
});
