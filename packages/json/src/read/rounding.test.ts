import fc from "fast-check";
import { expect, it } from "vitest";
import { mayHaveRounded } from "./rounding.js";

it("is not alarmed by long floats, long integers or UUIDs", () => {
  const text =
    '[0.30000000000000004,7205759403792793601,"123e4567-e89e-4567-a456-426614174000",1e-7,1.2345678901234567e-5]';
  expect(mayHaveRounded(text)).toBe(false);
  expect(mayHaveRounded(text.replace("0.3", "3.0"))).toBe(true);
});

it("sees a number that rounds to an integer wherever it stands", () => {
  for (const digits of ["4503599627370496.5", "1.00000000000000001", "1e-400", "1E-400"]) {
    for (let margin = 0; margin < 33; margin++) {
      for (const after of ["", " ".repeat(20)]) {
        expect(mayHaveRounded(" ".repeat(margin) + digits + after)).toBe(true);
      }
    }
  }
});

it("sees a lost fraction wherever the point stands, and with none", () => {
  const run = fc.tuple(fc.constantFrom("0", "9"), fc.nat(20)).map(([digit, n]) => digit.repeat(n));
  const parts = [
    fc.bigInt(1n, 2n ** 53n),
    fc.nat(15),
    run,
    fc.integer({ min: 1, max: 9 }),
  ] as const;
  let lost = 0;
  fc.assert(
    fc.property(...parts, fc.nat(40), (big, cut, run, last, point) => {
      const whole = String(big).slice(0, cut + 1);
      const digits = whole + run + last;
      const at = Math.min(point + 1, digits.length);
      const mantissa = at < digits.length ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits;
      for (const text of [`${mantissa}E${whole.length - at}`, `${whole}.${run}${last}`]) {
        if (!Number.isSafeInteger(+text)) continue;
        lost++;
        expect([mayHaveRounded(text), mayHaveRounded(`[${text}]`)], text).toEqual([true, true]);
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
  expect(lost).toBeGreaterThan(500);
});
