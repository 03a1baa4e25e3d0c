import { expect, it } from "vitest";
import { replaceEach } from "./strings.js";

it("replaceEach gives what replace gives, across its batches", () => {
  const twice = (match: string) => match + match;
  for (const count of [0, 1, 2047, 2048, 2049, 5000]) {
    for (const text of ["ab".repeat(count), `x${"a".repeat(count)}y`]) {
      expect(replaceEach(text, /a/g, twice)).toBe(text.replace(/a/g, twice));
    }
  }
});
