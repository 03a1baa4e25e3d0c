import { readdirSync } from "node:fs";
import * as t from "twoway";
import { contract, createHandler, form, noBody, route } from "twoway/http";
import { defineLocale } from "twoway/locales";
import de from "twoway/locales/de";
import en from "twoway/locales/en";
import pl from "twoway/locales/pl";
import ru from "twoway/locales/ru";
import { describe, expect, it } from "vitest";
import { LANGUAGES } from "../../tools/src/workspace.js";

const locales = await Promise.all(
  LANGUAGES.map(async (name) => (await import(`./locales/${name}.ts`)).default as t.Locale),
);

const messagesOf = (result: t.Result<unknown>): string[] =>
  (result.ok ? (result.warnings ?? []) : result.issues).map((issue) => issue.message);
const said = (codec: t.AnyField, wire: unknown, locale = en): string =>
  messagesOf(t.decode(codec, wire, { locale })).join("; ");

const Listing = t.object({
  title: t.string.with(t.trim(), t.minLength(1)),
  price: t.decimal.with(t.min(0.5)),
  stock: t.int.with(t.max(10_000)),
  size: t.enumOf(["S", "M", "L"]),
  colours: t.array(t.enumOf(["red", "blue"])).with(t.minLength(1)),
  photo: t.file.with(t.maxLength(1024)),
  contact: t.string.with(t.email()),
  terms: t.literal(true),
});

/** Sends the fields as a browser does, in a multipart body. */
async function posted(fields: Record<string, string | File>): Promise<FormData> {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  return new Response(body).formData();
}

const untouched = await posted({
  title: "",
  price: "",
  stock: "",
  size: "",
  photo: new File([], ""),
  contact: "",
});

const mistaken = await posted({
  title: "Lamp",
  price: "12,50",
  stock: "20000",
  size: "XQZ",
  colours: "red",
  photo: new File([new Uint8Array(2000)], "XQZ.png"),
  contact: "XQZ",
  terms: "on",
});

describe("a form in English", () => {
  it("asks for each control of an untouched form in its own way", () => {
    expect(messagesOf(t.decodeForm(Listing, untouched, { locale: en }))).toEqual([
      "Fill in this field",
      "Enter a number",
      "Enter a whole number",
      "Choose an option",
      "Choose at least one option",
      "Choose a file",
      "Enter an email address such as name@example.com",
      "Check this box to continue",
    ]);
  });

  it("says how to mend each mistake", () => {
    expect(messagesOf(t.decodeForm(Listing, mistaken, { locale: en }))).toEqual([
      "Use a point for decimals and no other separators, as in 1234.56",
      "Enter 10,000 or less",
      "Choose “S”, “M”, or “L”",
      "The maximum size is 1 kB",
      "Enter an email address such as name@example.com",
    ]);
  });

  it("names an empty field by its title, wherever describe stands", () => {
    const titled = <C extends t.AnyField>(codec: C, title: string): C =>
      t.describe(codec, { meta: { title } });
    const row = t.object(
      { fullName: titled(t.string.with(t.minLength(1)), "Name") },
      { naming: "snake_case" },
    );
    const Form = t.object({
      rows: t.array(row),
      price: titled(t.number, "Price").with(t.min(0)),
      terms: titled(t.literal(true), "$& {0}"),
    });
    const wire = { rows: [{ full_name: "" }], terms: false };
    expect(said(Form, wire)).toBe("Fill in “Name”; Fill in “Price”; Check “$& {0}” to continue");
  });

  it.each<[t.AnyField, unknown, string]>([
    [t.int, "1,000", "Enter a whole number, using only digits"],
    [t.int, 1.5, "Enter a whole number"],
    [t.number, "1.000.000", "Use a point for decimals and no other separators, as in 1234.56"],
    [t.secret(t.number), "1,5", "Enter a number"],
    [t.secret(t.literal("open sesame")), "x", "This value is not valid"],
    [t.literal("DELETE"), "", "Enter “DELETE”"],
    [t.union([t.number, t.literal("auto")]), true, "Enter a number"],
    [t.tagged("kind", { card: t.object({}) }), {}, "Choose an option"],
    [t.string.with(t.isoDate()), "2031-02-30", "This date does not exist"],
    [t.number.with(t.multipleOf(0.00005)), 0.00001, "Enter a multiple of 0.00005"],
    [t.uint64, "-1", "Enter a whole number from 0 to 18,446,744,073,709,551,615"],
    [t.array(t.int).with(t.minLength(1)), [], "Include at least 1 item"],
    [t.array(t.file).with(t.minLength(1)), [], "Choose a file"],
    [t.enumWithDefault(["a"], "b"), "c", "This option is not recognized, so a default is used"],
  ])("case %#", (codec, wire, message) => expect(said(codec, wire)).toBe(message));
});

describe("every language", () => {
  it("is listed for the build", () => {
    const files = readdirSync(new URL("locales", import.meta.url));
    expect(files.sort()).toEqual(LANGUAGES.map((name) => `${name}.ts`).sort());
    expect(locales.map(({ language }) => language)).toEqual(LANGUAGES);
  });

  it.each(locales)("$language has the placeholders of English in each form", (locale) => {
    const formsOf = (entry: unknown): string[] =>
      typeof entry === "string" ? [entry] : Object.values(entry as object);
    const placeholders = (text: string) => text.match(/\{\d\}/g)?.sort() ?? [];
    for (const [name, entry] of Object.entries(locale)) {
      const [english = ""] = formsOf(en[name as keyof t.Locale]);
      for (const text of formsOf(entry))
        expect(placeholders(text), name).toEqual(placeholders(english));
    }
  });

  it.each(locales)("$language tells the controls apart, and quotes no input", (locale) => {
    expect(new Set(messagesOf(t.decodeForm(Listing, untouched, { locale }))).size).toBe(8);
    const messages = messagesOf(t.decodeForm(Listing, mistaken, { locale }));
    expect(messages).toHaveLength(5);
    expect(messages.join()).not.toMatch(/XQZ|12,50|20.?000|expected|[{}]/);
  });
});

it("counts, numbers, lists and dates follow the language", () => {
  const atLeast = (count: number, locale: t.Locale) =>
    said(t.string.with(t.minLength(count)), "a", locale)
      .split(" ")
      .at(-1);
  expect([2, 5, 12, 22].map((count) => atLeast(count, pl))).toEqual([
    "znaki",
    "znaków",
    "znaków",
    "znaki",
  ]);
  expect([2, 11, 21].map((count) => atLeast(count, ru))).toEqual([
    "символов",
    "символов",
    "символа",
  ]);
  expect(said(t.number.with(t.min(1234.5)), 1, de)).toBe("Geben Sie mindestens 1.234,5 ein");
  expect(said(t.enumOf(["a", "b"]), "c", de)).toBe("Wählen Sie „a“ oder „b“");
  expect(said(t.date.with(t.min(new Date("2031-03-09"))), "2030-01-01T00:00:00Z", de)).toBe(
    "Das Datum darf nicht vor dem 9. März 2031 liegen",
  );
});

it("own messages stay, and a function sees the locale's", () => {
  const Form = t.object({
    a: t.withMessage(t.int, "Mine"),
    b: t.int.with(t.min(1, ({ message }) => `${message}!`)),
    c: t.withMessage(t.int, { missing: "Mine" }),
  });
  expect(said(Form, { b: 0, c: "x" })).toBe("Mine; Enter 1 or more!; Enter a whole number");
});

it("what a callback threw is never shown", () => {
  const throwing = t.string.with(t.refine((text) => !!new URL(text)));
  for (const codec of [
    throwing,
    t.fromStandard(throwing),
    t.fromStandard(t.fromStandard(throwing)),
  ])
    expect(said(codec, "shop")).toBe("This value is not valid");
});

it("a locale can be adjusted or defined, and anything else is refused", () => {
  const limited = t.int.with(t.max(10_000));
  expect(said(limited, 20_000, { ...en, language: "de", max: "Up to {0}" })).toBe("Up to 10.000");
  expect(said(limited, 20_000, defineLocale({ ...de, max: "Bis {0}" }))).toBe("Bis 10.000");
  expect(() => said(limited, 20_000, "de" as never)).toThrow("locale: expected");
  expect(() => defineLocale({} as never)).toThrow("defineLocale: expected");
});

it("every kind of operation takes it", async () => {
  const Count = t.object({ n: t.int });
  const bound = t.withOptions({ locale: en });
  const wrong = { n: "x" } as never;
  const expected = { issues: [{ message: "Enter a whole number" }] };
  expect(bound.parse(Count, '{"n":"x"}')).toMatchObject(expected);
  expect(bound.parse(t.compile(Count), '{"n":"x"}')).toMatchObject(expected);
  expect(bound.decodeQuery(Count, "n=x")).toMatchObject(expected);
  expect(bound.decodeEnv(Count, wrong)).toMatchObject(expected);
  expect(bound.validate(Count, wrong)).toMatchObject(expected);
  expect(await bound.decoder(Count)["~standard"].validate(wrong)).toMatchObject(expected);
  expect(await bound.validator(Count)["~standard"].validate(wrong)).toMatchObject(expected);
  expect(() => bound.stringify(Count, wrong)).toThrow("Enter a whole number");
  expect(messagesOf(bound.parse(Count, "{"))).toEqual(["The data could not be read"]);
});

it("a handler words its refusals in the request's language", async () => {
  const link = t.string.with(t.refine((text) => !!new URL(text)));
  const api = contract({
    json: route({
      method: "POST",
      path: "/json",
      body: t.object({ link }),
      responses: { 204: noBody },
    }),
    form: route({
      method: "POST",
      path: "/form",
      body: form(t.object({ n: t.int })),
      responses: { 204: noBody },
    }),
  });
  const done = () => ({ status: 204 as const });
  const handler = createHandler(
    api,
    { json: done, form: done },
    {
      locale: ({ request }) => (request.headers.get("accept-language") === "de" ? de : en),
    },
  );
  async function refusal(path: string, body: string, language: string): Promise<string> {
    const type = path === "json" ? "application/json" : "application/x-www-form-urlencoded";
    const headers = { "accept-language": language, "content-type": type };
    const reply = await handler(
      new Request(`http://shop.test/${path}`, { method: "POST", body, headers }),
    );
    return (await reply.json()).issues[0].message;
  }
  expect(await refusal("form", "n=", "en")).toBe(en.integer);
  expect(await refusal("form", "n=", "de")).toBe(de.integer);
  expect(await refusal("form", "n=%", "de")).toBe(de.unreadable);
  expect(await refusal("json", "{/**/}", "de")).toBe(de.unreadable);
  expect(await refusal("json", '{"link":"shop"}', "de")).toBe(de.invalid);
});

it("does not group the digits of a year", () => {
  expect(said(t.int.with(t.min(1900)), 1800)).toBe("Enter 1900 or more");
  expect(said(t.bigint.with(t.min(1900n)), "1800", de)).toBe("Geben Sie mindestens 1900 ein");
});

it("asks for a number where a field may be a number or blank", () => {
  const Price = t.object({ price: t.union([t.number, t.literal("")]) });
  expect(said(Price, { price: "cheap" })).toBe("Enter a number");
  expect(said(Price, { price: "12,50" })).toMatch(/^Use a point/);
  expect(said(t.firstOf([t.literal(""), t.int]), "many")).toBe("Enter a whole number");
});

it("takes NaN for a number input that was left empty", () => {
  expect(said(t.describe(t.number, { meta: { title: "Price" } }), NaN)).toBe("Fill in “Price”");
});
