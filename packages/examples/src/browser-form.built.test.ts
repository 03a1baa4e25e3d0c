import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { findChromium, launchChromium } from "@twoway/tools/chromium";
import * as t from "twoway";
import { contract, createHandler, form, route } from "twoway/http";
import { toNodeListener } from "twoway/node";
import { expect, it, onTestFinished } from "vitest";

const CONTROLS = `
  <input name="email" type="email"> <input name="cc" type="email" multiple value="a@b.example, c@d.example">
  <input name="hour" type="number"> <input name="grams" type="number" step="any">
  <input name="born" type="date"> <textarea name="bio" maxlength="3"></textarea>
  <input name="news" type="hidden" value="0"> <input name="news" type="checkbox" value="1" checked>
  <input name="ads" type="checkbox"> <input name="terms" type="checkbox" checked>
  <input name="plan" type="radio" value="pro"> <select name="size"><option value="">Any</option></select>
  <input name="days[]" type="hidden"> <select name="days[]" multiple><option>1</option></select>
  <input name="photos[][name]" value="pier"> <input name="photos[][rank]" type="number" value="1">
  <input name="photos[][name]" value="dune"> <input name="photos[][rank]" type="number" value="2">
  <input name="photos[][name]"> <input name="photos[][rank]" type="number">
  <input name='notes[a "b"]' value="Müller"> <input name="cv" type="file">`;

const SignUp = t.object(
  {
    email: t.optional(t.string.with(t.email())),
    cc: t.array(t.string.with(t.email())),
    hour: t.int,
    grams: t.number,
    born: t.nullable(t.string.with(t.isoDate())),
    bio: t.string.with(t.maxLength(3)),
    news: t.boolean,
    ads: t.withDefault(t.boolean, false),
    terms: t.literal(true),
    plan: t.optional(t.enumOf(["pro"])),
    size: t.optional(t.int),
    days: t.withDefault(t.array(t.int), [1]),
    photos: t.array(t.object({ name: t.string, rank: t.int })),
    notes: t.record(t.string),
    cv: t.optional(t.file),
  },
  { unknownKeys: "reject" },
);

const EXPECTED = {
  cc: ["a@b.example", "c@d.example"],
  hour: 8,
  grams: 0.5,
  born: null,
  bio: "a\nb",
  news: true,
  ads: false,
  terms: true,
  days: [],
  photos: [
    { name: "pier", rank: 1 },
    { name: "dune", rank: 2 },
  ],
  notes: { 'a "b"': "Müller" },
};

it("a form that Chromium submits reads alike as a query, URL-encoded and multipart", async (context) => {
  const browser = await launchChromium(findChromium(context));
  onTestFinished(() => browser.close());
  const responses = { 200: t.boolean };
  const api = contract({
    get: route({ method: "GET", path: "/", query: SignUp, responses }),
    post: route({ method: "POST", path: "/", body: form(SignUp), responses }),
  });
  let got: t.Infer<typeof SignUp> | undefined;
  const handler = createHandler(api, {
    get: ({ query }) => ((got = query), { status: 200, body: true }),
    post: ({ body }) => ((got = body), { status: 200, body: true }),
  });
  const server = createServer(toNodeListener(handler)).listen(0, "127.0.0.1");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const action = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

  async function submit(
    attributes: string,
    cv?: { name: string; mimeType: string; buffer: Buffer },
  ) {
    const page = await browser.newPage();
    await page.setContent(
      `<form action="${action}" accept-charset="utf-8" ${attributes}>${CONTROLS}<button>Send</button></form>`,
    );
    for (const [name, keys] of Object.entries({ hour: "08", grams: ".5", bio: "a\nbcd" }))
      await page.locator(`[name=${name}]`).pressSequentially(keys);
    if (cv) await page.setInputFiles("[name=cv]", cv);
    const [reply] = await Promise.all([page.waitForResponse(/127/), page.click("button")]);
    expect(await reply.text()).toBe("true");
    return got;
  }

  const multipart = 'method="post" enctype="multipart/form-data"';
  for (const attributes of ["", 'method="post"', multipart])
    expect(await submit(attributes)).toStrictEqual(EXPECTED);
  const upload = { name: 'my "cv" é.txt', mimeType: "text/plain", buffer: Buffer.from("a\nb") };
  const cv = (await submit(multipart, upload))?.cv;
  expect([cv?.name, cv?.type, await cv?.text()]).toEqual([upload.name, "text/plain", "a\nb"]);
});
