import * as t from "twoway/browser";
import { expect, test } from "vitest";

test("a codec gives the same ~standard each time", () => {
  const codec = t.array(t.int);
  expect(codec["~standard"]).toBe(codec["~standard"]);
  expect(codec["~standard"]).not.toBe(t.array(t.int)["~standard"]);
});

test("`with` and `~standard` work apart from their codec, as in a copy of it", () => {
  const { with: attach, "~standard": standard } = { ...t.array(t.int) };
  expect(t.is(attach(t.minLength(2)), [1])).toBe(false);
  expect(t.is(attach(t.minLength(2)), [1, 2])).toBe(true);
  expect(standard.validate([1])).toEqual({ value: [1] });
});
