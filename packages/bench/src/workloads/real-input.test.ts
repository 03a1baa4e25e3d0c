import { deepStrictEqual } from "node:assert/strict";
import { describeWithData } from "@twoway/tools/data";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { FAST_TIERS, on } from "../../../compiler/src/testing/tiers.js";
import { codecOf } from "../contenders/twoway.js";
import { parseKeepingDigits, typedValue, withLateMistake } from "../shapes/values.js";
import { canada, citm, twitter } from "./corpus.js";
import { webhooks, webhooksInPart } from "./webhooks.js";

function withCodecs(tier, workload) {
  const samples = workload.samples();
  const shapes = new Set(samples.map(({ shape }) => shape));
  const use = (codec) => (tier === "plain" ? codec : on(tier, codec));
  const codecs = new Map([...shapes].map((shape) => [shape, use(codecOf(t, shape))]));
  return samples.map((sample) => ({ ...sample, codec: codecs.get(sample.shape) }));
}

const idsIn = (text) => [...text.matchAll(/"(?:\w+_)?id": ?(\d{16,})/g)].map((match) => match[1]);

function bigintsIn(value) {
  if (typeof value === "bigint") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(bigintsIn) : [];
}

describeWithData("real input", () => {
  it("has all 88 webhooks", () => {
    expect(webhooks.samples()).toHaveLength(88);
  });

  it.each([twitter, citm, canada, webhooks])(
    "$name is read, transformed and written on each fast tier",
    (set) => {
      for (const { codec, text } of FAST_TIERS.flatMap((tier) => withCodecs(tier, set))) {
        const value = codec.fastCode.decode(parseKeepingDigits(text));
        // Fast code gives a symbol when it gives up.
        expect(typeof value).toBe("object");
        deepStrictEqual(codec.fastCode.parse(text), { ok: true, value });
        deepStrictEqual(codec.fastCode.parse(new TextEncoder().encode(text)), { ok: true, value });
        expect(codec.fastCode.is(value)).toBe(true);
        expect(typeof codec.fastCode.stringify(value)).toBe("string");
        expect(codec.fastCode.stringifyBytes(value)).toBeInstanceOf(Uint8Array);
      }
    },
  );

  describe.each(["plain", ...FAST_TIERS])("on the %s tier", (tier) => {
    it.each([twitter, citm, canada, webhooks])("$name comes back with no value changed", (set) => {
      for (const { codec, shape, text } of withCodecs(tier, set)) {
        const wire = parseKeepingDigits(text);
        const value = t.parseOrThrow(codec, new TextEncoder().encode(text));
        deepStrictEqual(value, typedValue(shape, wire, true));
        deepStrictEqual(t.parseOrThrow(codec, text), value);
        deepStrictEqual(t.decodeOrThrow(codec, wire), value);

        const written = t.stringify(codec, value);
        deepStrictEqual(parseKeepingDigits(written), wire);
        deepStrictEqual(t.encode(codec, value), wire);
        expect(new TextDecoder().decode(t.stringifyBytes(codec, value)) === written).toBe(true);
      }
    });

    it("reads and writes twitter's 64-bit ids digit for digit", () => {
      const [{ codec, text }] = withCodecs(tier, twitter);
      const digits = idsIn(text).sort();
      expect(digits.filter((id) => BigInt(Number(id)) !== BigInt(id)).length).toBeGreaterThan(100);

      const value = t.parseOrThrow(codec, text);
      const large = bigintsIn(value).filter((id) => id > Number.MAX_SAFE_INTEGER);
      expect(large.map(String).sort()).toEqual(digits);
      expect(idsIn(t.stringify(codec, value)).sort()).toEqual(digits);
    });

    it("takes a few declared fields from each webhook and drops the rest", () => {
      for (const { codec, text } of withCodecs(tier, webhooksInPart)) {
        const { action, repository, sender } = JSON.parse(text);
        expect(t.parseOrThrow(codec, text)).toStrictEqual({
          ...(action && { action }),
          repository: { id: repository.id, full_name: repository.full_name },
          sender: { login: sender.login },
        });
      }
    });

    it("points at one late mistake in each webhook", () => {
      for (const { codec, shape, text } of withCodecs(tier, webhooks)) {
        const damaged = withLateMistake(shape, text);
        const { issues } = t.parse(codec, damaged.text);
        expect(issues).toMatchObject([{ path: damaged.path }]);
        expect(damaged.text.slice(issues[0].location.offset)).toMatch(/^(true|"yes")/);
      }
    });
  });
});
