import { readFileSync } from "node:fs";
import { isIPv4, isIPv6 } from "node:net";
import { dataPath, describeWithData } from "@twoway/tools/data";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fromBase64, toBase64 } from "./base64.js";
import { canonicalWire, repeatsIn } from "./canonical.js";
import { countCodePoints, hasCodePoints } from "./code-points.js";
import { canonicalNumber, compareDecimals, multiplesOf } from "./decimals.js";
import { isEmail, isHostname, isIpv4, isIpv6 } from "./network.js";
import { isUri } from "./uri.js";
import { isUuid } from "./uuid.js";
import * as t from "../index.js";

const seeded = { seed: 1, numRuns: 500 };

const RULES = {
  email: t.email,
  uuid: t.uuid,
  uri: t.uri,
  date: t.isoDate,
  time: t.isoTime,
  "date-time": t.isoDateTime,
  duration: t.isoDuration,
  ipv4: t.ipv4,
  ipv6: t.ipv6,
  hostname: t.hostname,
};

describeWithData("the format cases of the JSON Schema test suite", () => {
  it.each(Object.entries(RULES))("%s agrees, but for what xn-- labels decode to", (name, rule) => {
    const file = dataPath("json-schema/tests/draft2020-12/optional/format", `${name}.json`);
    const cases = JSON.parse(readFileSync(file, "utf8"))
      .flatMap((group) => group.tests)
      .filter(({ data }) => typeof data === "string");
    const codec = t.string.with(rule());
    const differing = cases.filter(({ data, valid }) => t.is(codec, data) !== valid);
    expect(cases.length).toBeGreaterThan(15);
    expect(differing.filter(({ data, valid }) => valid || !/^xn--/i.test(data))).toEqual([]);
  });
});

describe("formats", () => {
  it.each(Object.entries(RULES))("%s judges a string of millions of characters", (_, rule) => {
    const codec = t.string.with(rule());
    const starts = {
      "": "a.",
      P: "1",
      "a://": "%41",
      "http://": "a",
      "http://a/": "?",
      "a://[v1.": "a",
      '"': "\\a",
      "00:00:00.": "0",
    };
    for (const [start, piece] of Object.entries(starts)) {
      const result = t.decode(codec, `${start}${piece.repeat(1_000_000)} `);
      expect(result).toMatchObject({ issues: [{ code: "format" }] });
    }
  });

  it("accepts a long URI", () => {
    expect(t.is(t.string.with(t.uri()), `data:,${"%41b".repeat(2_000_000)}`)).toBe(true);
  });

  it("judges an address on the web as any other URI", () => {
    const piece = fc.constantFrom(..."a_.-:8/?#@%[ é~".split(""), "%41");
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 7 }), (rest) => {
        expect(isUri(`https://${rest}`)).toBe(isUri(`other://${rest}`));
      }),
      { ...seeded, numRuns: 3000 },
    );
  });

  it("holds an email address to the lengths of RFC 5321", () => {
    const email = t.string.with(t.email());
    expect(t.is(email, `${"a".repeat(64)}@example.com`)).toBe(true);
    expect(t.is(email, `${"a".repeat(65)}@example.com`)).toBe(false);
    expect(t.is(email, `${"a".repeat(64)}@${"b.".repeat(94)}co`)).toBe(false);
  });

  it("judges an email's domain as a host name", () => {
    const piece = fc.constantFrom("a", "Z", "7", "-", ".", "_", "\u212a", "b".repeat(31));
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 7 }), (domain) => {
        expect(isEmail(`a@${domain}`)).toBe(isHostname(domain));
      }),
      { ...seeded, numRuns: 3000 },
    );
  });

  it("takes only hexadecimal digits and hyphens in a UUID, each in its place", () => {
    const good = "123e4567-e89b-12d3-A456-426614174000";
    const units = Array.from({ length: 0x200 }, (_, code) => String.fromCharCode(code));
    for (let index = 0; index < good.length; index++) {
      const taken = units.filter((unit) =>
        isUuid(good.slice(0, index) + unit + good.slice(index + 1)),
      );
      expect(taken.join("")).toBe(good[index] === "-" ? "-" : "0123456789ABCDEFabcdef");
    }
    expect([good.slice(1), `${good}0`, `${good}\n`].filter(isUuid)).toEqual([]);
  });

  it("knows the same IP addresses as Node", () => {
    const pieces = fc.constantFrom(
      "1",
      "ab",
      "0",
      "12345",
      ":",
      ":",
      "::",
      "1:2:3",
      "1.2.3.4",
      ".",
      "256",
      "01",
    );
    const text = fc.array(pieces, { maxLength: 9 }).map((parts) => parts.join(""));
    fc.assert(
      fc.property(fc.oneof(text, fc.ipV6(), fc.ipV4Extended()), (address) => {
        expect([isIpv4(address), isIpv6(address)]).toEqual([isIPv4(address), isIPv6(address)]);
      }),
      { ...seeded, numRuns: 3000 },
    );
  });

  it("counts code points as the string's iterator does", () => {
    const text = fc.string({ unit: fc.constantFrom("a", "é", "😀", "\ud800", "\udc00") });
    fc.assert(
      fc.property(text, fc.nat(12), (value, count) => {
        expect(countCodePoints(value)).toBe([...value].length);
        expect(hasCodePoints(value, count)).toBe([...value].length >= count);
      }),
      seeded,
    );
  });

  it("reads and writes the base64 that Node does", () => {
    fc.assert(
      fc.property(fc.uint8Array({ maxLength: 40 }), (bytes) => {
        expect(toBase64(bytes)).toBe(Buffer.from(bytes).toString("base64"));
        expect(fromBase64(toBase64(bytes))).toEqual(bytes);
        expect(fromBase64(Buffer.from(bytes).toString("base64url"))).toEqual(bytes);
      }),
      seeded,
    );
  });
});

describe("decimal arithmetic", () => {
  const units = fc.oneof(fc.bigInt(-50n, 50n), fc.bigInt(-(10n ** 25n), 10n ** 25n));
  const scaled = fc.tuple(units, fc.integer({ min: -6, max: 6 }));
  const spell = ([count, power]) => `${count}e${power}`;
  const exact = ([count, power]) => count * 10n ** BigInt(power + 6);

  it("orders as integers do", () => {
    fc.assert(
      fc.property(scaled, scaled, (a, b) => {
        const order = Math.sign(Number(exact(a) - exact(b)));
        expect(Math.sign(compareDecimals(spell(a), spell(b))) + 0).toBe(order);
        expect(canonicalNumber(spell(a)) === canonicalNumber(spell(b))).toBe(order === 0);
      }),
      seeded,
    );
    expect(compareDecimals("-0.0", 0)).toBe(0);
    expect(compareDecimals("0.050", "5e-2")).toBe(0);
  });

  it("finds multiples as integers do, in digits and in doubles", () => {
    const step = fc.tuple(fc.bigInt(1n, 64n), fc.integer({ min: -6, max: 3 }));
    const small = fc.tuple(fc.bigInt(-2000n, 2000n), fc.integer({ min: -6, max: 20 }));
    fc.assert(
      fc.property(small, step, (value, by) => {
        const wanted = exact(value) % exact(by) === 0n;
        expect(multiplesOf(spell(by))(spell(value))).toBe(wanted);
        expect(multiplesOf(Number(spell(by)))(Number(spell(value)))).toBe(wanted);
      }),
      { ...seeded, numRuns: 3000 },
    );
  });
});

describe("canonical wire values", () => {
  it("ignore key order and nothing else", () => {
    expect(canonicalWire({ a: 1, b: [2n] })).toBe(canonicalWire({ b: [2], a: 1 }));
    const values = [
      1,
      "1",
      [1],
      [[1]],
      { 1: 1 },
      null,
      "null",
      [],
      {},
      ["a,", "b"],
      ["a", ",b"],
      ["a,b"],
    ];
    expect([...repeatsIn(values)]).toEqual([]);
  });

  it("tell long strings apart by any one character", () => {
    const long = (at) => `${"a".repeat(at)}b${"a".repeat(40_000 - at)}`;
    expect([...repeatsIn([long(0), long(8190), long(40_000), long(8190)])]).toEqual([[3, 1]]);
  });
});
