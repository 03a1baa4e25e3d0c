import { deepStrictEqual } from "node:assert";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { damageText, damageValue, reformat } from "../../../core/src/testing/damage.js";
import { forRandomCodecs } from "../../../core/src/testing/random-codec.js";
import { randomJson } from "../../../core/src/testing/random-values.js";
import { Random } from "../../../core/src/testing/random.js";
import { agrees, givesUp, outcomeOn, readsFast, utf8 } from "../testing/reading.js";
import { FAST_TIERS, hurry } from "../testing/tiers.js";

const CODECS = Number(process.env.TWOWAY_RANDOM_CODECS ?? 400);

function shuffled(value, random) {
  if (Array.isArray(value)) return value.map((item) => shuffled(item, random));
  if (typeof value !== "object" || !value) return value;
  const ranked = Object.entries(value).map((entry) => [random.below(1000), entry] as const);
  ranked.sort(([a], [b]) => a - b);
  return Object.fromEntries(ranked.map(([, [key, item]]) => [key, shuffled(item, random)]));
}

describe(
  "the readers of both fast tiers, over randomly composed codecs",
  { timeout: CODECS * 300 },
  () => {
    it("read good text however it is laid out, and as the plain path does", () => {
      forRandomCodecs(CODECS, { overlap: true }, ({ codec, make, source }, random) => {
        // A callback that delegates may ask for digits, which the reader does not keep.
        const reads = source.includes("delegating") ? agrees : readsFast;
        for (let turn = 0; turn < 3; turn++) {
          const text = t.stringify(codec, make(random));
          for (const variant of [
            text,
            reformat(text, random),
            JSON.stringify(shuffled(JSON.parse(text), random)),
          ]) {
            const result = t.parse(codec, variant);
            const check = result.ok && !result.warnings ? reads : givesUp;
            check(codec, variant);
          }
        }
      });
    });

    it("report on damaged text as the plain path does, or give up", () => {
      let read = 0;
      let refused = 0;
      forRandomCodecs(CODECS, { overlap: true }, ({ codec, make }, random) => {
        const text = t.stringify(codec, make(random));
        for (let turn = 0; turn < 12; turn++) {
          const damaged =
            turn < 4
              ? JSON.stringify(damageValue(JSON.parse(text), random, true))
              : damageText(turn < 9 ? text : reformat(text, random), random);
          if (agrees(codec, turn % 2 ? damaged : utf8(damaged))) read++;
          else refused++;
        }
      });
      expect(read).toBeGreaterThan(CODECS);
      expect(refused).toBeGreaterThan(CODECS * 4);
    });

    it("report several mistakes among many items without starting again", () => {
      const outcomes = { read: 0, "handed over": 0, "gave up": 0 };
      forRandomCodecs(CODECS, { overlap: true }, ({ codec, make }, random) => {
        const Page = t.object({ first: codec, rows: t.array(t.object({ é: codec })), last: codec });
        const rows = Array.from({ length: 5 }, () => ({ é: make(random) }));
        let wire = JSON.parse(t.stringify(Page, { first: make(random), rows, last: make(random) }));
        for (let turn = 0; turn < 3; turn++) {
          wire = damageValue(wire, random, true);
          const text = reformat(JSON.stringify(shuffled(wire, random)), random);
          const options = random.pick([undefined, undefined, { maxIssues: 1 + random.below(3) }]);
          for (const tier of FAST_TIERS) {
            outcomes[outcomeOn(tier, Page, turn % 2 ? text : utf8(text), options)]++;
          }
        }
      });
      expect(outcomes["handed over"]).toBeGreaterThan(CODECS * 2);
    });

    it("give the same results while parts move from tables to generated code", () => {
      forRandomCodecs(CODECS / 2, { overlap: true }, ({ codec, make }, random) => {
        hurry(codec, random);
        for (let turn = 0; turn < 8; turn++) {
          const text = t.stringify(codec, make(random));
          const damaged = JSON.stringify(damageValue(JSON.parse(text), random, true));
          outcomeOn("changing", codec, turn % 3 === 2 ? damaged : text);
        }
      });
    });

    it("keep to the limits exactly where the plain path does", () => {
      let read = 0;
      forRandomCodecs(CODECS, {}, ({ codec, make }, random) => {
        const text = t.stringify(codec, make(random));
        for (let limit = 0; limit < 5; limit++) {
          if (agrees(codec, text, { maxDepth: limit })) read++;
          agrees(codec, text, { maxDigits: limit * 5 });
          agrees(codec, text, { maxBytes: utf8(text).length - 2 + limit });
        }
      });
      expect(read).toBeGreaterThan(CODECS);
    });

    it("change no value, issue or warning of parse", () => {
      forRandomCodecs(CODECS / 2, { overlap: true }, ({ codec, make }, random) => {
        const text = t.stringify(codec, make(random));
        for (const input of [text, damageText(text, random), damageText(text, random)]) {
          deepStrictEqual(t.parse(t.compile(codec), input), t.parse(codec, input));
        }
      });
    });
  },
);

it("accepts just what JSON.parse does, even inside a member that it drops", () => {
  const random = new Random(1);
  const Nothing = t.object({});
  let refused = 0;
  for (let turn = 0; turn < CODECS * 20; turn++) {
    const member = damageText(reformat(JSON.stringify(randomJson(random, false)), random), random);
    const text = `{"dropped":${member}}`;
    let check = readsFast;
    try {
      JSON.parse(text);
    } catch {
      check = givesUp;
      refused++;
    }
    check(Nothing, text);
    agrees(t.json, text);
  }
  expect(refused).toBeGreaterThan(CODECS * 4);
});
