import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { Random } from "../../../../core/src/testing/random.js";
import { agrees, givesUp, readerOf, readsFast, utf8 } from "../../testing/reading.js";

const Strings = t.array(t.string);
const Later = t.object({ later: t.string });

describe("strings", () => {
  it("are read in any mix of scripts and escapes, at any length and place", () => {
    const random = new Random(1);
    const pieces = [
      "a",
      "plain words ",
      "!#",
      "\x7f",
      "é",
      "Ü",
      "\u0710",
      "注文",
      "\ufffd",
      "\ufeff",
      "🎉",
      "\\n",
      '\\"',
      "\\\\",
      "\\/",
      "\\u0000",
      "\\u00E9",
      "\\ud83c",
      "\\udf89",
    ];
    for (let turn = 0; turn < 300; turn++) {
      const strings = Array.from({ length: 6 }, () => {
        const chosen = Array.from({ length: 1 + random.below(3) }, () => random.pick(pieces));
        const length = random.below(turn % 30 ? 20 : 12_000);
        return `"${Array.from({ length }, () => random.pick(chosen)).join("")}"`;
      });
      readsFast(Strings, `[${strings.join()}]`);
      readsFast(Later, `{${strings[0]}:[${strings.join()}],"later":${strings[1]}}`);
    }
  });

  it("keep a lone surrogate of a string input", () => {
    for (const text of ["\ud800", "é\udc00\ud800", "\\n\ud800\ufffd🎉", "\ud83c\\udf89"]) {
      expect(agrees(Strings, `["${text}","what follows it"]`)).toBe(true);
    }
    expect(agrees(t.literal("\ufffd"), '"\ud800"')).toBe(false);
  });

  it("are refused with a control character or a bad escape, even where they are dropped", () => {
    for (const bad of ["\n", "\0", "\x1f", "\\x41", "\\u12", "\\u12G4", "\\'", "\\"]) {
      for (const before of ["", "é", "\\t"]) {
        givesUp(t.string, `"${before}${bad}"`);
        givesUp(t.object({}), `{"x":"${before}${bad}"}`);
      }
    }
  });

  it("are refused just where the UTF-8 is broken, even where they are dropped", () => {
    const edges = [0x41, 0x80, 0x8f, 0x90, 0x9f, 0xa0, 0xbf, 0xc0];
    const strict = new TextDecoder("utf-8", { fatal: true });
    const leads = [
      0x80, 0xbf, 0xc0, 0xc1, 0xc2, 0xdc, 0xdf, 0xe0, 0xe1, 0xed, 0xef, 0xf0, 0xf3, 0xf4, 0xf5,
      0xf8, 0xff,
    ];
    for (const start of leads.flatMap((lead) => edges.map((second) => [lead, second]))) {
      for (const rest of [[], [0x80], [0xc0], [0xbf, 0xbf], [0x80, 0x41], [0x80, 0xc0]]) {
        const bytes = Uint8Array.from([...utf8('{"later":"'), ...start, ...rest, ...utf8('"}')]);
        let good = true;
        try {
          strict.decode(bytes);
        } catch {
          good = false;
        }
        expect([agrees(Later, bytes), agrees(t.object({}), bytes)]).toEqual([good, good]);
      }
    }
  });

  it("keep neither the input nor its buffer alive", () => {
    setFlagsFromString("--expose-gc");
    const collect = runInNewContext("gc");
    const held = () => {
      collect();
      collect();
      const { heapUsed, external } = process.memoryUsage();
      return heapUsed + external;
    };
    const read = readerOf(
      t.object({ all: Strings, price: t.decimal, byKey: t.map(t.string, t.int) }),
    );
    const long = "long enough to be a slice and more";
    const members = `"all":["${long}","${long}é","${long}\\n","é${long}\\n${long}","${long}\\u00e9"],"price":1234567890.1234567,"byKey":{"${long}":1}`;
    const readOnce = (turn) => read(`{${members},"x":"${String(turn).repeat(5e6)}"}`, undefined);
    const before = held();
    const kept = [1, 2, 3, 4].map(readOnce);
    expect(held() - before).toBeLessThan(4e6);
    expect(kept[3].all[0]).toBe(long);
  });
});
