import { describe, expect, it } from "vitest";
import * as s from "./shape.js";
import { copier, parseKeepingDigits, sameData, withLateMistake } from "./values.js";

describe("the right answers", () => {
  it("keep the digits of unsafe integers, and touch nothing else", () => {
    const text = String.raw`[9007199254740993, 7, 0.12345678901234567, "\" 9007199254740993"]`;
    expect(parseKeepingDigits(text)).toEqual(["9007199254740993", ...JSON.parse(text).slice(1)]);
  });

  it("are copied whole, dates and bigints too", () => {
    const value = { list: [{ id: 7n, at: new Date(5), none: null }] };
    const copy = copier(value)();
    expect(copy).toStrictEqual(value);
    expect(copy.list[0].at).not.toBe(value.list[0].at);
  });

  it.each([
    [{ a: 1 }, { a: 1, b: 2 }],
    [[1], [1, 2]],
    [[], {}],
    [{ a: null }, {}],
    [new Date(1), new Date(2)],
    [{ a: [0] }, { a: [-0] }],
    [1n, 1],
  ])("tell %o from %o", (a, b) => {
    expect([sameData(a, b), sameData(b, a)]).toEqual([false, false]);
    expect(sameData(a, structuredClone(a))).toBe(true);
  });

  it("put a mistake in the last declared value that is there", () => {
    const shape = s.array(s.object({ id: s.int, note: s.optional(s.string) }));
    expect(withLateMistake(shape, '[{"id":1,"note":"a"},{"id":2,"other":3}]')).toEqual({
      text: '[{"id":1,"note":"a"},{"id":true,"other":3}]',
      path: [1, "id"],
    });
  });
});
