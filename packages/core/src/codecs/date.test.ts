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
    ["2031-02-31T00:00:00Z", "format", "no such day"],
    ["1900-02-29T00:00:00Z", "format", "no such day"],
    ["2031-01-01T24:00:00Z", "format", "no such time"],
    ["2031-01-01T00:00:00", "format", "no offset"],
    ["2031-01-01 00:00:00Z", "format", "not a space"],
    ["2031-01-01T00:00:00+0100", "format", "as +01:00"],
    ["2031-01-01T00:00:00+01", "format", "as +01:00"],
    ["2031-01-01", "format", "such as"],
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
