// A rule from `defineRule` on each speed tier. The property tests of the tiers cover a tame one.
import * as t from "twoway/browser";
import { describe, expect, test } from "vitest";
import { FAST_TIERS, fastCodeOn, on } from "../../compiler/src/testing/tiers.js";

const rule = <T>(test: (value: T) => boolean) => t.defineRule({ name: "own", test, message: "no" });

/** Its rules throw, call Twoway again, and need a default filled. */
const Row = t.object({
  before: t.string,
  text: t.string.with(rule((text: string) => JSON.parse(text) !== 0)),
  again: t.string.with(
    rule((text: string) => t.parse(Inner, t.stringify(Inner, [text, text])).ok && text !== "no"),
  ),
  page: t
    .object({ size: t.withDefault(t.int, 20) })
    .with(rule(({ size }: { size: number }) => size === 20)),
  after: t.int,
});
const Inner = t.compile(t.array(t.string));
const good = { before: "é", text: "1", again: "a longer word", page: { size: 20 }, after: 7 };

function outcomes(codec: t.Codec, value: unknown): unknown[] {
  const operations = [
    () => t.parse(codec, JSON.stringify(value)),
    () => t.decode(codec, value),
    () => t.validate(codec, value),
    () => t.is(codec, value),
    () => t.encode(codec, value),
    () => t.stringify(codec, value),
  ];
  return operations.map((run) => {
    try {
      return run();
    } catch (error) {
      return (error as t.CodecError).issues;
    }
  });
}

describe.each(FAST_TIERS)("on the tier %s", (tier) => {
  test.each([
    {},
    { text: "0" },
    { text: "{" },
    { again: "no" },
    { page: {} },
    { page: { size: 1 } },
  ])("a row with %j gives what the plain path gives", (change) => {
    const value = { ...good, ...change };
    expect(outcomes(on(tier, Row), value)).toEqual(outcomes(Row, value));
  });

  test("a good value needs no plain path", () => {
    expect(fastCodeOn(tier, Row).decode!(good, undefined)).toEqual(good);
  });
});
