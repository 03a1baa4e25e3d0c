import * as t from "@twoway/core/internal";
import { describe, expect, it, vi } from "vitest";
import { diff, inspect, sample, toJsonSchema } from "./index.js";
import { fromSnapshot } from "./snapshot/from-snapshot.js";
import { toSnapshot } from "./snapshot/to-snapshot.js";

const length = t.transform(t.string.with(t.maxLength(9)), (text) => text.length);
const port = t.pipe(t.transform(t.string, Number, { id: "number" }), t.int.with(t.min(1)));
const makeQuery = (size: number, least: number): t.AnyCodec =>
  t.object({
    tags: t.transform(t.optional(t.string), (text) => text?.split(",") ?? []),
    size: t.transform(t.withDefault(t.int, size), (count) => count * 10),
    port: t.withDefault(t.pipe(t.int, t.int.with(t.min(least))), 80),
    note: t.preprocess((value) => value || undefined, t.optional(t.string)),
  });
const stored = (codec: t.AnyField): t.AnyField =>
  fromSnapshot(JSON.parse(JSON.stringify(toSnapshot(codec))));

describe("one-way steps", () => {
  it("have the JSON Schema of what they read, and none of what is written", () => {
    const Codec = t.object({
      length,
      port: t.withDefault(port, 80),
      size: t.transform(t.withDefault(t.boolean, true), Number),
      note: t.preprocess(String, t.string),
    });
    const { properties, required } = toJsonSchema(Codec);
    expect(properties).toEqual({
      length: { type: "string", maxLength: 9 },
      port: { type: "string" },
      size: { type: "boolean", default: true },
      note: {},
    });
    expect(required).toEqual(["length", "note"]);
    expect(() => toJsonSchema(Codec, { direction: "encode" })).toThrow("step at $.length");
  });

  it("are sampled by reading, with the second codec of a pipe as a hint", () => {
    const email = t.string.with(t.email());
    const Codec = t.object({ length, port, email: t.preprocess((value) => value, email) });
    for (let seed = 0; seed < 10; seed++) {
      const value = sample(Codec, { seed });
      expect(value.length).toBeLessThanOrEqual(9);
      expect(value.port).toBeGreaterThanOrEqual(1);
      expect(t.is(email, value.email)).toBe(true);
    }
    expect(() => sample(t.transformAsync(t.int, String))).toThrow("cannot wait");
  });

  it("are compared by all that they read, live or from a snapshot", () => {
    const same = { backward: "compatible", forward: "compatible", changes: [] };
    for (const before of [makeQuery(1, 1), stored(makeQuery(1, 1))]) {
      expect(diff(before, makeQuery(1, 1))).toEqual(same);
      expect(diff(before, makeQuery(1, 50)).backward).not.toBe("compatible");
      expect(diff(before, makeQuery(2, 1)).changes).not.toEqual([]);
    }
    const lenient = t.object({ a: t.transform(t.optional(t.string), String) });
    const strict = t.object({ a: t.transform(t.string, String) });
    expect(diff(lenient, strict).changes.at(-1)).toMatchObject({ texts: { backward: "{}" } });
    const narrower = t.pipe(t.string, t.string.with(t.maxLength(1)));
    expect(diff(t.pipe(t.string, t.string), narrower).backward).toBe("breaking");
  });

  it("keep their snapshot, which needs version 2, and never run an async callback", () => {
    const find = vi.fn(() => 1);
    const Async = t.transformAsync(t.int, find, { id: "find" });
    for (const codec of [makeQuery(1, 1), Async]) {
      expect(toSnapshot(stored(codec))).toEqual(toSnapshot(codec));
      expect(toSnapshot(codec).version).toBe(2);
    }
    expect(diff(stored(Async), Async).backward).toBe("compatible");
    expect(diff(t.int, Async).backward).toBe("unknown");
    expect(find).not.toHaveBeenCalled();
  });

  it("can be inspected", () => {
    expect(inspect(port)).toMatchObject({
      kind: "pipe",
      first: { kind: "transform", id: "number", async: false, base: { kind: "string" } },
      second: { kind: "int" },
    });
  });
});

it("a snapshot of a pipe into any takes what is not JSON, as the pipe does", () => {
  const Piped = t.pipe(t.object({ at: t.date }), t.object({ at: t.any }));
  const stored = fromSnapshot(toSnapshot(Piped));
  expect(t.decode(stored, { at: "2031-03-09T00:00:00Z" }).ok).toBe(true);
});
