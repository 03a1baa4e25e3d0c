import { describe, expect, it } from "vitest";
import * as t from "../index.js";
import { faults, messages } from "../testing/outcomes.js";

const Point = t.object({ x: t.int, y: t.int });

describe("bytes", () => {
  it("reads unpadded and URL-safe base64, and writes it padded", () => {
    for (const wire of ["+/8=", "+/8", "-_8"])
      expect(t.decodeOrThrow(t.bytes, wire)).toEqual(Uint8Array.of(251, 255));
    expect(t.encode(t.bytes, Uint8Array.of(0, 251, 255, 0).subarray(1, 3))).toBe("+/8=");
  });

  it.each(["A", "AA=", "A===", "=", "====", "AA==AA==", "AA A", "AAA\n", "AB==", "AAAé"])(
    "refuses %j",
    (wire) => {
      expect(faults(t.decode(t.bytes, wire))).toEqual(["format $"]);
    },
  );
});

describe("url", () => {
  it("gives a URL, and writes its href", () => {
    expect(t.encode(t.url, t.decodeOrThrow(t.url, "HTTPS://Example.com"))).toBe(
      "https://example.com/",
    );
    expect(faults(t.decode(t.url, "/relative"))).toEqual(["format $"]);
    expect(faults(() => t.encode(t.url, "https://example.com/"))).toEqual(["type $"]);
  });
});

describe("set", () => {
  it("refuses a repeat both ways", () => {
    expect(t.decodeOrThrow(t.set(t.int), [2, 1])).toEqual(new Set([2, 1]));
    expect(faults(t.decode(t.set(t.number), [0, 1, -0]))).toEqual(["value $[2]"]);
    expect(faults(t.decode(t.set(t.string.with(t.lowercase())), ["a", "A"]))).toEqual([
      "value $[1]",
    ]);
    expect(
      faults(() =>
        t.encode(
          t.set(Point),
          new Set([
            { x: 1, y: 2 },
            { y: 2, x: 1 },
          ]),
        ),
      ),
    ).toEqual(["value $[1]"]);
  });

  it("says what is wrong with an item that it cannot write", () => {
    expect(faults(() => t.encode(t.set(Point), new Set([{ x: 1 }, { x: 1 }])))).toEqual([
      "missing $[0].y",
      "missing $[1].y",
    ]);
  });

  it("finds a set that holds itself", () => {
    const nested = t.set(t.lazy(() => nested));
    const value = new Set([new Set()]);
    value.add(value);
    expect(faults(() => t.encode(nested, value))[0]).toMatch(/^cycle/);
  });
});

describe("map", () => {
  it("is a list of entries where a key may be such a map itself", () => {
    const Value: t.Codec = t.lazy(() => t.union([t.string, t.map(Value, Value)]));
    const wire = [[[["a", "b"]], "c"]];
    const value = new Map([[new Map([["a", "b"]]), "c"]]);
    expect(t.decodeOrThrow(Value, wire)).toEqual(value);
    expect(t.encode(Value, value)).toEqual(wire);
  });

  it("is an object where the key is a string or a number on the wire", () => {
    expect(t.decodeOrThrow(t.map(t.int64, t.string), { "9007199254740993": "a" })).toEqual(
      new Map([[9007199254740993n, "a"]]),
    );
    expect(
      t.encode(
        t.map(
          t.lazy(() => t.date),
          t.int,
        ),
        new Map([[new Date(0), 1]]),
      ),
    ).toEqual({ "1970-01-01T00:00:00.000Z": 1 });
  });

  it("is a list of entries for other keys, or when told", () => {
    expect(t.encode(t.map(Point, t.int), new Map([[{ x: 1, y: 2 }, 3]]))).toEqual([
      [{ x: 1, y: 2 }, 3],
    ]);
    expect(t.decodeOrThrow(t.map(t.int, t.int, { as: "entries" }), [[1, 2]])).toEqual(
      new Map([[1, 2]]),
    );
    expect(() => t.map(Point, t.int, { as: "object" })).toThrow("a key must be");
  });

  it("refuses a repeated key both ways", () => {
    const entries = [
      [{ x: 1, y: 2 }, 1],
      [{ x: 1, y: 2 }, 2],
    ];
    expect(faults(t.decode(t.map(Point, t.int), entries))).toEqual(["duplicate_key $[1][0]"]);
    expect(faults(() => t.encode(t.map(Point, t.int), new Map(entries)))).toEqual([
      "duplicate_key $[1][0]",
    ]);
    expect(faults(t.decode(t.map(t.int, t.int), { 1: 1, "1.0": 2 }))).toEqual([
      'duplicate_key $["1.0"]',
    ]);
  });

  it("compares keys with the codec that override has put in", () => {
    const folded = t.override(t.map(t.tuple([t.date]), t.int), [[t.date, t.epochMillis]]);
    expect(
      faults(
        t.decode(folded, [
          [[5], 1],
          [[5], 2],
        ]),
      ),
    ).toEqual(["duplicate_key $[1][0]"]);
  });
});

describe("file", () => {
  const file = new File(["x"], "a.txt");

  it("is a good typed value, but no JSON", () => {
    expect(t.is(t.object({ file: t.file }), { file })).toBe(true);
    expect(messages(() => t.encode(t.file, file))).toEqual([
      "a file has no JSON form: only encodeForm writes one",
    ]);
    expect(messages(t.decode(t.file, "a.txt"))[0]).toContain("decodeForm");
  });
});
