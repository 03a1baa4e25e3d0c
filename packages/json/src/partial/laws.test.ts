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

it("the same holds among items that skipInvalid leaves out, and with unknownKeys set", async () => {
  let warned = 0;
  for (let seed = 0; seed < 150; seed++) {
    const [good, other] = [randomCodec(seed, { overlap: true }), randomCodec(seed + 1000)];
    const random = new Random(~seed);
    const items = [other, good, other, good].map(({ codec, make }) =>
      t.stringify(codec, make(random)),
    );
    const codec = t.skipInvalid(seed % 2 ? t.array(good.codec) : t.record(good.codec));
    const text =
      seed % 2 ? `[${items.join()}]` : `{${items.map((item, at) => `"k${at}":${item}`).join()}}`;
    const options = { unknownKeys: [undefined, "warn", "reject"][seed % 3] };
    const steps = await takeSteps(t.parsePartial(codec, chunksOf(text, 1), options));
    expect(steps.at(-1), text).toEqual({ done: true, ...t.parse(codec, text, options) });
    checkGrowth(steps);
    // The empty container, one step for each item that stays, and the result.
    expect(steps, text).toHaveLength(Object.keys(steps.at(-1).value).length + 2);
    if (steps.at(-1).warnings) warned++;
  }
  expect(warned).toBeGreaterThan(100);
});
