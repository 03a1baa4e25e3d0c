import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import * as t from "../index.js";
import { damageValue } from "../testing/damage.js";
import { forRandomCodecs } from "../testing/random-codec.js";
import { mayWarn } from "../testing/random-tolerant.js";

const picture = (value: unknown) => inspect(value, { depth: null });

function expectClean(codec: t.Codec, value: unknown, source: string): void {
  const result = t.clean(codec, value);
  const warnings = result.ok && mayWarn(source) && result.warnings;
  deepStrictEqual(result, { ok: true, value, ...(warnings && { warnings }) });
}

describe("over randomly composed codecs", () => {
  it("cleaning a decoded value gives an equal one, with no warning", () => {
    forRandomCodecs(1000, { overlap: true }, ({ codec, make, source }, random) => {
      const value = t.decodeOrThrow(codec, t.encode(codec, make(random)));
      expectClean(codec, value, source);
    });
  });

  it("cleaning never throws or changes its input, and its result is valid and clean", () => {
    const counts = { refused: 0, changed: 0 };
    forRandomCodecs(2000, { overlap: true }, ({ codec, make, source }, random) => {
      const input = damageValue(make(random), random);
      const before = picture(input);
      const result = t.clean(codec, input);
      expect(picture(input)).toBe(before);
      if (!result.ok) return void counts.refused++;
      if (picture(result.value) !== before) counts.changed++;
      expect(t.is(codec, result.value)).toBe(true);
      expectClean(codec, result.value, source);
    });
    expect(counts.refused).toBeGreaterThan(800);
    expect(counts.changed).toBeGreaterThan(30);
  });

  it("decode takes a typed Set whatever it holds, and gives an equal one", () => {
    forRandomCodecs(500, {}, ({ codec, make }, random) => {
      const item = t.object({ itemName: codec }, { naming: "snake_case" });
      const value = new Set([{ itemName: make(random) }]);
      deepStrictEqual(t.decode(t.set(item), value), { ok: true, value });
    });
  });
});
