import { gzipSync } from "node:zlib";
import compress from "@fastify/compress";
import cookie from "@fastify/cookie";
import cors from "@fastify/cors";
import swagger from "@fastify/swagger";
import Fastify, { type FastifyReply, type FastifyRequest } from "fastify";
import * as t from "twoway";
import { codecs, contractRoutes, swaggerTransform } from "twoway/fastify";
import { contract, createClient, createHandler, events, noBody, route } from "twoway/http";
import { expect, it, onTestFinished } from "vitest";

const Payment = t.describe(t.object({ id: t.int64 }), { name: "Payment" });
const TEXT = '{"id":9007199254740993}';
const responses = { 200: t.string };

const api = contract({
  pay: route({
    method: "POST",
    path: "/pay",
    body: Payment,
    responses: { 200: Payment },
    maxBytes: 100,
  }),
  file: route({
    method: "GET",
    path: "/files/:file-id",
    params: t.object({ "file-id": t.string }),
    responses,
  }),
  range: route({
    method: "GET",
    path: "/days/:from~:to.json",
    params: t.object({ from: t.int, to: t.int }),
    responses,
  }),
  search: route({ method: "GET", path: "/files:search", responses }),
  admin: route({
    method: "GET",
    path: "/admin",
    security: { token: { type: "http", scheme: "bearer" } },
    responses: { 204: noBody },
  }),
  count: route({ method: "GET", path: "/count", responses: { 200: events(t.int) } }),
});

const handler = createHandler(api, {
  pay({ body, host }) {
    const [request, reply] = host as [FastifyRequest, FastifyReply];
    reply.setCookie("user", request.cookies.user ?? "nobody");
    return { status: 200, body, headers: { "set-cookie": "paid=1", vary: "cookie" } };
  },
  file: ({ params }) => ({ status: 200, body: params["file-id"] }),
  range: ({ params }) => ({ status: 200, body: `${params.from} to ${params.to}` }),
  search: () => ({ status: 200, body: "search" }),
  admin: () => ({ status: 204 }),
  count: () => ({
    status: 200,
    body: (async function* () {
      yield* [1, 2];
    })(),
  }),
});

async function makeApp() {
  const app = Fastify({ forceCloseConnections: true });
  await app.register(cors, { origin: true }).register(cookie).register(compress).register(codecs);
  await app.register(swagger, { openapi: { openapi: "3.1.0" }, transform: swaggerTransform });
  const refuse = async (_request: FastifyRequest, reply: FastifyReply) => reply.code(401).send();
  const routes = contractRoutes(handler, {
    routeOptions: ({ security }) => security && { preHandler: refuse },
  });
  await app.register(routes, { prefix: "/v1" });
  app.post("/own", { schema: { body: Payment } }, ({ body }) => typeof (body as any).id);
  onTestFinished(() => app.close());
  const post = (payload: string | Buffer, headers = {}, url = "/v1/pay") =>
    app.inject({
      method: "POST",
      url,
      payload,
      headers: { "content-type": "application/json", ...headers },
    });
  return { app, post };
}

it("works with CORS and cookies, on replies and on refusals", async () => {
  const { post } = await makeApp();
  const headers = { origin: "https://shop.example", cookie: "user=ada" };
  const [good, bad] = [await post(TEXT, headers), await post("{}", headers)];
  expect(good.body).toBe(TEXT);
  expect(good.cookies.map(({ name, value }) => `${name}=${value}`).sort()).toEqual([
    "paid=1",
    "user=ada",
  ]);
  expect(good.headers.vary).toMatch(/Origin, cookie/);
  expect(bad.json().issues).toMatchObject([{ in: "body", path: ["id"] }]);
  for (const one of [good, bad])
    expect(one.headers["access-control-allow-origin"]).toBe(headers.origin);
  expect((await post(TEXT, {}, "/own")).body).toBe("bigint");
});

it("limits a body, also one that @fastify/compress has decompressed", async () => {
  const { post } = await makeApp();
  const gzip = { "content-encoding": "gzip" };
  expect((await post(gzipSync(TEXT), gzip)).body).toBe(TEXT);
  expect((await post(gzipSync(TEXT.padEnd(100_000)), gzip)).statusCode).toBe(413);
  expect((await post(TEXT.padEnd(101))).statusCode).toBe(413);
});

it("serves the route that Fastify has matched, with its parameters and its hooks", async () => {
  const { app } = await makeApp();
  expect((await app.inject("/v1/files/..%2Fadmin%25")).json()).toBe("../admin%");
  expect((await app.inject("/v1/days/1~20.json")).json()).toBe("1 to 20");
  expect((await app.inject("/v1/files:search")).json()).toBe("search");
  expect((await app.inject("/v1/files/")).statusCode).toBe(404);
  expect((await app.inject("/v1/admin")).statusCode).toBe(401);
  const head = await app.inject({ method: "HEAD", url: "/v1/files/a" });
  expect([head.statusCode, head.headers["content-length"], head.body]).toEqual([200, "3", ""]);
});

it("streams events over a connection", async () => {
  const { app } = await makeApp();
  const baseUrl = `${await app.listen({ host: "127.0.0.1", port: 0 })}/v1`;
  const seen: number[] = [];
  for await (const n of await createClient(api, { baseUrl }).count.orThrow()) seen.push(n);
  expect(seen).toEqual([1, 2]);
});

it("shows the routes to @fastify/swagger, beside the app's own", async () => {
  const { app } = await makeApp();
  await app.ready();
  const { paths, components } = app.swagger() as any;
  expect(paths["/v1/pay"].post.requestBody).toEqual(paths["/own"].post.requestBody);
  expect(paths["/v1/pay"].post).toMatchObject({
    operationId: "pay",
    responses: { 200: {}, 400: {} },
  });
  expect(paths["/v1/files/{file_id}"].get.parameters).toMatchObject([
    { in: "path", name: "file_id" },
  ]);
  expect(paths["/v1/admin"].get.security).toEqual([{ token: [] }]);
  expect(components.securitySchemes).toEqual({ token: { type: "http", scheme: "bearer" } });
});

it("refuses a handler whose routes it cannot serve", () => {
  expect(() => contractRoutes((request) => handler(request))).toThrow("what createHandler returns");
  const withCors = createHandler(contract({}), {}, { cors: { origins: "*" } });
  expect(() => contractRoutes(withCors)).toThrow("@fastify/cors");
  const beta = route({ method: "GET", path: "/a?beta=true", responses: { 204: noBody } });
  const withQuery = createHandler(contract({ beta }), { beta: () => ({ status: 204 }) });
  expect(() => contractRoutes(withQuery)).toThrow('not enough for "beta"');
});
