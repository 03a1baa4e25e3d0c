import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, issuesIn } from "../testing/outcomes.js";

const calling = (callback: (value: unknown, ctx: t.Ctx) => unknown) =>
  t.custom(t.unknown, { decode: callback, encode: callback });

describe("a callback", () => {
  it("gets the context, the path and the parent", () => {
    const seen: unknown[] = [];
    const spy = calling(
      (value, { context, path, parent }) => (seen.push([context, path, parent]), value),
    );
    const Row = t.object({ myList: t.array(spy) }, { naming: "snake_case" });
    t.encode(Row, t.parseOrThrow(t.compile(Row), '{"my_list":[1],"unit":"m"}', { context: "in" }), {
      context: "out",
    });
    expect(seen).toEqual([
      ["in", ["my_list", 0], { my_list: [1], unit: "m" }],
      ["out", ["myList", 0], { myList: [1] }],
    ]);
  });

  it("fails with a code and a cause of its own", () => {
    const codec = t.array(calling((_, ctx) => ctx.fail("no good", { code: "taken", cause: 7 })));
    expect(issuesIn(t.decode(codec, [1]))).toEqual([
      { code: "taken", path: [0], message: "no good", cause: 7 },
    ]);
  });

  it("has what it throws turned into an issue with that very cause", () => {
    const error = new RangeError("too\x1b big");
    const codec = calling(() => {
      throw error;
    });
    expect(issuesIn(t.decode(codec, 1))).toMatchObject([
      { code: "custom", message: "an error was thrown: too\\u001b big" },
    ]);
    expect(issuesIn(t.decode(codec, 1))[0]?.cause).toBe(error);
    expect(() => t.encode(codec, 1)).toThrow(
      expect.objectContaining({ name: "CodecError", cause: error }),
    );
  });

  it("delegates at its path, with exact digits", () => {
    const Row = t.object({
      body: calling((wire, ctx) => ctx.decode(t.object({ id: t.int64 }), wire)),
    });
    expect(t.parseOrThrow(Row, '{"body":{"id":9007199254740993}}')).toEqual({
      body: { id: 9007199254740993n },
    });
    expect(t.parse(Row, '{"body":{"id":"x"}}')).toMatchObject({
      issues: [{ path: ["body", "id"], location: { column: 15 } }],
    });
  });

  it("may catch a delegated misfit, which then leaves nothing", () => {
    const codec = calling((wire, ctx) => {
      try {
        return ctx.decode(t.array(t.int), wire);
      } catch {
        return ctx.decode(t.array(t.string), wire);
      }
    });
    expect(t.decode(t.array(codec), [["a"]])).toEqual({ ok: true, value: [["a"]] });
  });
});

describe("custom", () => {
  const Point = t.custom(t.tuple([t.number, t.number]), {
    decode: ([lat, lng]) => ({ lat, lng }),
    encode: ({ lat, lng }) => [lat, lng] as const,
    is: (value) => typeof value === "object" && value !== null && "lat" in value,
  });

  it("has what it encodes checked by its base", () => {
    expect(faults(() => t.encode(Point, { lat: NaN, lng: 0 }))).toEqual(["type $[0]"]);
  });

  it("is recognised by `is`, in unions and in validate", () => {
    const Place = t.union([
      Point,
      t.object({ type: t.literal("city") }),
      t.object({ type: t.literal("sea") }),
    ]);
    expect(t.encode(t.array(Place), [{ lat: 1, lng: 2 }, { type: "sea" }])).toEqual([
      [1, 2],
      { type: "sea" },
    ]);
    expect(t.is(Point, [1, 2])).toBe(false);
  });
});

it("tells an error that speaks of the call stack from a stack overflow", () => {
  const codeOf = (decode) =>
    t.decode(t.custom(t.int, { decode, encode: () => 1 }), 1).issues[0].code;
  const throwing = (error) => () => {
    throw error;
  };
  const endless = () => endless() + 1;
  expect(codeOf(throwing(new Error("Maximum call stack size exceeded")))).toBe("custom");
  expect(codeOf(throwing(new RangeError("Maximum call stack of calls on hold")))).toBe("custom");
  expect(codeOf(throwing(new Error("too much recursion")))).toBe("custom");
  expect(codeOf(endless)).toBe("limit");
});
