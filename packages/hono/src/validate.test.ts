import type { Context, Hono as App, MiddlewareHandler } from "hono";
import * as t from "twoway";
import { reply, validate } from "twoway/hono";
import de from "twoway/locales/de";
import { describe, expect, it } from "vitest";

const Payment = t.object({ id: t.int64, note: t.string });
const TEXT = '{"id":9007199254740993,"note":"é"}';
const WRITTEN = t.stringify(Payment, { id: 9007199254740993n, note: "é" });

const post = (app: Pick<App, "request">, body: BodyInit, headers = {}, path = "/") =>
  app.request(path, {
    method: "POST",
    body,
    headers: { "content-type": "application/json", ...headers },
  });

describe.each([
  ["4", "hono"],
  ["5", "hono-5"],
])("Hono %s", async (_, name) => {
  const { Hono } = await import(name);
  const { bodyLimit } = await import(`${name}/body-limit`);
  const { getCookie, setCookie } = await import(`${name}/cookie`);
  const { cors } = await import(`${name}/cors`);
  const { testClient } = await import(`${name}/testing`);

  const echo = (...before: MiddlewareHandler[]) =>
    before
      .reduce((app, middleware) => app.use(middleware), new Hono())
      .onError((error, c) => c.text(error.message, 500))
      .post("/", validate({ json: Payment }, { maxBytes: 100 }), (c) =>
        reply(c, Payment, c.req.valid("json")),
      );

  it("decodes every part, as Hono's own client sends them", async () => {
    const codecs = {
      param: t.object({ id: t.int64 }),
      query: t.object({ tags: t.array(t.string) }),
      header: t.object({ tries: t.rename("X-Tries", t.int) }),
      json: t.object({ at: t.date }),
    };
    let seen: unknown;
    const app = new Hono().put("/:id", validate(codecs), (c) => {
      seen = [c.req.valid("param"), c.req.valid("query"), c.req.valid("header")];
      return reply(c, codecs.json, c.req.valid("json"), 201);
    });
    const json = { at: "1970-01-01T00:00:00.000Z" };
    const response = await testClient(app)[":id"].$put({
      param: { id: "9007199254740993" },
      query: { tags: ["x"] },
      header: { "X-Tries": "2" },
      json,
    });
    expect(seen).toEqual([{ id: 9007199254740993n }, { tags: ["x"] }, { tries: 2 }]);
    expect([response.status, await response.json()]).toEqual([201, json]);
  });

  it("names the mistakes of all parts in one problem, and repeats no secret", async () => {
    const Numbered = t.object({ n: t.secret(t.int) });
    const app = new Hono().post(
      "/:n",
      validate({ param: Numbered, query: Numbered, json: Numbered }),
    );
    const response = await post(app, '{"n":"hunter2"}', {}, "/x?n=%ff");
    expect(response.headers.get("content-type")).toBe("application/problem+json");
    const text = await response.text();
    expect(JSON.parse(text).issues).toMatchObject([
      { in: "params" },
      { in: "query" },
      { in: "body" },
    ]);
    expect(text).not.toMatch("hunter2");
  });

  it("works with the CORS and cookie helpers, and with async rules", async () => {
    const Own = t.string.with(
      t.refineAsync(async (name, ctx) => name === ctx.context, "not yours"),
    );
    const check = validate({ json: Own }, { context: (c) => getCookie(c, "user") });
    const app = new Hono().use(cors()).post("/", check, (c) => {
      setCookie(c, "seen", "1");
      c.status(202);
      return reply(c, t.string, c.req.valid("json"));
    });
    const good = await post(app, '"ada"', { cookie: "user=ada" });
    const bad = await post(app, '"bob"', { cookie: "user=ada" });
    expect([good.status, good.headers.get("set-cookie")]).toEqual([202, "seen=1; Path=/"]);
    expect(await bad.json()).toMatchObject({ issues: [{ message: "not yours" }] });
    for (const { headers } of [good, bad])
      expect(headers.get("access-control-allow-origin")).toBe("*");
  });

  it.each(["json", "text", "arrayBuffer", "blob"] as const)(
    "keeps every digit after middleware has called c.req.%s()",
    async (method) => {
      const app = echo(async (c, next) => c.req[method]().then(next));
      expect(await (await post(app, TEXT)).text()).toBe(WRITTEN);
      expect((await post(app, Buffer.from(TEXT, "latin1"))).status).toBe(400);
      expect((await post(app, TEXT.padEnd(100))).status).toBe(413);
    },
  );

  it("explains that middleware has taken the bytes from the raw request", async () => {
    const app = echo(async (c, next) => c.req.raw.json().then(next));
    for (const headers of [{}, { "content-length": "35" }]) {
      expect(await (await post(app, TEXT, headers)).text()).toMatch("was read before");
    }
  });

  it("leaves the body for later readers", async () => {
    const app = new Hono().post("/", validate({ json: Payment }), async (c) =>
      c.text(await c.req.text()),
    );
    for (const headers of [{}, { "content-length": "35" }]) {
      expect(await (await post(app, TEXT, headers)).text()).toBe(TEXT);
    }
  });

  it("limits a body, whatever length is stated, and works behind bodyLimit", async () => {
    for (const headers of [{}, { "content-length": "101" }, { "content-length": "5" }]) {
      expect((await post(echo(), TEXT.padEnd(100), headers)).status).toBe(413);
    }
    expect(await (await post(echo(bodyLimit({ maxSize: 50 })), TEXT)).text()).toBe(WRITTEN);
  });

  it("checks the content type and encoding, and reads the charset", async () => {
    const latin1 = { "content-type": "application/json; charset=latin1" };
    expect(await (await post(echo(), Buffer.from(TEXT, "latin1"), latin1)).text()).toBe(WRITTEN);
    expect((await post(echo(), TEXT, { "content-type": "text/plain" })).status).toBe(415);
    expect((await post(echo(), TEXT, { "content-encoding": "gzip" })).status).toBe(415);
  });

  it("reads a form with a file", async () => {
    const app = new Hono().post(
      "/",
      validate({ form: t.object({ n: t.int, file: t.file }) }),
      async (c) => {
        const { n, file } = c.req.valid("form");
        return c.text((await file.text()).repeat(n));
      },
    );
    const response = await testClient(app).index.$post({
      form: { n: "2", file: new File(["ab"], "a") },
    });
    expect(await response.text()).toBe("abab");
  });

  it("words issues in the request's locale", async () => {
    const locale = (c: Context) => (c.req.header("accept-language") === "de" ? de : undefined);
    const app = new Hono().post("/", validate({ json: t.int }, { locale }));
    const { issues } = await (await post(app, "true", { "accept-language": "de" })).json();
    expect(t.parse(t.int, "true", { locale: de })).toMatchObject({
      issues: [{ message: issues[0].message }],
    });
  });

  it("lets onInvalid answer", async () => {
    const check = validate(
      { json: Payment },
      { onInvalid: ({ issues }, c) => c.json(issues.length, 422) },
    );
    const response = await post(new Hono().post("/", check), "{}");
    expect([response.status, await response.json()]).toEqual([422, 2]);
  });

  it("refuses a wrong definition at once", () => {
    expect(() => validate({ body: Payment } as never)).toThrow("param, query, header, json, form");
    expect(() => validate({ json: Payment, form: Payment })).toThrow("a second body codec");
  });
});
