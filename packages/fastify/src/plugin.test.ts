import { gunzipSync, gzipSync } from "node:zlib";
import compress from "@fastify/compress";
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import formbody from "@fastify/formbody";
import Fastify, { type FastifyInstance, type FastifyServerOptions } from "fastify";
import * as t from "twoway";
import { codecs, problemOf, type CodecsOptions, type CodecTypeProvider } from "twoway/fastify";
import { form, noBody, problem } from "twoway/http";
import { expect, it } from "vitest";

const Payment = t.object({ id: t.int64, note: t.string });
const TEXT = '{"id":9007199254740993,"note":"é"}';
const WRITTEN = t.stringify(Payment, { id: 9007199254740993n, note: "é" });
const schema = Object.freeze({ body: Payment, response: Object.freeze({ 200: Payment }) });

async function makeApp(options: CodecsOptions = {}, server: FastifyServerOptions = {}) {
  const app = Fastify(server).withTypeProvider<CodecTypeProvider>();
  await app.register(codecs, options);
  return app;
}

const addEcho = (app: FastifyInstance, url = "/") =>
  void app.post(url, { schema }, ({ body }) => body);

const post = (app: FastifyInstance, payload: string | Buffer, headers = {}, url = "/") =>
  app.inject({
    method: "POST",
    url,
    payload,
    headers: { "content-type": "application/json", ...headers },
  });

it("decodes every part, and writes the reply", async () => {
  const app = await makeApp();
  const parts = {
    params: t.object({ id: t.int64 }),
    querystring: t.object({ tags: t.array(t.string) }),
    headers: t.object({ maxTries: t.rename("X-Tries", t.int) }),
  };
  let seen: unknown;
  app.post(
    "/:shop/:id",
    { schema: { ...schema, ...parts } },
    ({ params, query, headers, body }) => {
      seen = [params, query, headers.maxtries, headers.host];
      return body;
    },
  );
  const response = await post(app, TEXT, { "x-tries": "2" }, "/a%20b/9007199254740995?tags=x");
  expect(seen).toEqual([
    { shop: "a b", id: 9007199254740995n },
    { tags: ["x"] },
    2,
    "localhost:80",
  ]);
  expect(response.headers["content-type"]).toBe("application/json; charset=utf-8");
  expect(response.body).toBe(WRITTEN);
});

it("refuses with an error in Fastify's shape, which also holds problem details", async () => {
  const app = await makeApp();
  addEcho(app);
  app.post(
    "/attached",
    { schema: { body: Payment }, attachValidation: true },
    (request) => request.validationError?.validation,
  );
  await app.register(async (scope) => {
    scope.setErrorHandler((error, _request, reply) => reply.code(400).send(problemOf(error)));
    scope.post("/problem", { schema: { body: Payment, response: { "4XX": problem } } }, () => "");
  });
  const bad = '{"id":1,"note":2}';
  expect((await post(app, bad)).json()).toEqual({
    statusCode: 400,
    code: "FST_ERR_VALIDATION",
    error: "Bad Request",
    message: expect.stringMatching(/^body\/note expected a string/),
  });
  expect((await post(app, bad, {}, "/attached")).json()).toMatchObject([
    { keyword: "type", instancePath: "/note" },
  ]);
  const detailed = await post(app, bad, {}, "/problem");
  expect(detailed.headers["content-type"]).toMatch("application/problem+json");
  expect(detailed.json().issues).toMatchObject([{ in: "body", location: { column: 16 } }]);
});

it("words a refusal with the innermost schemaErrorFormatter, as for a JSON Schema", async () => {
  const formatter = (name: string) => (errors: { instancePath: string }[], part: string) =>
    Object.assign(new Error(`${name}: ${part} ${errors.map((one) => one.instancePath)}`), {
      statusCode: 422,
    });
  const app = await makeApp({}, { schemaErrorFormatter: formatter("server") });
  const jsonSchema = { type: "object", properties: { note: { type: "string" } } };
  for (const [kind, body] of Object.entries({ codec: Payment, json: jsonSchema })) {
    const options = { schema: { body } };
    await app.register(async (scope) => void scope.post(`/${kind}/server`, options, () => ""));
    await app.register(async (scope) => {
      scope.setSchemaErrorFormatter(formatter("scope"));
      scope.post(`/${kind}/scope`, options, () => "");
      const schemaErrorFormatter = formatter("route");
      scope.post(`/${kind}/route`, { ...options, schemaErrorFormatter }, () => "");
    });
  }
  for (const name of ["server", "scope", "route"]) {
    const refuse = async (kind: string) =>
      (await post(app, '{"id":1,"note":{}}', {}, `/${kind}/${name}`)).json();
    const refusal = await refuse("codec");
    expect(refusal).toMatchObject({ statusCode: 422, message: `${name}: body /note` });
    expect(refusal).toEqual(await refuse("json"));
  }
});

it("leaves JSON Schemas to Fastify, in other routes and in the same one", async () => {
  const app = await makeApp();
  const numbered = { type: "object", properties: { n: { type: "integer" } }, required: ["n"] };
  app.post("/plain", { schema: { body: numbered } }, ({ body }) => body);
  const mixed = {
    body: Payment,
    querystring: numbered,
    response: { 201: numbered, "2xx": Payment },
  };
  app.post("/mixed", { schema: mixed }, (request, reply) => {
    const { n } = request.query as { n: number };
    return reply.code(n as 201).send({ ...request.body, n });
  });
  expect((await post(app, '{"n":"1"}', {}, "/plain")).body).toBe('{"n":1}');
  expect((await post(app, '{"n":1,"__proto__":{}}', {}, "/plain")).statusCode).toBe(400);
  expect((await post(app, TEXT, {}, "/mixed")).statusCode).toBe(400);
  expect((await post(app, TEXT, {}, "/mixed?n=200")).body).toBe(WRITTEN);
  expect((await post(app, TEXT, {}, "/mixed?n=201")).body).toBe('{"n":201}');
});

it("sends no reply that does not fit, and lets the error handler answer", async () => {
  const app = await makeApp();
  app.setErrorHandler((error: Error, _request, reply) =>
    reply.code(500).send({ name: error.name }),
  );
  app.get("/", { schema: { response: { 200: t.int, 204: noBody } } }, () => 0.5);
  const response = await app.inject("/");
  expect([response.statusCode, response.json()]).toEqual([500, { name: "CodecError" }]);
});

it("writes a reply that is null or a string as JSON, and answers HEAD", async () => {
  const app = await makeApp();
  const response = { 200: t.nullable(t.string) };
  app.get("/null", { schema: { response } }, () => null);
  app.get("/text", { schema: { response } }, () => "a");
  expect((await app.inject("/null")).body).toBe("null");
  expect((await app.inject({ method: "HEAD", url: "/null" })).headers["content-length"]).toBe("4");
  // Fastify takes a string for a body that is written already.
  expect((await app.inject("/text")).headers["content-type"]).toMatch("text/plain");
});

it("works with CORS and cookies, and runs async rules after the route's own hooks", async () => {
  const app = await makeApp({ context: (request) => request.cookies.user });
  await app.register(cors, { origin: true }).register(cookie);
  const order: string[] = [];
  const Own = t.object({
    name: t.string.with(
      t.refineAsync(async (name, ctx) => (order.push("rule"), name === ctx.context), "not yours"),
    ),
  });
  app.post(
    "/",
    {
      schema: { body: Own, response: { 200: Own } },
      preValidation: async ({ body }) => void order.push(`${Buffer.isBuffer(body)}`),
      preSerialization: async () => ({ name: "hook", hidden: 1 }),
    },
    ({ body }, reply) => reply.setCookie("seen", "1").send(body),
  );
  const headers = { origin: "https://shop.example", cookie: "user=ada" };
  const good = await post(app, '{"name":"ada"}', headers);
  expect(order).toEqual(["true", "rule"]);
  expect([good.body, good.cookies[0]?.name]).toEqual(['{"name":"hook"}', "seen"]);
  const bad = await post(app, '{"name":"bob"}', headers);
  expect(bad.json().message).toBe("body/name not yours");
  for (const one of [good, bad])
    expect(one.headers["access-control-allow-origin"]).toBe(headers.origin);
});

it("works with @fastify/compress in both directions, within bodyLimit", async () => {
  const app = await makeApp({}, { bodyLimit: 100 });
  await app.register(compress, { threshold: 0 });
  addEcho(app);
  const headers = { "content-encoding": "gzip", "accept-encoding": "gzip" };
  expect(String(gunzipSync((await post(app, gzipSync(TEXT), headers)).rawPayload))).toBe(WRITTEN);
  expect((await post(app, gzipSync(TEXT.padEnd(1000)), headers)).statusCode).toBe(413);
  expect((await post(app, TEXT.padEnd(100))).statusCode).toBe(413);
});

it("checks the content type, and reads its charset", async () => {
  const app = await makeApp();
  addEcho(app);
  const as = (type: string) => post(app, Buffer.from(TEXT, "latin1"), { "content-type": type });
  expect((await as("application/json; charset=latin1")).body).toBe(WRITTEN);
  expect((await as("application/json")).statusCode).toBe(400);
  expect((await as("application/json; charset=ebcdic")).statusCode).toBe(415);
  expect((await post(app, TEXT, { "content-type": "text/plain" })).statusCode).toBe(415);
});

it("takes no body only for an optional codec", async () => {
  const app = await makeApp();
  addEcho(app);
  app.post("/optional", { schema: { body: t.optional(Payment) } }, ({ body }) => typeof body);
  expect((await app.inject({ method: "POST", url: "/" })).json().message).toMatch("got none");
  expect((await app.inject({ method: "POST", url: "/optional" })).body).toBe("undefined");
  expect((await post(app, "", {}, "/optional")).body).toBe("undefined");
});

it("reads a form from @fastify/formbody, or from a parser that leaves the stream unread", async () => {
  const app = await makeApp({}, { bodyLimit: 1000 });
  await app.register(formbody);
  app.addContentTypeParser("multipart/form-data", (_request, _payload, done) => done(null));
  app.post("/", { schema: { ...schema, body: form(Payment) } }, ({ body }) => body);
  const type = { "content-type": "application/x-www-form-urlencoded" };
  expect((await post(app, "id=9007199254740993&note=%C3%A9", type)).body).toBe(WRITTEN);
  const payload = new FormData();
  payload.set("id", "9007199254740993");
  payload.set("note", "é");
  expect((await app.inject({ method: "POST", url: "/", payload })).body).toBe(WRITTEN);
  payload.set("note", "x".repeat(1000));
  expect((await app.inject({ method: "POST", url: "/", payload })).statusCode).toBe(413);
});

it("explains that another parser has taken the bytes", async () => {
  const own = (app: FastifyInstance) =>
    app.addContentTypeParser(
      "application/json",
      { parseAs: "string" },
      async (_: unknown, text: string) => JSON.parse(text),
    );
  const earlier = Fastify();
  own(earlier);
  await expect(earlier.register(codecs).ready()).rejects.toThrow("a JSON parser of its own");

  const later = await makeApp();
  later.removeContentTypeParser("application/json");
  own(later);
  addEcho(later);
  expect((await post(later, TEXT)).json()).toMatchObject({
    statusCode: 500,
    message: expect.stringMatching("parsed before"),
  });
});

it("takes other options in an inner scope", async () => {
  const app = await makeApp({ messages: () => "outer" });
  addEcho(app);
  await app.register(async (scope) => {
    await scope.register(codecs, { messages: () => "inner" });
    addEcho(scope, "/inner");
  });
  expect((await post(app, "1")).json().message).toBe("body outer");
  expect((await post(app, "1", {}, "/inner")).json().message).toBe("body inner");
});

it("refuses a wrong definition at once", async () => {
  const app = await makeApp();
  const add = (schema: object) => () => app.post("/", { schema }, () => "");
  expect(add({ response: Payment })).toThrow("a codec for each status");
  expect(add({ response: { ok: Payment } })).toThrow("expected a status");
  expect(add({ querystring: t.int })).toThrow("expected an object codec");
  expect(add({ body: { content: { "application/json": { schema: Payment } } } })).toThrow(
    "the codec itself",
  );
});
