import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { makeMatch } from "../sample/patterns.js";
import { PathRandom } from "../sample/path-random.js";
import { FORMATS } from "./formats.js";

function accepts(name: string, text: string): boolean {
  const own = (t as any)[name.replace("written ", "")];
  return t.decode(typeof own === "function" ? t.string.with(own()) : own, text).ok;
}

test.each(Object.entries(FORMATS))(
  "what is known about %s is true",
  (name, { safe, edgeCases = [], within, max = Infinity, implies = [] }) => {
    const randoms = Array.from(
      { length: 200 },
      (_, seed) => new PathRandom({ retries: new Map(), files: false }, [], seed, false),
    );
    const texts = [
      ...edgeCases,
      ...safe.flatMap((pattern) => randoms.map((random) => makeMatch(pattern, random, 5))),
    ];
    const wrong = texts.filter(
      (text) =>
        text.length <= max &&
        !(within.test(text) && [name, ...implies].every((one) => accepts(one, text))),
    );
    expect(wrong).toEqual([]);
  },
);
