import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as t from "../index.js";
import { faults, messages } from "../testing/outcomes.js";

const anyDate = fc.date({
  min: new Date("0000-01-01T00:00:00Z"),
  max: new Date("9999-12-31T23:59:59.999Z"),
  noInvalidDate: true,
});

describe("date", () => {
  it("keeps the instant to the millisecond, where isoDateTime keeps the text", () => {
    const text = "2031-03-09T08:15:30.250917+05:30";
    expect(t.encode(t.date, t.decodeOrThrow(t.date, text))).toBe("2031-03-09T02:45:30.250Z");
    expect(t.decodeOrThrow(t.string.with(t.isoDateTime()), text)).toBe(text);
  });

  it.each(["0001-02-03t04:05:06.7z", "2032-02-29T23:59:59.99-23:59", "2000-02-29T00:00:00-00:00"])(
    "reads %s as the engine does",
    (text) => expect(t.decodeOrThrow(t.date, text)).toEqual(new Date(text.toUpperCase())),
  );

  it.each([
    ["2031-03-09 08:15:30+00", "2031-03-09T08:15:30Z"],
    ["2031-03-09 08:15:30.123456-03", "2031-03-09T11:15:30.123Z"],
    ["2031-03-09T08:15:30.000+0000", "2031-03-09T08:15:30Z"],
    ["2031-03-09 08:15:30+05:30", "2031-03-09T02:45:30Z"],
    ["2031-03-09 08:15:30 -0130", "2031-03-09T09:45:30Z"],
    ["2031-03-09 08:15:30 UTC", "2031-03-09T08:15:30Z"],
    ["2031-03-09T08:15+06:00", "2031-03-09T02:15:00Z"],
  ])("reads %s, which isoDateTime refuses", (text, instant) => {
    expect(t.decodeOrThrow(t.date, text)).toEqual(new Date(instant));
    expect(t.decode(t.string.with(t.isoDateTime()), text).ok).toBe(false);
  });

  it.each([
    ["2031-02-31T00:00:00Z", "format", "no such day"],
    ["1900-02-29T00:00:00Z", "format", "no such day"],
    ["2031-01-01T24:00:00Z", "format", "no such time"],
    ["2031-01-01T00:00:00", "format", "no offset"],
    ["2031-01-01 00:00:00", "format", "add one, such as Z"],
    ["2031-01-01T08:15", "format", "a custom codec that knows the zone"],
    ["2031-01-01T00:00:00 01:00", "format", "%2B"],
    ["2031-02-31 00:00:00+00", "format", "no such day"],
    ["2031-01-01 00:00:00+2400", "format", "no such time"],
    ["2031-01-01 00:00:00 CET", "format", "such as"],
    ["2031-01-01", "format", "string.with(isoDate())"],
    ["2016-12-31 23:59:60+00", "range", "leap second"],
    ["2016-12-31T23:59:60Z", "range", "leap second"],
    ["0000-01-01T00:00:00+01:00", "range", "0000 to 9999"],
    ["+010000-01-01T00:00:00.000Z", "range", "0000 to 9999"],
    [0, "type", "a string"],
  ])("refuses %s", (wire, code, words) => {
    expect(faults(t.decode(t.date, wire))).toEqual([`${code} $`]);
    expect(messages(t.decode(t.date, wire))[0]).toContain(words);
  });
});

describe.each(["date", "epochMillis", "epochSeconds"])("%s", (name) => {
  it("gives back every Date that it writes", () => {
    fc.assert(
      fc.property(anyDate, (date) => {
        expect(
          t.decodeOrThrow(t[name], JSON.parse(JSON.stringify(t.encode(t[name], date)))),
        ).toEqual(date);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it("writes no invalid Date, none beyond the year 9999, and nothing else", () => {
    const values = [new Date(NaN), new Date(8.64e15), "2031-01-01T00:00:00Z"];
    expect(faults(() => t.encode(t.array(t[name]), values))).toEqual([
      "type $[0]",
      "range $[1]",
      "type $[2]",
    ]);
  });
});

describe("epochSeconds", () => {
  it("cuts what is finer than a millisecond, as date does", () => {
    const times = [1.001, 1.0019, -0.0001].map((wire) =>
      t.decodeOrThrow(t.epochSeconds, wire).getTime(),
    );
    expect(times).toEqual([1001, 1001, -1]);
  });

  it("refuses today's milliseconds", () => {
    expect(faults(t.decode(t.epochSeconds, 1_930_000_000_000))).toEqual(["range $"]);
  });
});
