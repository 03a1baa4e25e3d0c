import { describe, expect, it, vi } from "vitest";
import * as t from "../index.js";
import { faults, issuesIn } from "../testing/outcomes.js";

const ordered = ({ from, to }) => from <= to;
const Trip = t.object({ name: t.string, from: t.int, to: t.int });

describe("refine", () => {
  it("holds both ways, with its message and code", () => {
    const even = t.int.with(t.refine((n) => n % 2 === 0, { message: "must be even", code: "odd" }));
    expect(issuesIn(t.decode(even, 3))).toMatchObject([{ code: "odd", message: "must be even" }]);
    expect(faults(() => t.encode(even, 3))).toEqual(["odd $"]);
  });

  it("runs as soon as its fields are good", () => {
    const codec = Trip.with(t.refine(ordered, { message: "too early", fields: ["from", "to"] }));
    expect(faults(t.decode(codec, { from: 9, to: 1 }))).toEqual(["missing $.name", "custom $"]);
    expect(faults(t.validate(codec, { from: 9, to: 1 }))).toEqual(["missing $.name", "custom $"]);
    expect(faults(t.decode(codec, { name: "a", from: 9, to: "x" }))).toEqual(["type $.to"]);
    expect(faults(t.decode(codec, []))).toEqual(["type $"]);
  });

  it("never sees a broken object when it names no fields", () => {
    const check = vi.fn(ordered);
    expect(faults(t.decode(Trip.with(t.refine(check)), { from: 9, to: 1 }))).toEqual([
      "missing $.name",
    ]);
    expect(check).not.toHaveBeenCalled();
  });

  it("runs beside another rule that has failed behind a wrapper", () => {
    const codec = t
      .describe(Trip.with(t.refine(() => false, { code: "first" })), {})
      .with(t.refine(ordered, { code: "second", fields: ["from", "to"] }));
    expect(faults(t.decode(codec, { name: "a", from: 9, to: 1 }))).toEqual(["first $", "second $"]);
  });

  it("does not take what another field refused for its object", () => {
    const trip = Trip.with(t.refine(ordered, { fields: ["from", "to"] }));
    const codec = t.object({ code: t.string.with(t.uuid()), trip });
    expect(faults(t.decode(codec, { code: "x", trip: "x" }))).toEqual([
      "format $.code",
      "type $.trip",
    ]);
  });

  it("sees defaults that an input leaves out, in a broken object too", () => {
    const codec = t
      .object({ name: t.string, from: t.withDefault(t.int, 5), to: t.int })
      .with(t.refine(ordered, { fields: ["from", "to"] }));
    expect(t.encode(codec, { name: "a", to: 6 })).toEqual({ name: "a", from: 5, to: 6 });
    expect(faults(() => t.encode(codec, { to: 6 }))).toEqual(["missing $.name"]);
    expect(faults(() => t.encode(codec, { to: 4 }))).toEqual(["missing $.name", "custom $"]);
  });

  it("points in wire names when decoding, and in property names otherwise", () => {
    const Stop = t.object({ arrivesAt: t.rename("at", t.int, { aliases: ["time"] }) });
    const codec = t
      .object({ plan: t.inline(t.object({ allStops: t.array(Stop) }, { naming: "snake_case" })) })
      .with(t.refine(() => false, { path: ["plan", "allStops", 0, "arrivesAt"] }));
    expect(faults(t.decode(codec, { all_stops: [{ at: 1 }] }))).toEqual([
      "custom $.all_stops[0].at",
    ]);
    expect(faults(t.decode(codec, { all_stops: [{ time: 1 }] }))).toEqual([
      "custom $.all_stops[0].time",
    ]);
    expect(faults(t.validate(codec, { plan: { allStops: [] } }))).toEqual([
      "custom $.plan.allStops[0].arrivesAt",
    ]);
  });

  it("checks its fields against the object", () => {
    expect(() => Trip.with(t.refine(ordered, { fields: ["until"] }))).toThrow('no field "until"');
    expect(() => t.int.with(t.refine(ordered, { fields: ["to"] }))).toThrow("only an object");
    const late = t.lazy(() => Trip).with(t.refine(ordered, { fields: ["until"] }));
    expect(() => t.decode(late, { name: "a", from: 1, to: 2 })).toThrow('no field "until"');
  });

  it("never takes a promise for a yes", () => {
    expect(() => t.refine(async () => false)).toThrow("refineAsync");
    const codec = t.int.with(t.refine(() => Promise.reject(new Error("unheard"))));
    expect(() => t.decode(codec, 1)).toThrow("refineAsync");
  });
});

describe("refineAsync", () => {
  const pause = () => new Promise((resolve) => setTimeout(resolve));

  it("runs once for each value, at its own place, after all else has passed", async () => {
    const seen = [];
    const name = t.string.with(
      t.refineAsync(async (value, ctx) => {
        await pause();
        seen.push([ctx.path, ctx.parent.id]);
        return value !== ctx.context;
      }, "is taken"),
    );
    const codec = t.array(t.object({ name, id: t.int }));
    expect(faults(await t.decodeAsync(codec, [{ name: "a", id: "x" }]))).toEqual(["type $[0].id"]);
    expect(seen).toEqual([]);
    const wire = [
      { name: "a", id: 1 },
      { name: "b", id: 2 },
    ];
    expect(faults(await t.decodeAsync(codec, wire, { context: "a" }))).toEqual([
      "custom $[0].name",
    ]);
    expect(seen).toEqual([
      [[0, "name"], 1],
      [[1, "name"], 2],
    ]);
  });

  it("is refused by decode, and skipped by encode", () => {
    const codec = t.object({ a: t.optional(t.int.with(t.refineAsync(async () => false))) });
    expect(() => t.decode(codec, {})).toThrow(TypeError);
    expect(t.encode(codec, { a: 1 })).toEqual({ a: 1 });
  });

  it("keeps a rejection as the cause, and heeds ctx.fail", async () => {
    const cause = new Error("down");
    const rejecting = t.int.with(t.refineAsync(() => Promise.reject(cause)));
    expect(issuesIn(await t.decodeAsync(rejecting, 1))[0].cause).toBe(cause);
    const failing = t.int.with(t.refineAsync(async (_, ctx) => ctx.fail("no", { code: "taken" })));
    expect(faults(await t.decodeAsync(t.array(failing), [1]))).toEqual(["taken $[0]"]);
  });

  it("does not run for a union's losing member", async () => {
    const check = vi.fn(async () => false);
    const codec = t.union([
      t.object({ a: t.int.with(t.refineAsync(check)) }),
      t.object({ a: t.int, b: t.int }),
    ]);
    expect((await t.decodeAsync(codec, { a: 1, b: 2 })).ok).toBe(true);
    expect(check).not.toHaveBeenCalled();
  });
});
