import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { Random } from "../../../../core/src/testing/random.js";
import { givesUp, readerOf, readsFast } from "../../testing/reading.js";

const COUNT = 20_000;

function expectNearest(spellings: string[]) {
  const values = readerOf(t.array(t.number))(`[${spellings.join()}]`, undefined);
  expect(
    spellings.filter((spelling, index) => !Object.is(values[index], Number(spelling))),
  ).toEqual([]);
}

describe("an integer", () => {
  it("is read at every length, before whatever may follow it", () => {
    const Listed = t.tuple([t.int, t.object({ last: t.int }), t.array(t.int)]);
    for (let length = 1; length <= 15; length++) {
      for (const spelling of [
        "1".padEnd(length, "0"),
        "9".repeat(length),
        "705142839601234".slice(0, length),
      ]) {
        readsFast(Listed, `[${spelling},{"last":${spelling}},[${spelling} ,-${spelling}]]`);
        readsFast(t.int, spelling);
        givesUp(t.int, `0${spelling}`);
        for (const next of [":", "/", ".5", "e", "é", "\u0130"]) givesUp(t.int, spelling + next);
      }
    }
  });
});

describe("a number is read as the nearest double", () => {
  const random = new Random(1);
  const digits = (count) => Array.from({ length: count }, () => random.below(10)).join("");

  it("with any count of digits on either side of the point", () => {
    expectNearest(
      Array.from({ length: COUNT }, () => {
        const whole = String(BigInt(digits(random.below(random.pick([4, 20])))));
        const fraction =
          "0".repeat(random.pick([0, 0, random.below(9)])) + digits(random.below(24));
        return (
          random.pick(["", "-"]) +
          whole +
          (fraction && `.${fraction}`) +
          random.pick(["", "", "", `e-${random.below(50)}`, `E+${random.below(25)}`])
        );
      }),
    );
  });

  it("on, just under and just over the middle between two doubles", () => {
    const spellings = Array.from({ length: COUNT }, () => {
      const halves = (1n << 53n) + BigInt(digits(15)) * 2n + 1n;
      const places = 4 + random.below(140);
      const exact = String(halves * 5n ** BigInt(places));
      const kept = Math.min(exact.length, 17 + random.below(7));
      const point = exact.length - places;
      return [-1n, 0n, 1n].map((step) => {
        const near = String(BigInt(exact.slice(0, kept)) + step);
        return point > 0 ? `${near.slice(0, point)}.${near.slice(point)}` : `0.${near}e${point}`;
      });
    });
    expectNearest(spellings.flat());
  });

  it("at the ends of the range", () => {
    expectNearest([
      "5e-324",
      "2.4703282292062327e-324",
      "1.7976931348623157e308",
      "-0.0",
      "0." + "0".repeat(400) + "1",
      "9".repeat(308),
    ]);
  });
});
