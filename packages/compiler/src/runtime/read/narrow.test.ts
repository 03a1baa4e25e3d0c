import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { Random } from "../../../../core/src/testing/random.js";
import { agrees, givesUp } from "../../testing/reading.js";
import { isWorthNarrowing } from "./load.js";

const FILLER = `"${"注文".repeat(2000)}"`;

/** Whether generated code reads `text` where it stands beside enough to have it narrowed. */
function readsNarrowed(codec, text, options?) {
  const whole = `{"dropped":${FILLER},"it":${text}}`;
  expect(isWorthNarrowing(whole)).toBe(true);
  return agrees(t.object({ it: codec }), whole, options);
}

describe("a narrowed text", () => {
  it("has no unit taken for the ASCII in its low byte", () => {
    for (const high of [0x01, 0x20, 0x80, 0xd8, 0xff]) {
      const units = Array.from({ length: 256 }, (_, low) => (high << 8) | low);
      expect(readsNarrowed(t.string, `"${String.fromCharCode(...units)}"`)).toBe(true);
      expect(readsNarrowed(t.int, String.fromCharCode((high << 8) | 49))).toBe(false);
    }
  });

  it("has a lone wide unit seen wherever it stands", () => {
    for (let at = 8160; at < 8220; at++) {
      // The low byte of this unit is a quote.
      const text = `"${"a".repeat(at)}\u2022${"a".repeat(at % 9)}"`;
      expect(agrees(t.string, text)).toBe(true);
      givesUp(t.string, `"${"a".repeat(at)}\u2022`);
    }
  });

  it("has its keys, strings and numbers read in any mix of scripts and escapes", () => {
    const random = new Random(2);
    const pieces = [
      "a",
      "plain words ",
      "é",
      "\x80",
      "注",
      "🎉",
      "\ud800",
      "\\n",
      "\\u00e9",
      '\\"',
    ];
    const say = () => Array.from({ length: random.below(12) }, () => random.pick(pieces)).join("");
    const codec = t.object({ 名: t.enumOf(["é", "注"]), rest: t.json, price: t.decimal });
    for (let turn = 0; turn < 200; turn++) {
      const text = `{"${say()}":"${say()}","名":"注","rest":{"${say()}":"${say()}"},"price":1.50}`;
      expect(readsNarrowed(codec, text)).toBe(true);
    }
  });

  it("is refused with a control character, a bad escape or an open string", () => {
    for (const bad of ['"注\n"', '"注\\注"', '"注\\u00注0"', '"注']) {
      expect(readsNarrowed(t.string, bad)).toBe(false);
      expect(readsNarrowed(t.object({}), `{"x":${bad}}`)).toBe(false);
    }
  });

  it("is held to maxBytes as UTF-8", () => {
    expect(agrees(t.string, FILLER, { maxBytes: 12_002 })).toBe(true);
    givesUp(t.string, FILLER, { maxBytes: 12_001 });
  });

  it("may start with a byte-order mark, but not with what its bytes look like", () => {
    expect(agrees(t.string, `\ufeff${FILLER}`)).toBe(true);
    givesUp(t.string, `\xef\xbb\xbf${FILLER}`);
  });
});
