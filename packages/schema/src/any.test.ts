import { describe, expect, it } from "vitest";
import * as t from "twoway";
import { diff, inspect, toJsonSchema } from "twoway/schema";
import { fromSnapshot } from "./snapshot/from-snapshot.js";
import { toSnapshot } from "./snapshot/to-snapshot.js";

describe("any", () => {
  const loop: Record<string, unknown> = {};
  loop["self"] = loop;

  it.each([[new Date(0)], [() => 1], [NaN], [5n], [undefined], [{ at: new Map() }], [loop]])(
    "passes %o through untouched",
    (value) => {
      expect(t.decodeOrThrow(t.any, value)).toBe(value);
      expect(t.cleanOrThrow(t.any, value)).toBe(value);
      expect(t.encode(t.any, value)).toBe(value);
      expect(t.is(t.any, value)).toBe(true);
    },
  );

  it("is unknown in text", () => {
    const Box = t.object({ held: t.any });
    expect(t.stringify(Box, { held: { a: [1] } })).toBe('{"held":{"a":[1]}}');
    expect(t.parseOrThrow(Box, '{"held":12345678901234567890}').held).toBe(12345678901234567000);
    expect(() => t.parseOrThrow(Box, '{"held":{"a":1,"a":2}}')).toThrow("$.held.a");
    expect(() => t.stringify(Box, { held: { at: new Date(0) } })).toThrow(
      "$.held.at: expected a JSON value",
    );
    expect(() => t.stringify(Box, { held: NaN })).toThrow("$.held");
    expect(() => t.encodeQuery(Box, { held: new Map() })).toThrow("expected a JSON value");
  });

  it("takes what no other member of a union does", () => {
    const Either = t.union([t.date.with(t.min(new Date(5))), t.any]);
    const early = new Date(0);
    expect(t.decodeOrThrow(Either, early)).toBe(early);
    expect(t.decodeOrThrow(Either, new Date(9))).toEqual(new Date(9));
  });

  it("is described as any JSON", () => {
    expect(inspect(t.any).kind).toBe("any");
    expect(toJsonSchema(t.any)).toEqual(toJsonSchema(t.unknown));
    expect(diff(fromSnapshot(toSnapshot(t.any)), t.any).backward).toBe("compatible");
  });
});

describe("instanceOf", () => {
  const Pattern = t.instanceOf(RegExp);

  it("passes an instance through, and refuses all else", () => {
    const value = /a/;
    expect(t.decodeOrThrow(Pattern, value)).toBe(value);
    expect(t.cleanOrThrow(Pattern, value)).toBe(value);
    expect(t.encode(Pattern, value)).toBe(value);
    expect(() => t.decodeOrThrow(Pattern, "a")).toThrow('expected a RegExp, got the string "a"');
    expect(() => t.cleanOrThrow(Pattern, {})).toThrow("expected a RegExp");
    expect(() => t.stringify(Pattern, value)).toThrow("expected a JSON value");
  });

  it("takes rules, and wins over an object in a union", () => {
    const Failure = t.instanceOf(Error).with(t.refine((error) => !!error.message, "say why"));
    const Either = t.union([t.object({ code: t.optional(t.int) }), Failure]);
    const error = new Error("no");
    expect(t.decodeOrThrow(Either, error)).toBe(error);
    expect(t.cleanOrThrow(Either, error)).toBe(error);
    expect(() => t.decodeOrThrow(Either, new Error())).toThrow("say why");
  });

  it("refuses what is no class where it is written", () => {
    expect(() => t.instanceOf((() => 1) as never)).toThrow("instanceOf: expected a class");
  });

  it("shows in inspect, and needs version 2 of a snapshot", () => {
    expect(inspect(Pattern)).toMatchObject({ kind: "instanceOf", class: RegExp });
    const snapshot = toSnapshot(Pattern);
    expect(snapshot.version).toBe(2);
    expect(diff(fromSnapshot(snapshot), Pattern).backward).toBe("compatible");
  });
});
