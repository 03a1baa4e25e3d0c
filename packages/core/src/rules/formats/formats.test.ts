import { describe, expect, it } from "vitest";
import * as t from "../../index.js";
import { FORMAT_RULES } from "../../testing/format-examples.js";
import { issuesIn, messages } from "../../testing/outcomes.js";

const text = (...rules: t.Rule<string>[]) => t.string.with(...rules);
const part = (json: unknown): string =>
  btoa(JSON.stringify(json)).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
const token = (header: unknown, claims: unknown = { sub: "ada?>>" }, signature = "c2ln"): string =>
  `${part(header)}.${part(claims)}.${signature}`;
const V7 = "017f22e2-79b0-7cc3-98c4-dc0c0c07398f";

const CASES: [name: string, rule: t.Rule<string>, good: string[], bad: string[]][] = [
  [
    "webEmail",
    t.webEmail(),
    [
      "info@räucher.de",
      "o'brien+a@x.co.uk",
      "用户@例子.广告",
      "संपर्क@डाटामेल.भारत",
      "a@163.com",
      "a@xn--e1afmkfd.xn--p1ai",
      "A@B.COM",
      "list-a=b.org@lists.example.org",
      "a@col·legi.cat",
    ],
    [
      "ada@gmail",
      '"a b"@x.com',
      "a@[127.0.0.1]",
      "a@127.0.0.1",
      "a@x.c",
      "a@x.c0m",
      "a..b@x.com",
      ".a@x.com",
      "a.@x.com",
      "a@x..com",
      "a@-x.com",
      "a@x-.com",
      "a@x.com.",
      "a@x,com",
      "a@b@x.com",
      " a@x.com",
      "a@x.com\n",
      "a\u200b@x.com",
      "@x.com",
      `${"a".repeat(65)}@x.com`,
      `a@${"x".repeat(64)}.com`,
    ],
  ],
  [
    "webUrl",
    t.webUrl(),
    [
      "https://a.io/?filter[a]=1",
      "HTTP://localhost:3000",
      "https://räucher.de/ä b",
      "http://[::1]/",
      `https://a.io/${"é".repeat(2000)}`,
      `https://u:${"p".repeat(2000)}@a.io`,
    ],
    [
      "",
      "example.com",
      "/path",
      "https://",
      "https://a b",
      "http://a:99999",
      "javascript:alert(1)",
      " java\nscript:1",
      "ftp://a.io",
      "localhost:3000",
      `https://${"é".repeat(2000)}`,
    ],
  ],
  [
    "webUrl with protocols",
    t.webUrl({ protocols: ["Postgres:", "mailto"] }),
    ["postgres://u:p@db/x", "mailto:a@b"],
    ["https://a.io"],
  ],
  [
    "uuid 7",
    t.uuid({ version: 7 }),
    [V7, V7.toUpperCase()],
    [V7.replace("-7c", "-4c"), V7.replace("-98", "-c8"), "00000000-0000-0000-0000-000000000000"],
  ],
  [
    "the time of an HTML input",
    t.isoTime({ offset: "none", seconds: "optional" }),
    ["08:15", "08:15:30", "23:59:59.999"],
    ["8:15", "24:00", "08:60", "08:15Z", "08:15.5", "08:15:60", "08"],
  ],
  [
    "a time with no seconds",
    t.isoTime({ seconds: "none" }),
    ["08:15Z", "08:15-05:00"],
    ["08:15:00Z", "08:15", "08:15+24:00"],
  ],
  [
    "Python's isoformat",
    t.isoDateTime({ offset: "optional" }),
    ["2031-03-09T08:15:30", "2031-03-09T08:15:30.250917", "2031-03-09T08:15:30-05:00"],
    ["2031-02-29T08:15:30", "2031-03-09T08:15", "2031-03-09 08:15:30", "2031-03-09"],
  ],
  [
    "toISOString",
    t.isoDateTime({ offset: "utc", precision: 3 }),
    ["2031-03-09T08:15:30.250Z"],
    ["2031-03-09T08:15:30Z", "2031-03-09T08:15:30.2500Z", "2031-03-09T08:15:30.250+00:00"],
  ],
  [
    "whole seconds",
    t.isoDateTime({ precision: 0 }),
    ["2016-12-31T23:59:60Z"],
    ["2031-03-09T08:15:30.0Z"],
  ],
  [
    "Postgres",
    t.isoDateTime({ loose: true, offset: "optional" }),
    [
      "2031-03-09 08:15:30.25+00",
      "2031-03-09 08:15:30",
      "2031-03-09T08:15:30+0530",
      "2031-03-09 08:15:30 UTC",
    ],
    ["2031-03-09 08:15:30+5", "2031-03-09 08:15:30+25", "infinity"],
  ],
  [
    "ISO 8601 durations",
    t.isoDuration({ iso8601: true }),
    ["PT1.5S", "PT0,5H", "PT1H2S", "P1W2D", "P1Y2D", "PT0S"],
    ["P", "PT", "P1DT", "P1.5DT1H", "PT.5S", "P1S", "P1D1Y", "-P1D"],
  ],
  [
    "signed durations",
    t.isoDuration({ signed: true }),
    ["-P1D", "+PT1.5S", "PT-6H3M", "P-1Y-2M3DT-4H-5M-6S"],
    ["-P", "--P1D", "P-D"],
  ],
  [
    "base64",
    t.base64(),
    ["", "Zg==", "Zm8=", "+/+/"],
    ["Zg", "Zg=", "Z===", "====", "-_-_", "Zg==Zg==", "Zm9v\n"],
  ],
  ["URL-safe base64", t.base64({ url: true }), ["", "Zg", "Zg==", "-_8"], ["Z", "Zg=", "+/+/"]],
  ["hex", t.hex(), ["", "0", "DEADbeef"], ["0x1f", "#fff", "g", "f\n"]],
  [
    "ulid",
    t.ulid(),
    ["01ARZ3NDEKTSV4RRFFQ69G5FAV", "7zzzzzzzzzzzzzzzzzzzzzzzzz"],
    ["81ARZ3NDEKTSV4RRFFQ69G5FAV", "01ARZ3NDEKTSV4RRFFQ69G5FAU", "01ARZ3NDEKTSV4RRFFQ69G5FA"],
  ],
  [
    "nanoid",
    t.nanoid(),
    ["V1StGXR8_Z5jdHi6B-myT"],
    ["V1StGXR8_Z5jdHi6B-my", "V1StGXR8_Z5jdHi6B-my+"],
  ],
  ["cuid2", t.cuid2(), ["tz4a98xxat96iws9zmbrgj3a", "a1"], ["", "a", "1a", "Ab", "a".repeat(33)]],
  [
    "jwt",
    t.jwt(),
    [
      token({ alg: "HS256", typ: "JWT" }),
      token({ alg: "RS256", typ: "at+jwt", kid: "???>>>" }),
      token({ alg: "none" }, {}, ""),
      token({ alg: "ES256", cty: "JWT" }, "inner"),
    ],
    [
      "a.b.c",
      "..",
      token({}),
      token(null),
      token({ alg: 1 }),
      token({ alg: "HS256" }, []),
      token({ alg: "HS256" }, {}, ""),
      token({ alg: "none" }),
      `Bearer ${token({ alg: "HS256" })}`,
      `${token({ alg: "HS256" })}.a.b`,
    ],
  ],
  [
    "e164",
    t.e164(),
    ["+12025550123", "+6834002", "+123456789012345"],
    ["12025550123", "+1 202 555 0123", "+0123456789", "+123456", "+1234567890123456"],
  ],
  [
    "cidr",
    t.cidr(),
    ["0.0.0.0/0", "192.0.2.7/32", "::/0", "::ffff:192.0.2.0/128"],
    ["192.0.2.0", "192.0.2.0/33", "192.0.2.0/08", "192.0.2/24", "::/129", "::/", "::/1/1"],
  ],
  ["cidr 4", t.cidr({ version: 4 }), ["10.0.0.0/8"], ["::/0"]],
  ["cidr 6", t.cidr({ version: 6 }), ["::/0"], ["10.0.0.0/8"]],
  [
    "mac",
    t.mac(),
    ["00:00:5e:00:53:01", "00-00-5E-00-53-01", "0000.5e00.5301"],
    ["00:00-5e:00:53:01", "00:00:5e:00:53", "0:0:5e:0:53:1", "00005e005301"],
  ],
  ["slug", t.slug(), ["a", "my-first_post-2"], ["", "-a", "a-", "a--b", "a-_b", "A", "é", "a b"]],
  [
    "semver",
    t.semver(),
    ["0.0.0", "19.0.0-rc-69d4b800-20241021", "1.0.0-0a.0.x-y--+001.-", "5.9.0-dev.20250101"],
    [
      "1.0",
      "v1.0.0",
      "^1.0.0",
      "01.0.0",
      "1.0.0-",
      "1.0.0-01",
      "1.0.0-a..b",
      "1.0.0-a.",
      "1.0.0+",
      "1.0.0+.a",
      "1.0.0+a+b",
    ],
  ],
  [
    "mimeType",
    t.mimeType(),
    [
      "text/html; charset=utf-8",
      "application/vnd.api+json",
      'multipart/form-data;boundary="a;\\"b"',
      'video/mp4; codecs="avc1.4d002a, mp4a"',
      "TEXT/Plain;",
      "a/b ; c=d;e=f",
    ],
    [
      "text",
      "text/",
      "*/*",
      "image/*",
      "a/b/c",
      "a/b c=d",
      "a/b; c",
      "a/b; c=",
      "a/b; c = d",
      'a/b; c="d',
      'a/b; c="d\\"',
      "a/b; c=\\d",
      "a/b, c/d",
      'a/b; c="\r\n"',
      " a/b",
    ],
  ],
  [
    "mimeType with types",
    t.mimeType(["Image/*", "text/csv"]),
    ["image/png", "Text/CSV ; header=present"],
    ["text/csv2", "imagery/png", "image/", "text/csv; x"],
  ],
  ["startsWith", t.startsWith("a."), ["a.", "a.b"], ["ab", "A.", " a."]],
  ["endsWith", t.endsWith("😀"), ["a😀"], ["😀\n"]],
  ["includes", t.includes("@"), ["a@b", "@"], [""]],
  ["length", t.length(2), ["ab", "😀é"], ["😀", "abc"]],
];

it.each(CASES)("%s", (_, rule, good, bad) => {
  const codec = text(rule);
  expect(good.filter((one) => !t.decode(codec, one).ok)).toEqual([]);
  expect(bad.filter((one) => t.decode(codec, one).ok || t.is(codec, one))).toEqual([]);
});

it("no format overflows the stack, or takes quadratic time, on a huge string", () => {
  const repeated = ["1", "a-", ".0", ";a=b", '\\"', " "].map((unit) => unit.repeat(100_000));
  for (const [, rule, [example = ""]] of FORMAT_RULES) {
    const codec = text(rule);
    for (const start of ["", example.slice(0, example.length / 2), example]) {
      for (const middle of repeated) {
        const [issue] = issuesIn(t.decode(codec, `${start}${middle}\0`));
        expect(issue?.code ?? "format").toBe("format");
      }
    }
  }
  expect(t.is(text(t.slug()), `${"a-".repeat(5e6)}a`)).toBe(true);
  expect(t.is(text(t.base64()), "AAAA".repeat(5e6))).toBe(true);
  expect(t.is(text(t.semver()), `1.0.0-${"a.".repeat(5e6)}a`)).toBe(true);
  expect(t.is(text(t.mimeType()), `a/b;c="${"d".repeat(1e7)}"`)).toBe(true);
});

describe("options", () => {
  it("come before a message, which may also stand alone", () => {
    const rules = [
      t.uuid("No"),
      t.uuid({ version: 4 }, "No"),
      t.isoTime(() => "No"),
      t.webUrl(undefined, "No"),
      t.mimeType("No"),
    ];
    for (const rule of rules) expect(messages(t.decode(text(rule), "?"))).toEqual(["No"]);
  });

  it("are in the issue, with an example that passes", () => {
    for (const offset of ["required", "optional", "none", "utc"] as const) {
      for (const more of [
        { seconds: "none" },
        { seconds: "optional" },
        { precision: 0 },
        { precision: 1 },
        { precision: 6, seconds: "optional" },
      ] as const) {
        for (const make of [t.isoTime, t.isoDateTime]) {
          const codec = text(make({ offset, ...more }));
          const [issue] = issuesIn(t.decode(codec, "?"));
          expect(issue?.params).toMatchObject(more);
          expect(t.is(codec, issue?.params?.["example"])).toBe(true);
        }
      }
    }
  });

  it("keep only the hints that are right for them", () => {
    const hint = (options: t.IsoTimeOptions, value: string): unknown =>
      issuesIn(t.decode(text(t.isoDateTime(options)), value))[0]?.params?.["hint"];
    expect(hint({ offset: "none" }, "2031-02-31T08:15:30")).toBe("noSuchDay");
    expect(hint({ offset: "utc" }, "2031-03-09T08:15:30")).toBe("noOffset");
    expect(hint({ offset: "none", precision: 3 }, "2031-03-09T08:15:30")).toBeUndefined();
  });

  it.each<[() => unknown, string]>([
    [
      () => t.uuid({ version: "v4" } as never),
      'expected version as 1, 2, 3, 4, 5, 6, 7 or 8, got the string "v4"',
    ],
    [() => t.isoDateTime({ offset: true } as never), 'expected offset as "required", "optional"'],
    [() => t.isoDateTime({ local: true } as never), 'unknown option "local"; it takes offset,'],
    [() => t.isoTime({ precision: -1 }), "expected precision as a whole number"],
    [() => t.isoTime({ seconds: "none", precision: 0 }), "has no precision"],
    [() => t.webUrl({ protocols: ["https://"] }), 'a list such as ["https"]'],
    [() => t.webUrl({ protocols: [] }), 'a list such as ["https"]'],
    [() => t.mimeType([".png"]), "expected a list such as"],
    [() => t.mimeType("image/png"), 'in a list, as ["image/png"]'],
    [() => t.file.with(t.mimeType() as never), "a rule for strings, not for file"],
    [() => t.int.with(t.mimeType(["a/b"]) as never), "a rule for strings and files"],
    [() => t.startsWith("\ud83d"), "well-formed"],
    [() => t.includes(/a/ as never), "expected a well-formed string"],
  ])("throw where they are wrong (%#)", (make, message) => {
    expect(make).toThrow(message);
  });
});

it("length counts items, keys and bytes too", () => {
  expect(messages(t.decode(t.array(t.int).with(t.length(2)), [1]))).toEqual([
    "expected 2 items, got 1 item",
  ]);
  expect(t.is(t.bytes.with(t.length(2)), new Uint8Array(2))).toBe(true);
  expect(t.is(t.record(t.int).with(t.length(1)), { a: 1, b: 2 })).toBe(false);
});

it("uppercase tidies when decoding", () => {
  expect(t.decodeOrThrow(text(t.uppercase(), t.length(2)), "de")).toBe("DE");
});

it("mimeType judges a file by its type", () => {
  const Upload = t.object({ photo: t.file.with(t.mimeType(["image/*", "text/csv"])) });
  const send = (type: string): string[] => {
    const form = new FormData();
    form.set("photo", new File(["x"], "x", { type }));
    return messages(t.decodeForm(Upload, form));
  };
  expect([...send("image/png"), ...send("text/csv;charset=utf-8")]).toEqual([]);
  expect([...send("text/html"), ...send("")]).toEqual([
    'expected a file of type image/* or text/csv, got one of type "text/html"',
    "expected a file of type image/* or text/csv, got one with no type",
  ]);
});

it("every format goes through a query as it is, alone, in a list and beside a number", () => {
  for (const [, rule, texts] of FORMAT_RULES) {
    const Query = t.object({
      one: text(rule),
      list: t.array(text(rule)),
      either: t.union([text(rule), t.int]),
    });
    for (const one of texts) {
      const value = { one, list: [one], either: one };
      expect(t.decodeQuery(Query, t.encodeQuery(Query, value))).toEqual({ ok: true, value });
    }
  }
});
