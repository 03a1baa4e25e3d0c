import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { damageValue } from "../../../core/src/testing/damage.js";
import { forRandomCodecs } from "../../../core/src/testing/random-codec.js";
import { hurry } from "../testing/tiers.js";
import { agrees, agreesOn, FROM_TYPED, runsFast, WRITING } from "../testing/value-jobs.js";

const SEEDS = Number(process.env["TWOWAY_SEEDS"] ?? 250);

describe("each fast tier that takes a value, over random codecs", { timeout: 0 }, () => {
  it("takes good values, and gives what the plain path gives", () => {
    let written = 0;
    forRandomCodecs(SEEDS, {}, ({ codec, make }, random) => {
      const value = make(random);
      runsFast(["encode", "validate"], codec, value);
      runsFast(["decode"], codec, t.encode(codec, value));
      // A kept key that is an array index makes the writer give up.
      if (WRITING.every((operation) => agrees(operation, codec, value))) written++;
    });
    expect(written / SEEDS).toBeGreaterThan(0.97);
  });

  it("gives what the plain path gives for damaged values and any options, or gives up", () => {
    const outcomes = { gave: 0, gaveUp: 0 };
    forRandomCodecs(SEEDS, { overlap: true }, ({ codec, make }, random) => {
      for (let turn = 0; turn < 8; turn++) {
        const options = random.pick([
          undefined,
          undefined,
          { omitNulls: true },
          { maxDepth: random.below(5) },
          { maxDigits: random.below(22) },
          { coerce: true },
          { escape: random.pick(["html", "ascii"] as const) },
        ]);
        const value = make(random);
        const spoil = (good: unknown) => (turn % 2 ? damageValue(good, random) : good);
        const gave = FROM_TYPED.map((operation) => agrees(operation, codec, spoil(value), options));
        const wire = t.encoder(codec)["~standard"].validate(value);
        if ("value" in wire) gave.push(agrees("decode", codec, spoil(wire.value), options));
        for (const each of gave) outcomes[each ? "gave" : "gaveUp"]++;
      }
    });
    expect(outcomes.gave).toBeGreaterThan(SEEDS * 10);
    expect(outcomes.gaveUp).toBeGreaterThan(SEEDS * 10);
  });

  it("gives the same results while parts move from tables to generated code", () => {
    let gave = 0;
    forRandomCodecs(SEEDS, { overlap: true }, ({ codec, make }, random) => {
      hurry(codec, random);
      const operation = random.pick([...WRITING, "decode", "validate"] as const);
      for (let turn = 0; turn < 6; turn++) {
        const good = operation === "decode" ? t.encode(codec, make(random)) : make(random);
        const value = turn % 3 === 2 ? damageValue(good, random) : good;
        if (agreesOn("changing", operation, codec, value)) gave++;
      }
    });
    expect(gave).toBeGreaterThan(SEEDS * 3);
  });
});
