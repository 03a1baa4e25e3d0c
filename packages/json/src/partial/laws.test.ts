import { deepStrictEqual } from "node:assert/strict";
import * as t from "twoway/browser";
import { expect, it } from "vitest";
import { reformat } from "../../../core/src/testing/damage.js";
import { randomCodec } from "../../../core/src/testing/random-codec.js";
import { Random } from "../../../core/src/testing/random.js";
import { checkGrowth, takeSteps } from "../testing/partial-steps.js";
import { chunksOf, utf8 } from "../testing/streams.js";

it("at every cut of a random text, the step is a beginning of what parse gives", async () => {
  let unfinishedSteps = 0;
  for (let seed = 0; seed < 400; seed++) {
    const { codec, make, source } = randomCodec(seed, { overlap: true });
    const random = new Random(~seed);
    const text = reformat(t.stringify(codec, make(random)), random);
    const expected = { done: true, ...t.parse(codec, text) };
    const cut = random.below(text.length);
    try {
      for (const chunks of [
        chunksOf(seed % 2 ? text : utf8(text), 1),
        [text.slice(0, cut), text.slice(cut)],
      ]) {
        const steps = await takeSteps(t.parsePartial(codec, chunks));
        if (expected.ok) {
          deepStrictEqual(steps.at(-1), expected);
          checkGrowth(steps);
        } else expect(steps.at(-1).ok).toBe(false);
        unfinishedSteps += steps.length - 1;
      }
    } catch (error) {
      error.message = `seed ${seed}: ${source}\n${text}\n${error.message}`;
      throw error;
    }
  }
  expect(unfinishedSteps).toBeGreaterThan(1500);
});
