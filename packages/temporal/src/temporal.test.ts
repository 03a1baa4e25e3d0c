import { Temporal as Reference } from "@js-temporal/polyfill";
import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import * as t from "twoway/browser";
import en from "twoway/locales/en";
import { diff, sample, toJsonSchema } from "twoway/schema";
import * as temporal from "twoway/temporal";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { FAST_TIERS, on } from "../../compiler/src/testing/tiers.js";
import { fromSnapshot } from "../../schema/src/snapshot/from-snapshot.js";
import { toSnapshot } from "../../schema/src/snapshot/to-snapshot.js";
import { EXPECTED, outcomes } from "./testing/cases.js";

const { duration, instant, plainDate, plainDateTime, plainTime, zonedDateTime } = temporal;

beforeEach(() => void vi.stubGlobal("Temporal", Temporal));
afterEach(() => void vi.unstubAllGlobals());

describe.each([
  ["temporal-polyfill", Temporal],
  ["@js-temporal/polyfill", Reference],
])("with %s", (_, polyfill) => {
  beforeEach(() => void vi.stubGlobal("Temporal", polyfill));

  it("reads, writes and refuses each case", () => {
    expect(outcomes()).toEqual(EXPECTED);
  });

  it.each(FAST_TIERS)("does the same on the tier %s", (tier) => {
    expect(outcomes((codec) => on(tier, codec))).toEqual(EXPECTED);
  });
});

it("reads back what it writes, to the nanosecond and with the zone", () => {
  const zones = ["UTC", "+00:00", "-03:30", "Europe/Berlin", "Africa/Monrovia", "Pacific/Apia"];
  const nanoseconds = fc.bigInt(-(6n * 10n ** 19n), 25n * 10n ** 19n);
  fc.assert(
    fc.property(nanoseconds, fc.constantFrom(...zones), (time, zone) => {
      const zoned = new Temporal.ZonedDateTime(time, zone);
      const pairs = [
        [zonedDateTime, zoned],
        [instant, zoned.toInstant()],
        [plainDateTime, zoned.toPlainDateTime()],
        [plainDate, zoned.toPlainDate()],
        [plainTime, zoned.toPlainTime()],
      ];
      for (const [codec, value] of pairs)
        expect(t.parseOrThrow(codec, t.stringify(codec, value)).equals(value)).toBe(true);
      const length = zoned.toInstant().since(new Temporal.Instant(0n));
      const back = t.parseOrThrow(duration, t.stringify(duration, length));
      expect(Temporal.Duration.compare(back, length)).toBe(0);
    }),
    { seed: 1, numRuns: 150 },
  );
});

it("refuses to write what RFC 3339 cannot spell, and other types", () => {
  const day = Temporal.PlainDate.from("2031-03-09");
  expect(() => t.encode(plainDate, day.withCalendar("gregory"))).toThrow("the calendar gregory");
  expect(() => t.encode(plainDate, day.with({ year: 10_000 }))).toThrow("years 0000 to 9999");
  expect(() => t.encode(plainDate, day.toPlainDateTime())).toThrow("expected a Temporal.PlainDate");
  expect(() => t.encode(instant, new Date())).toThrow("expected a Temporal.Instant");
});

it("takes typed values in decode and clean, also from another polyfill", () => {
  const zoned = Reference.ZonedDateTime.from("2031-03-09T08:15[Asia/Tokyo]");
  const bounded = zonedDateTime.with(t.min(zoned));
  expect(t.decodeOrThrow(bounded, zoned)).toBeInstanceOf(Temporal.ZonedDateTime);
  expect(String(t.cleanOrThrow(bounded, zoned))).toBe(String(zoned));
  expect(t.is(bounded, zoned.subtract({ nanoseconds: 1 }))).toBe(false);
});

it("holds a duration to a bound only where that is so on every day", () => {
  const passes = (rule, days) =>
    t.decode(duration.with(rule(Temporal.Duration.from({ days }))), "P1M").ok;
  expect([28, 30, 32].map((days) => passes(t.min, days))).toEqual([true, false, false]);
  expect([27, 30, 31].map((days) => passes(t.max, days))).toEqual([false, false, true]);
  expect(t.decode(duration.with(t.max(Temporal.Duration.from("P1D"))), "PT25H").ok).toBe(false);
});

it("compares a duration that is longer than Temporal's calendar", () => {
  const day = Temporal.Duration.from("P1D");
  for (const text of ["P4000000000Y", "P999999999W", "P1MT9007199254740991S"]) {
    expect(t.decode(duration.with(t.min(day)), text).ok).toBe(true);
    expect(t.decode(duration.with(t.max(day)), text).issues).toMatchObject([{ code: "range" }]);
    expect(t.decode(duration.with(t.max(day)), `-${text}`).ok).toBe(true);
  }
});

it("has a sample within narrow bounds", () => {
  const [first, last] = ["2131-01-01", "2131-01-05"].map((day) => Temporal.PlainDate.from(day));
  const Day = plainDate.with(t.min(first), t.max(last));
  expect(String(sample(Day))).toMatch(/^2131-01-0[1-5]$/);
});

it("tells values apart in unique, and in a union", () => {
  const days = t.array(plainDate).with(t.unique());
  expect(t.decode(days, ["2031-03-09", "2031-03-10"]).ok).toBe(true);
  expect(t.decode(days, ["2031-03-09", "2031-03-09"]).ok).toBe(false);
  const oneWay = t.array(t.transform(plainDate, (day) => day.add({ days: 1 }))).with(t.unique());
  expect(t.decode(oneWay, ["2031-03-09", "2031-03-10"]).ok).toBe(true);
  expect(t.decode(oneWay, ["2031-03-09", "2031-03-09"]).ok).toBe(false);
  const when = t.array(t.union([plainDate, instant]));
  const wire = ["2031-03-09T08:15:30Z", "2031-03-09"];
  expect(t.encode(when, t.decodeOrThrow(when, wire))).toEqual(wire);
});

it("words its issues for people", () => {
  const from = plainDate.with(t.min(Temporal.PlainDate.from("2031-03-09")));
  const messageFor = (codec, text) => t.decode(codec, text, { locale: en }).issues[0].message;
  expect(messageFor(from, "2030-01-01")).toBe("Enter a date no earlier than March 9, 2031");
  expect(messageFor(zonedDateTime, "2031-03-30T02:30[Europe/Berlin]")).toBe(
    "This time does not exist",
  );
});

it.each(Object.entries(temporal))("%s has samples and a snapshot", (_, codec) => {
  for (let seed = 0; seed < 10; seed++) expect(t.is(codec, sample(codec, { seed }))).toBe(true);
  const stored = JSON.parse(JSON.stringify(toSnapshot(codec)));
  expect(diff(fromSnapshot(stored), codec)).toMatchObject({
    backward: "compatible",
    forward: "compatible",
  });
});

it("shows in JSON Schema and diff", () => {
  expect(toJsonSchema(instant)).toMatchObject({ type: "string", format: "date-time" });
  expect(toJsonSchema(plainDate)).toMatchObject({ type: "string", format: "date" });
  expect(diff(plainDate, instant).backward).toBe("breaking");
});

it("says so where there is no Temporal, whatever would absorb an issue", () => {
  vi.stubGlobal("Temporal", undefined);
  const codec = t.union([plainDate, t.string]);
  for (const each of [codec, ...FAST_TIERS.map((tier) => on(tier, codec))])
    expect(() => t.parse(each, '"2031-03-09"')).toThrow("needs the global Temporal");
});
