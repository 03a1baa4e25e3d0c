import { Window, type HTMLFormElement, type HTMLInputElement } from "happy-dom";
import * as t from "twoway";
import { diff, sample, toJsonSchema } from "twoway/schema";
import { expect, test } from "vitest";
import { checkDigit } from "./check-digit.js";
import { colour, Colour } from "./colour.js";
import { renderForm } from "./render-form.js";

const Member = t.object(
  {
    fullName: t.describe(t.string.with(t.minLength(1)), { meta: { title: "Your name" } }),
    card: t.string.with(checkDigit(8)),
    pin: t.secret(t.string),
    age: t.optional(t.int.with(t.min(18))),
    plan: t.withDefault(t.enumOf(["free", "paid"], { wire: { paid: 2 } }), "paid"),
    topics: t.set(t.enumOf(["news", "offers"])),
    terms: t.boolean,
    theme: colour,
    contact: t.inline(t.object({ email: t.string.with(t.email()) })),
    pets: t.array(t.object({ name: t.string.with(t.minLength(1)), legs: t.int })),
    scores: t.optional(t.record(t.int)),
    get sponsor() {
      return t.optional(Member);
    },
  },
  { naming: "snake_case" },
);

const window = new Window();

function formIn(html: string): HTMLFormElement {
  window.document.body.innerHTML = html;
  return window.document.querySelector("form")!;
}

const controlIn = (form: HTMLFormElement, name: string) =>
  [...form.elements].find((one) => one.getAttribute("name") === name) as HTMLInputElement;

/** What a browser sends after a visitor has typed these values. */
function submit(form: HTMLFormElement, typed: Record<string, string>): FormData {
  for (const [name, value] of Object.entries(typed)) controlIn(form, name).value = value;
  const sent = new FormData();
  for (const [name, value] of new window.FormData(form)) sent.append(name, value as string);
  return sent;
}

test("a form that is filled in decodes with the codec that it was made from", () => {
  const form = formIn(renderForm(Member));
  controlIn(form, "terms").checked = true;
  const sent = submit(form, {
    full_name: "Ada",
    card: "12345674",
    pin: "4711",
    plan: "2",
    topics: "offers",
    theme: "#00ff7f",
    email: "ada@example.com",
    "pets[0][name]": "Rex",
    "pets[0][legs]": "4",
    scores: '{"chess":3}',
  });
  expect(t.decodeForm(Member, sent)).toEqual({
    ok: true,
    value: {
      fullName: "Ada",
      card: "12345674",
      pin: "4711",
      plan: "paid",
      topics: new Set(["offers"]),
      terms: true,
      theme: new Colour(0x00ff7f),
      contact: { email: "ada@example.com" },
      pets: [{ name: "Rex", legs: 4 }],
      scores: { chess: 3 },
    },
  });
});

test("its controls show what the codec says, of your own rule and conversion too", () => {
  const html = renderForm(Member);
  expect(html).toContain('<label>Your name<input name="full_name" required minlength="1">');
  expect(html).toContain('<input name="card" required pattern=".*(?:^[0-9]{8}$).*">');
  expect(html).toContain('<input name="age" min="18" type="number">');
  expect(html).toContain('<input name="theme" required type="color">');
  expect(html).toContain('<option value="2" selected>');
  expect(html).toContain('<textarea name="sponsor"');
});

test("after a mistake it shows the issue and what was typed, but no secret", () => {
  const sent = submit(formIn(renderForm(Member)), { card: "12345675", pin: "4711" });
  const result = t.decodeForm(Member, sent);
  const html = renderForm(Member, { sent, issues: result.ok ? [] : result.issues });
  expect(html).toContain("card: Enter 8 digits, and check them for a slip");
  expect(controlIn(formIn(html), "card").value).toBe("12345675");
  expect(html).not.toContain("4711");
});

test("text from a visitor or from a codec stays text", () => {
  const text = `"'></textarea></select><b onclick="x">&amp;`;
  const words = { description: text, meta: { title: text } };
  const Odd = t.object({
    [text]: t.describe(t.string, words),
    choice: t.enumOf([text]),
    data: t.json,
  });
  const sent = new FormData();
  for (const name of [text, "choice", "data"]) sent.append(name, text);
  const issues = [{ code: "custom", path: [text], message: text }];
  const form = formIn(renderForm(Odd, { sent, issues }));
  expect(form.querySelectorAll("b, [onclick]")).toHaveLength(0);
  expect([...submit(form, {})]).toEqual([...sent]);
  expect(form.querySelector("[role=alert]")!.textContent).toBe(`${text}: ${text}`);
  expect(form.querySelector("small")!.textContent).toBe(text);
});

test("the rule and the conversion work in JSON Schema, sample and diff", () => {
  const card = (length: number) => t.object({ card: t.string.with(checkDigit(length)), colour });
  expect(toJsonSchema(card(8))["properties"]).toMatchObject({
    card: { pattern: "^[0-9]{8}$" },
    colour: { format: "color" },
  });
  for (let seed = 0; seed < 10; seed++) expect(t.is(Member, sample(Member, { seed }))).toBe(true);
  expect(diff(card(8), card(8)).changes).toEqual([]);
  expect(diff(card(8), card(16))).toMatchObject({ backward: "breaking", forward: "breaking" });
});
