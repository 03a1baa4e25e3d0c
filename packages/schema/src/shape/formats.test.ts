import * as t from "twoway/browser";
import { expect, test } from "vitest";
import { makeMatch } from "../sample/patterns.js";
import { Spot } from "../sample/spot.js";
import { FORMATS } from "./formats.js";

function accepts(name: string, text: string): boolean {
  const own = (t as any)[name.replace("written ", "")];
  return t.decode(typeof own === "function" ? t.string.with(own()) : own, text).ok;
}

test.each(Object.entries(FORMATS))(
  "what is known about %s is true",
  (name, { safe, odd = [], within, max = Infinity, implies = [] }) => {
    const spots = Array.from(
      { length: 200 },
      (_, seed) => new Spot({ retries: new Map(), files: false }, [], seed, false),
    );
    const texts = [
      ...odd,
      ...safe.flatMap((pattern) => spots.map((spot) => makeMatch(pattern, spot, 5))),
    ];
    const wrong = texts.filter(
      (text) =>
        text.length <= max &&
        !(within.test(text) && [name, ...implies].every((one) => accepts(one, text))),
    );
    expect(wrong).toEqual([]);
  },
);
