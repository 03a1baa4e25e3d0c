import * as t from "twoway";
import { diff, fromJsonSchema, sample, toJsonSchema } from "twoway/schema";
import { describe, expect, it } from "vitest";
import { fromSnapshot } from "./snapshot/from-snapshot.js";
import { toSnapshot } from "./snapshot/to-snapshot.js";

const patchOf = (radius) =>
  t.patch(
    t.object({
      shape: t.union([
        t.object({ kind: t.literal("circle"), r: radius, id: t.int }),
        t.object({ kind: t.literal("box"), w: t.int }),
      ]),
      line: t.tagged("t", { a: t.object({ x: t.int }), b: t.object({ y: t.date }) }),
      sizes: t.map(t.string, t.int),
    }),
  );

describe("the patch of a union", () => {
  const Patch = patchOf(t.number);

  it("has a JSON Schema that allows a part", () => {
    const Imported = fromJsonSchema(toJsonSchema(Patch));
    expect(t.is(Imported, { shape: { r: 1 } })).toBe(true);
    expect(t.is(Imported, { shape: { kind: "circle", r: "1" } })).toBe(false);
  });

  it("has samples", () => {
    for (let seed = 0; seed < 30; seed++) expect(t.is(Patch, sample(Patch, { seed }))).toBe(true);
  });

  it("equals its snapshot, and shows a break", () => {
    const before = fromSnapshot(toSnapshot(Patch));
    expect(diff(before, patchOf(t.number)).backward).toBe("compatible");
    expect(diff(before, patchOf(t.int)).backward).not.toBe("compatible");
  });
});
