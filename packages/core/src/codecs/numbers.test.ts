import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { faults, messages } from "../testing/outcomes.js";

describe("number", () => {
  it("keeps -0 through text", () => {
    expect(t.stringify(t.number, -0)).toBe("-0");
    expect(t.parseOrThrow(t.number, "-0")).toBe(-0);
  });

  it("refuses overflow, NaN and the infinities, and never writes them as null", () => {
    expect(faults(t.parse(t.number, "1e999"))).toEqual(["range $"]);
    for (const value of [NaN, Infinity, -Infinity]) {
      expect(t.decode(t.number, value).ok).toBe(false);
      expect(() => t.stringify(t.array(t.number), [value])).toThrow(t.CodecError);
    }
  });
});

describe("int", () => {
  it.each([
    ["1.0", 1],
    ["1e2", 100],
    ["-0", 0],
    ["150e-1", 15],
    ["9007199254740991", 2 ** 53 - 1],
    ["0e-999", 0],
  ])("reads %s", (text, value) => expect(t.parseOrThrow(t.int, text)).toBe(value));

  it.each(["1.5", "1.00000000000000000001", "1e-999", "9007199254740990.9"])(
    "judges %s by its digits",
    (text) => {
      expect(messages(t.parse(t.array(t.int), `[${text}]`))).toEqual([
        `expected an integer, got the number ${text}`,
      ]);
    },
  );

  it.each(["9007199254740992", "-9007199254740993", "1e400"])("gives precision for %s", (text) => {
    expect(faults(t.parse(t.int, text))).toEqual(["precision $"]);
  });
});

describe("int64, uint64 and bigint", () => {
  it("read a bare number or a digit string exactly", () => {
    const Ids = t.array(t.int64);
    expect(t.parseOrThrow(Ids, '[9223372036854775807,"-9223372036854775808",1.2e3,7]')).toEqual([
      2n ** 63n - 1n,
      -(2n ** 63n),
      1200n,
      7n,
    ]);
  });

  it("write a bare number in text, but for bigint", () => {
    expect(t.stringify(t.uint64, 2n ** 64n - 1n)).toBe("18446744073709551615");
    expect(t.stringify(t.bigint, 5n)).toBe('"5"');
  });

  it("encode a number while it is safe, and then a string", () => {
    expect(t.encode(t.array(t.int64), [5n, 2n ** 53n])).toEqual([5, "9007199254740992"]);
  });

  it("refuse a double that may have lost digits", () => {
    expect(faults(t.decode(t.int64, 2 ** 53))).toEqual(["precision $"]);
  });

  it("hold their range in both directions", () => {
    expect(faults(t.parse(t.int64, "9223372036854775808"))).toEqual(["range $"]);
    expect(faults(() => t.encode(t.uint64, -1n))).toEqual(["range $"]);
  });

  it.each(["", " 1", "0x10", "01", "1.5", "1n"])("refuse the string %j", (wire) => {
    expect(faults(t.decode(t.bigint, wire))).toEqual(["type $"]);
  });
});

describe("decimal", () => {
  it("keeps every digit, both ways", () => {
    const text = "[19.90,1.0,-0,1E+3,0.1000000000000000055511151231257827]";
    const value = t.parseOrThrow(t.array(t.decimal), text);
    expect(value[0]).toBe("19.90");
    expect(t.stringify(t.array(t.decimal), value)).toBe(text);
    expect(t.encode(t.decimal, "19.90")).toBe("19.90");
  });

  it("takes a number from decode only if it is a safe integer", () => {
    expect(t.decodeOrThrow(t.decimal, 20)).toBe("20");
    expect(faults(t.decode(t.decimal, 19.9))).toEqual(["precision $"]);
  });

  it("writes nothing but a JSON number", () => {
    for (const value of ['1,"admin":true', "", ".5", "1.", "+1", "NaN"]) {
      expect(faults(() => t.stringify(t.decimal, value))).toEqual(["format $"]);
    }
  });
});

describe("json and unknown", () => {
  it("json keeps long digits, and writes an unsafe double so that it stays one", () => {
    const value = t.parseOrThrow(t.json, '{"id":7205759403792793601,"big":1e20}');
    expect(value).toEqual({ id: 7205759403792793601n, big: 1e20 });
    expect(t.stringify(t.json, value)).toBe('{"id":7205759403792793601,"big":1e+20}');
  });

  it("unknown gives the nearest double", () => {
    expect(t.parseOrThrow(t.unknown, "[7205759403792793601]")).toEqual([
      Number(7205759403792793601n),
    ]);
  });

  it("refuse what JSON cannot hold, with its path", () => {
    const value = { when: new Date(0), list: [undefined, NaN], absent: undefined };
    const expected = ["type $.when", "type $.list[0]", "type $.list[1]"];
    expect(faults(() => t.encode(t.unknown, value))).toEqual(expected);
    expect(faults(t.decode(t.json, value))).toEqual(expected);
  });
});

describe("coerce", () => {
  const coerce = { coerce: true };

  it("reads JSON's spellings from strings", () => {
    const Row = t.tuple([t.number, t.int, t.boolean, t.literal(3), t.enumOf([1, 2]), t.int64]);
    expect(t.decodeOrThrow(Row, ["-1.5e1", "1e2", "false", "3", "2", "1e3"], coerce)).toEqual([
      -15,
      100,
      false,
      3,
      2,
      1000n,
    ]);
  });

  it.each(["", " ", " 1", "0x1", "1,5", "Infinity", "yes", "null"])(
    "reads nothing from %j",
    (wire) => {
      for (const codec of [t.number, t.int, t.boolean, t.int64, t.nullable(t.int)]) {
        expect(faults(t.decode(codec, wire, coerce))).toEqual(["type $"]);
      }
    },
  );

  it("makes no string from a number", () => {
    expect(faults(t.decode(t.string, 1, coerce))).toEqual(["type $"]);
  });
});

describe("asString", () => {
  it("carries a number or a boolean in a string, and only there", () => {
    const Row = t.tuple([
      t.asString(t.int64),
      t.asString(t.boolean),
      t.asString(t.nullable(t.number)),
    ]);
    expect(t.stringify(Row, [2n ** 60n, true, null])).toBe('["1152921504606846976","true",null]');
    expect(faults(t.parse(Row, '[1,"yes","1"]'))).toEqual(["type $[0]", "type $[1]"]);
  });

  it("is a wrong definition over a container", () => {
    expect(() => t.asString(t.array(t.int))).toThrow(/jsonString/);
  });
});
