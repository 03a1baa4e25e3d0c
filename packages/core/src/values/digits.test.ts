import { expect, test } from "vitest";
import { hasFraction } from "./digits.js";

test.each(["1.5", "-0.01", "1e-1", "150e-2", "1.25e1", "1.00000000000000001", "1e-999"])(
  "%s has a fraction",
  (digits) => expect(hasFraction(digits)).toBe(true),
);

test.each(["0", "-0.0", "0e-5", "12", "1.0", "1.5e1", "100e-2", "0.05E+2", "1.5e999"])(
  "%s is whole",
  (digits) => expect(hasFraction(digits)).toBe(false),
);
