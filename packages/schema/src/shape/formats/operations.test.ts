import { Ajv2020 } from "ajv/dist/2020.js";
import * as t from "twoway/browser";
import { describe, expect, test } from "vitest";
import { FORMAT_RULES } from "../../../../core/src/testing/format-examples.js";
import { diff, inspect, sample, toJsonSchema } from "../../index.js";
import { fromSnapshot } from "../../snapshot/from-snapshot.js";
import { toSnapshot } from "../../snapshot/to-snapshot.js";

const text = (...rules: t.Rule<string>[]) => t.string.with(...rules);
const verdicts = (before: t.AnyCodec, after: t.AnyCodec): string[] => {
  const { backward, forward } = diff(before, after);
  return [backward, forward];
};
const WIDENED = ["compatible", "breaking"];

describe.each(FORMAT_RULES)("%s", (_, rule, texts) => {
  const codec = text(rule);

  test("has samples, and a JSON Schema that says something and takes its strings", () => {
    const samples = Array.from({ length: 10 }, (_, seed) => sample(codec, { seed }));
    const schema = toJsonSchema(codec);
    expect("format" in schema || "pattern" in schema).toBe(true);
    const pattern = new RegExp(String(schema["pattern"] ?? ""), "u");
    expect([...texts, ...samples].filter((one) => !pattern.test(one))).toEqual([]);
  });

  test("is narrower than any string, in a snapshot too", () => {
    const stored = fromSnapshot(toSnapshot(codec));
    expect(verdicts(stored, t.string)).toEqual(WIDENED);
    expect(texts.filter((one) => !t.decode(stored, one).ok)).toEqual([]);
    expect(inspect(stored).rules).toEqual(inspect(codec).rules);
  });
});

test.each<[string, t.Rule<string>, t.Rule<string>]>([
  ["uuid", t.uuid({ version: 4 }), t.uuid()],
  ["offset", t.isoTime(), t.isoTime({ offset: "optional" })],
  ["utc", t.isoDateTime({ offset: "utc" }), t.isoDateTime()],
  ["seconds", t.isoDateTime(), t.isoDateTime({ seconds: "optional" })],
  ["precision", t.isoDateTime({ precision: 3 }), t.isoDateTime()],
  ["loose", t.isoDateTime(), t.isoDateTime({ loose: true })],
  ["fractions", t.isoDuration(), t.isoDuration({ iso8601: true })],
  ["signs", t.isoDuration({ iso8601: true }), t.isoDuration({ signed: true })],
  ["protocols", t.webUrl({ protocols: ["https"] }), t.webUrl()],
  ["cidr", t.cidr({ version: 4 }), t.cidr()],
  ["a range of types", t.mimeType(["image/png"]), t.mimeType(["image/*"])],
  ["any type", t.mimeType(["text/plain"]), t.mimeType()],
  ["a prefix", t.startsWith("sk_live"), t.startsWith("sk_")],
  ["a part", t.endsWith(".png"), t.includes(".")],
  ["cuid2", t.cuid2(), t.slug()],
  ["a length", t.nanoid(), t.length(21)],
  ["an exact length", t.length(2), t.maxLength(2)],
])("diff sees that a rule was widened: %s", (_, before, after) => {
  expect(verdicts(text(before), text(after))).toEqual(WIDENED);
});

test("diff names the options, and knows what a date writes", () => {
  const [change] = diff(text(t.uuid()), text(t.uuid({ version: 7 }))).changes;
  expect(change?.message).toBe("was a UUID, is now a UUID of version 7");
  expect(verdicts(text(t.email()), text(t.webEmail()))).toEqual(["breaking", "breaking"]);
  expect(diff(t.date, text(t.isoDateTime({ offset: "utc", precision: 3 }))).backward).toBe(
    "compatible",
  );
  expect(diff(t.date, text(t.isoDateTime({ precision: 0 }))).backward).toBe("breaking");
  expect(diff(t.bytes, text(t.base64())).backward).toBe("compatible");
});

test("diff knows that uppercase can lengthen a string", () => {
  expect(diff(text(t.length(1)), text(t.uppercase(), t.length(1))).backward).toBe("breaking");
});

test("samples meet several rules at once", () => {
  const codecs = [
    text(t.startsWith("sk_"), t.endsWith("_x"), t.length(12)),
    text(t.webEmail(), t.endsWith("@acme.io")),
    text(t.webUrl(), t.startsWith("https://cdn."), t.endsWith(".png")),
    text(t.hex(), t.length(64)),
    text(t.uppercase(), t.length(2)),
  ];
  for (const codec of codecs) expect(t.is(codec, sample(codec))).toBe(true);
  expect(sample(t.bytes.with(t.length(32)))).toHaveLength(32);
});

test("JSON Schema names a format only where that is no stricter", () => {
  const keywords = (rule: t.Rule<string>) => toJsonSchema(text(rule));
  expect(keywords(t.isoDateTime({ offset: "utc" }))).toMatchObject({ format: "date-time" });
  for (const rule of [
    t.isoTime({ offset: "none" }),
    t.isoDuration({ iso8601: true }),
    t.webEmail(),
    t.webUrl(),
  ])
    expect(keywords(rule)).not.toHaveProperty("format");
  expect(keywords(t.length(3))).toMatchObject({ minLength: 3, maxLength: 3 });
  const takes = new Ajv2020().compile(keywords(t.webUrl()));
  const urls = ["HTTPS://a", " http:a", "ht\ntp://a", "javascript:1"];
  expect(urls.map((one) => takes(one))).toEqual([true, true, true, false]);
});

test("a file's types reach samples, JSON Schema and diff", () => {
  const upload = (...types: string[]) => t.object({ file: t.file.with(t.mimeType(types)) });
  expect(sample(upload("image/*")).file.type).toBe("image/example");
  expect(toJsonSchema(upload("image/png"))).toMatchObject({
    properties: { file: { contentMediaType: "image/png" } },
  });
  expect(verdicts(upload("image/png"), upload("image/*", "text/csv"))).toEqual(WIDENED);
  expect(verdicts(upload("text/plain"), t.object({ file: t.file }))).toEqual(WIDENED);
});

test("a snapshot has version 2 for a rule or an option that version 1 lacks", () => {
  const rules = [
    t.uuid(),
    t.uuid({}),
    t.isoTime({ offset: "required" }),
    t.uuid({ version: 4 }),
    t.hex(),
    t.length(1),
  ];
  expect(rules.map((rule) => toSnapshot(text(rule)).version)).toEqual([1, 1, 1, 2, 2, 2]);
});
