import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { Random } from "../../../../core/src/testing/random.js";
import { fast, givesUp, runsFast, WRITING } from "../../testing/value-jobs.js";
import { batchesPay, LONGEST_IN_BATCH } from "./batch.js";
import { FULL } from "./buffer.js";

const UNUSUAL = ['"', "\\", "\n", "\0", "\x7f", "\x80", "é", "\u2022", "😀", "\ud800", "\udfff"];
const Strings = t.array(t.string);

const plain = (count) => Array(count).fill("0123456789".repeat(3));

/** The strings after these go into a batch, whatever was written before. */
const LEAD = plain(120);

describe("strings that share a copy", () => {
  it("have an unusual unit seen at every place, with their neighbours unchanged", () => {
    for (const unit of UNUSUAL) {
      const texts = [24, 25, 31, 40].flatMap((length) =>
        Array.from({ length }, (_, at) => ("a".repeat(at) + unit).padEnd(length, "b")),
      );
      runsFast(WRITING, Strings, [...LEAD, ...texts.flatMap((text) => [text, ...plain(9)])]);
      expect(batchesPay()).toBe(true);
    }
  });

  it("do not make one character of the halves that end one string and start the next", () => {
    runsFast(WRITING, Strings, [...LEAD, `${"a".repeat(30)}\ud83d`, `\ude00${"b".repeat(30)}`]);
  });

  it("come out in order among strings of every other length and script", () => {
    const random = new Random(3);
    const codec = t.array(
      t.object({ text: t.string, 名: t.enumOf(["é"]), rest: t.record(t.string) }),
    );
    for (let turn = 0; turn < 40; turn++) {
      const unusualStrings = random.pick([0.05, 0.15, 0.6]);
      const say = () => {
        const length = random.pick([0, 5, 23, 24, 50, LONGEST_IN_BATCH, LONGEST_IN_BATCH + 1]);
        const share = random.chance(unusualStrings) ? random.pick([0.03, 0.9]) : 0;
        const unit = () => (random.chance(share) ? random.pick(UNUSUAL) : "a");
        return Array.from({ length }, unit).join("");
      };
      const row = () => ({ text: say(), 名: "é", rest: { [say()]: say() } });
      runsFast(WRITING, codec, Array.from({ length: random.below(80) }, row));
    }
  });

  it("may grow sixfold just as the buffer fills", () => {
    const growing = Array(40).fill("\0".repeat(LONGEST_IN_BATCH));
    for (const room of [4000, 4300, 8000]) {
      const value = ["x".repeat(FULL - room), ...LEAD, ...growing];
      expect(fast("stringify", Strings, value) === JSON.stringify(value)).toBe(true);
      const bytes = fast("stringifyBytes", Strings, value) as Uint8Array;
      expect(Buffer.from(JSON.stringify(value)).equals(bytes)).toBe(true);
    }
  });

  it("are forgotten when their call fails", () => {
    for (const operation of WRITING) {
      givesUp([operation], Strings, [...LEAD, "a secret that was never sent", 1]);
      runsFast([operation], t.array(t.int), Array(3000).fill(1));
    }
  });

  it("are copied one by one while many need escapes, and together again after that", () => {
    runsFast(WRITING, Strings, Array(200).fill("a line of prose,\nand then another"));
    expect(batchesPay()).toBe(false);
    runsFast(WRITING, Strings, LEAD);
    expect(batchesPay()).toBe(true);
  });
});
