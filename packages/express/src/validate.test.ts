import { once } from "node:events";
import { connect, type AddressInfo } from "node:net";
import { brotliCompressSync, deflateSync, gzipSync } from "node:zlib";
import compression from "compression";
import cookieParser from "cookie-parser";
import cors from "cors";
import express5, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import express4 from "express-4";
import * as t from "twoway";
import { reply, validate } from "twoway/express";
import { form } from "twoway/http";
import { describe, expect, it, onTestFinished, vi } from "vitest";

const Payment = t.object({ id: t.int64, note: t.string });
const TEXT = '{"id":9007199254740993,"note":"é"}';
const WRITTEN = t.stringify(Payment, { id: 9007199254740993n, note: "é" });

const showError: ErrorRequestHandler = (error, _request, response, _next) =>
  void response.status(500).send(error.message);

/** Starts the app, and gives a function that posts JSON to it. */
async function start(app: Express) {
  const server = app.use(showError).listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return (body: BodyInit | null, headers: Record<string, string> = {}, path = "/") =>
    fetch(origin + path, {
      method: "POST",
      body,
      headers: { "content-type": "application/json", ...headers },
      duplex: "half",
    } as RequestInit);
}

describe.each([
  ["5", express5],
  ["4", express4 as typeof express5],
])("Express %s", (version, express) => {
  const echo = (app: Express, options = {}) =>
    app.post("/", validate({ body: Payment }, options), (request, response) =>
      reply(response, Payment, request.body),
    );

  it("decodes parameters, the query and the body, and writes the reply", async () => {
    const All = t.object({ id: t.int64, shop: t.string, tags: t.array(t.string), body: Payment });
    const params = t.object({ id: t.int64 });
    const query = t.object({ tags: t.array(t.string) });
    const app = express().post(
      "/:shop/:id",
      validate({ params, query, body: Payment }),
      (req, res) =>
        reply(res.status(201), All, { ...(req.params as any), ...req.query, body: req.body }),
    );
    const response = await (await start(app))(TEXT, {}, "/a%20b/9007199254740995?tags=x");
    expect(response.status).toBe(201);
    expect(response.headers.get("content-type")).toBe("application/json; charset=utf-8");
    expect(t.parseOrThrow(All, await response.text())).toEqual({
      id: 9007199254740995n,
      shop: "a b",
      tags: ["x"],
      body: { id: 9007199254740993n, note: "é" },
    });
  });

  it("names the mistakes of all parts in one problem", async () => {
    const Numbered = t.object({ n: t.int });
    const app = express().post(
      "/:n",
      validate({ params: Numbered, query: Numbered, body: Numbered }),
    );
    const response = await (await start(app))('{"n":1,"n":2}', {}, "/x?n=y");
    expect(response.headers.get("content-type")).toMatch("application/problem+json");
    expect(await response.json()).toMatchObject({
      status: 400,
      issues: [{ in: "params" }, { in: "query" }, { in: "body", code: "duplicate_key" }],
    });
  });

  it("reads a wildcard as one string", async () => {
    const [path, name] = version === "5" ? ["/files/*rest", "rest"] : ["/files/*", "0"];
    const params = t.object({ path: t.rename(name, t.string) });
    const app = express().post(
      path,
      validate({ params }),
      (req, res) => void res.send(req.params.path),
    );
    expect(await (await (await start(app))(null, {}, "/files/a/b,c")).text()).toBe("a/b,c");
  });

  it("works with cors, cookie-parser and compression", async () => {
    const app = express().use(
      cors({ origin: true }),
      cookieParser(),
      compression({ threshold: 0 }),
    );
    const Own = t.string.with(
      t.refineAsync(async (name, ctx) => name === ctx.context, "not yours"),
    );
    const check = validate({ body: Own }, { context: (request) => request.cookies.user });
    app.post("/", check, (req, res) => reply(res.cookie("seen", "1"), t.string, req.body));
    const post = await start(app);
    const headers = { origin: "https://shop.example", cookie: "user=ada" };
    const good = await post('"ada"', headers);
    expect(Object.fromEntries(good.headers)).toMatchObject({
      "access-control-allow-origin": headers.origin,
      "content-encoding": expect.any(String),
      "set-cookie": "seen=1; Path=/",
    });
    expect(await good.json()).toBe("ada");
    const bad = await post('"bob"', headers);
    expect(bad.headers.get("access-control-allow-origin")).toBe(headers.origin);
    expect(await bad.json()).toMatchObject({ issues: [{ message: "not yours" }] });
  });

  it("explains that an earlier parser has taken the bytes", async () => {
    const response = await (await start(echo(express().use(express.json()))))(TEXT);
    expect([response.status, await response.text()]).toEqual([
      500,
      expect.stringMatching(/body parser/),
    ]);
  });

  it("takes bytes that an earlier parser has kept, and lets a later parser pass", async () => {
    const verify = (request: object, _: unknown, rawBody: Buffer) =>
      Object.assign(request, { rawBody });
    for (const app of [
      echo(express().use(express.json({ verify }))),
      echo(express().use(express.raw({ type: "*/*" }))),
      express()
        .use(validate({ body: Payment }), express.json())
        .post("/", (request, response) => reply(response, Payment, request.body)),
    ]) {
      const post = await start(app);
      expect(await (await post(TEXT)).text()).toBe(WRITTEN);
      expect(await (await post(gzipSync(TEXT), { "content-encoding": "gzip" })).text()).toBe(
        WRITTEN,
      );
    }
  });

  it("decompresses a body, within the limit", async () => {
    const post = await start(echo(express(), { maxBytes: 1000 }));
    const compressors = { gzip: gzipSync, deflate: deflateSync, br: brotliCompressSync };
    for (const [name, compress] of Object.entries(compressors)) {
      const headers = { "content-encoding": name };
      expect(await (await post(compress(TEXT), headers)).text()).toBe(WRITTEN);
      expect((await post(compress(TEXT.padEnd(1001)), headers)).status).toBe(413);
      expect((await post(compress(TEXT).subarray(0, 20), headers)).status).toBe(400);
    }
    expect((await post(TEXT, { "content-encoding": "constructor" })).status).toBe(415);
  });

  it("limits a body, with or without a stated length", async () => {
    const post = await start(echo(express(), { maxBytes: 100 }));
    expect((await post(TEXT.padEnd(99))).status).toBe(200);
    expect((await post(TEXT.padEnd(100))).status).toBe(413);
    expect((await post(new Blob([TEXT.padEnd(100_000)]).stream())).status).toBe(413);
  });

  it.each([
    ["while it is read", false],
    ["before it is read", true],
  ])("refuses a body that is cut off %s, even where its start is valid", async (_, waits) => {
    const [onInvalid, handler] = [vi.fn(), vi.fn()];
    const hangUp: RequestHandler = (request, _response, next) => {
      if (waits) request.once("close", next);
      else next();
      socket.destroy();
    };
    const app = express().post("/", hangUp, validate({ body: t.int }, handler, { onInvalid }));
    const server = app.listen(0, "127.0.0.1");
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const socket = connect((server.address() as AddressInfo).port, "127.0.0.1");
    socket.write(
      "POST / HTTP/1.1\r\nhost: a\r\ncontent-type: application/json\r\ncontent-length: 4\r\n\r\n12",
    );
    await vi.waitFor(() => expect(onInvalid).toHaveBeenCalledOnce(), { timeout: 20_000 });
    expect(onInvalid.mock.calls[0]?.[0]).toMatchObject({ detail: "The body was cut off." });
    expect(handler).not.toHaveBeenCalled();
  });

  it("checks the content type, and reads its charset", async () => {
    const post = await start(echo(express()));
    const as = (type: string) => post(Buffer.from(TEXT, "latin1"), { "content-type": type });
    expect(await (await as("application/vnd.shop+json; charset=latin1")).text()).toBe(WRITTEN);
    expect((await as("application/json")).status).toBe(400);
    expect((await as("application/json; charset=ebcdic")).status).toBe(415);
    expect((await as("text/plain")).status).toBe(415);
  });

  it("reads a form", async () => {
    const app = express().post("/", validate({ body: form(Payment) }), (request, response) =>
      reply(response, Payment, request.body),
    );
    const headers = { "content-type": "application/x-www-form-urlencoded" };
    const response = await (await start(app))("id=9007199254740993&note=%C3%A9", headers);
    expect(await response.text()).toBe(WRITTEN);
  });

  it("hands refusals and warnings to the options", async () => {
    const onWarnings = vi.fn();
    const check = validate(
      { body: t.object({ n: t.fallback(t.int, 0) }) },
      { onWarnings, onInvalid: (problem, _req, _res, next) => next(new Error(problem.title)) },
    );
    const post = await start(express().post("/", check, (req, res) => void res.json(req.body)));
    expect(await (await post("[]")).text()).toBe("Bad Request");
    expect(await (await post('{"n":"x"}')).json()).toEqual({ n: 0 });
    expect(onWarnings.mock.calls[0]?.[0]).toMatchObject([{ in: "body", path: ["n"] }]);
  });

  it("sends the error of an async handler, such as an invalid reply, to next", async () => {
    const handler = validate({ body: t.number }, async (req, res) => reply(res, t.int, req.body));
    const post = await start(express().post("/", handler));
    expect(await (await post("2")).text()).toBe("2");
    expect(await (await post("2.5")).text()).toMatch("expected an integer");
  });
});

it("refuses a wrong definition at once", () => {
  expect(() => validate({ bdy: Payment } as never)).toThrow('got "bdy"');
  expect(() => validate({ body: undefined } as never)).toThrow("expected a codec");
  expect(() => validate({ query: t.int })).toThrow("expected an object codec");
  expect(() => validate({}, { maxBytes: "1mb" as never })).toThrow("a number of bytes");
});
