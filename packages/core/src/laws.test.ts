import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import * as t from "./index.js";
import { damageValue } from "./testing/damage.js";
import { forRandomCodecs } from "./testing/random-codec.js";
import { mayWarn } from "./testing/random-tolerant.js";

const picture = (value: unknown) => inspect(value, { depth: null });

describe("over randomly composed codecs", () => {
  it("decoding what was encoded gives the value back, with no warning", () => {
    forRandomCodecs(1500, {}, ({ codec, make }, random) => {
      for (let turn = 0; turn < 3; turn++) {
        const value = make(random);
        deepStrictEqual(t.decode(codec, t.encode(codec, value)), { ok: true, value });
        expect(t.is(codec, value)).toBe(true);
      }
    });
  });

  it("damaged input gives issues or a good value, never a throw, and is left as it was", () => {
    let refused = 0;
    forRandomCodecs(1500, { overlap: true }, ({ codec, make }, random) => {
      const wire = damageValue(t.encode(codec, make(random)), random);
      const before = picture(wire);
      const result = t.decode(codec, wire);
      expect(picture(wire)).toBe(before);
      if (result.ok)
        deepStrictEqual(t.validate(codec, result.value), { ok: true, value: result.value });
      else {
        refused++;
        expect(result.issues.length).toBeGreaterThan(0);
        for (const issue of result.issues) expect(issue).not.toHaveProperty("cause");
      }
    });
    expect(refused).toBeGreaterThan(700);
  });

  it("a damaged typed value is refused with a CodecError, or written so that it reads back", () => {
    forRandomCodecs(1500, {}, ({ codec, make, source }, random) => {
      const value = damageValue(make(random), random);
      let wire: unknown;
      try {
        wire = t.encode(codec, value);
      } catch (error) {
        expect(error).toBeInstanceOf(t.CodecError);
        expect(t.is(codec, value)).toBe(false);
        return;
      }
      const again = t.decode(codec, wire);
      expect(again).toMatchObject({ ok: true });
      if (!mayWarn(source)) expect(again).not.toHaveProperty("warnings");
    });
  });
});
