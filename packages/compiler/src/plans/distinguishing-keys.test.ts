import * as t from "twoway/browser";
import { describe, expect, it } from "vitest";
import { Random } from "../../../core/src/testing/random.js";
import { agrees, givesUp, readerSource, readsFast } from "../testing/reading.js";

describe("a union of objects with no tag", () => {
  it("is read by the one member that has its required keys, or else by the one that drops least", () => {
    const codec = t.union([
      t.object({ id: t.int, mail: t.string }),
      t.object({ id: t.int, phone: t.string }),
      t.object({ id: t.int, phone: t.string, área: t.int }),
    ]);
    expect(readerSource(codec)).toContain("memberByKeys");
    readsFast(codec, '{"x":"é","mail":"é","id":1}');
    readsFast(codec, '{ "id": 1, "ph\\u006fne": "1", "x": { "mail": "a" } }');
    readsFast(codec, '{"id":1,"phone":"1","área":2,"mail":"a"}');
    givesUp(codec, '{"id":1}');
    givesUp(codec, '{"id":1,"mail":"a","mail":"b"}');
  });

  it("is ended by a limit that a losing member meets", () => {
    const codec = t.union([t.object({ big: t.bigint, a: t.int }), t.object({ b: t.int })]);
    givesUp(codec, '{"big":"123456","b":1}', { maxDigits: 3 });
    readsFast(codec, '{"b":1}', { maxDigits: 3 });
  });

  it("agrees with the plain path for any sets of keys", () => {
    const random = new Random(3);
    const kinds = [
      t.int,
      t.string,
      t.optional(t.int),
      t.withDefault(t.int, 0),
      t.bigint,
      t.json,
      t.fallback(t.int, 0),
    ];
    const some = (values) =>
      Object.fromEntries(
        [..."abcde"].filter(() => random.below(2)).map((key) => [key, random.pick(values)]),
      );
    let read = 0;
    for (let turn = 0; turn < 150; turn++) {
      const member = () => t.object(some(turn % 4 ? kinds.slice(0, 6) : kinds));
      const codec = t.union([member(), member(), member()]);
      for (let text = 0; text < 20; text++)
        read += +agrees(codec, JSON.stringify(some([1, 1, 1, "a", "12345"])), { maxDigits: 3 });
    }
    expect(read).toBeGreaterThan(200);
  });
});
