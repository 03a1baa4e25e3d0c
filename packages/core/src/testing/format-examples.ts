// Each format, with strings that have it.
import * as t from "../index.js";
import type { FormatName } from "../issues/params.js";

export const FORMAT_EXAMPLES: Record<FormatName, readonly string[]> = {
  email: ["ada@example.com", '"a b"@[127.0.0.1]'],
  uuid: ["2eb8aa08-AA98-11ea-b4aa-73b441d16380"],
  uri: ["https://example.com/a?b=%20#c", "urn:x:y"],
  isoDate: ["2032-02-29"],
  isoTime: ["08:15:30.25+05:30"],
  isoDateTime: ["2031-03-09T08:15:30.250917+05:30"],
  isoDuration: ["P1DT12H"],
  ipv4: ["192.0.2.1"],
  ipv6: ["2001:db8::7"],
  hostname: ["example.com"],
  webEmail: ["info@räucher.de", "o'brien+x@mail.example.org"],
  webUrl: ["https://example.com/é?filter[a]=1,2", "HTTP://localhost:3000"],
  cidr: ["192.0.2.0/24", "2001:db8::/32"],
  mac: ["00:00:5e:00:53:01"],
  base64: ["+/8=", "1234"],
  hex: ["00ff", "012"],
  ulid: ["01ARZ3NDEKTSV4RRFFQ69G5FAV"],
  nanoid: ["V1StGXR8_Z5jdHi6B-myT"],
  cuid2: ["tz4a98xxat96iws9zmbrgj3a"],
  jwt: ["eyJhbGciOiJIUzI1NiJ9.e30.c2ln"],
  e164: ["+12025550123"],
  slug: ["my-first-post", "404"],
  semver: ["1.4.0-beta.2+build.07"],
  mimeType: ['text/plain; note="a, b"'],
};

type Example = readonly [source: string, rule: t.Rule<string | null>, texts: readonly string[]];

/** Every rule that checks a string's text: each format by default, and then with options. */
export const FORMAT_RULES: readonly Example[] = [
  ...Object.entries(FORMAT_EXAMPLES).map(([name, texts]): Example => [
    name,
    t[name as FormatName](),
    texts,
  ]),
  ["uuid 7", t.uuid({ version: 7 }), ["017F22E2-79B0-7CC3-98C4-DC0C0C07398F"]],
  ["webUrl mailto, wss", t.webUrl({ protocols: ["mailto", "wss"] }), ["mailto:a@b", "wss://a/"]],
  ["isoTime local", t.isoTime({ offset: "none", seconds: "optional" }), ["08:15", "08:15:30.2"]],
  [
    "isoDateTime utc 3",
    t.isoDateTime({ offset: "utc", precision: 3 }),
    ["2031-03-09T08:15:30.250Z"],
  ],
  ["isoDateTime loose", t.isoDateTime({ loose: true }), ["2031-03-09 08:15:30+00"]],
  ["isoDuration signed", t.isoDuration({ signed: true }), ["-PT1H0,5S"]],
  ["cidr 6", t.cidr({ version: 6 }), ["::/0"]],
  ["base64 url", t.base64({ url: true }), ["-_8"]],
  ["nanoid 4", t.nanoid({ length: 4 }), ["a-_1"]],
  ["mimeType image/*", t.mimeType(["image/*", "text/csv"]), ["image/svg+xml", "TEXT/csv;a=b"]],
  ["startsWith", t.startsWith("a.("), ["a.(", "a.(\n"]],
  ["endsWith", t.endsWith("😀$"), ["x😀$"]],
  ["includes", t.includes("-/"), ["a-/b"]],
];
