import { expect, it } from "vitest";
import { mayRound } from "./rounding.js";

it("is not alarmed by long floats, long integers or UUIDs", () => {
  const text =
    '[0.30000000000000004,7205759403792793601,"123e4567-e89e-4567-a456-426614174000",1e-7]';
  expect(mayRound(text)).toBe(false);
  expect(mayRound(text.replace("0.3", "3.0"))).toBe(true);
});
