import { createServer, type Server } from "node:http";
import { createAdaptorServer } from "@hono/node-server";
import express from "express";
import Fastify from "fastify";
import { Hono } from "hono";
import { createClient, type Client, type Handler } from "twoway/http";
import { toNodeListener } from "twoway/node";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { api, listen, serveApi } from "./testing/api.js";

const hosts: Record<string, (handler: Handler) => Server | Promise<Server>> = {
  "node:http": (handler) => createServer(toNodeListener(handler)),
  Express: (handler) => createServer(express().all("/api/*rest", toNodeListener(handler))),
  async Fastify(handler) {
    const listener = toNodeListener(handler);
    const app = Fastify();
    await app.register(async (scope) => {
      scope.removeAllContentTypeParsers();
      scope.addContentTypeParser("*", (_request, _payload, done) => done(null));
      scope.all("/api/*", (request, reply) => listener(request.raw, reply.hijack().raw));
    });
    await app.ready();
    return app.server;
  },
  // Last, since it replaces the global Request and Response.
  Hono: (handler) =>
    createAdaptorServer(new Hono().all("/api/*", (c) => handler(c.req.raw))) as Server,
};

const order = { id: 9007199254740993n, size: 2, placedAt: new Date(0) };

describe("behind Express's middleware", () => {
  async function mount(app: express.Express, path = "/") {
    const { handler, state } = serveApi();
    const { baseUrl, close } = await listen(createServer(app.use(path, toNodeListener(handler))));
    onTestFinished(close);
    return { state, client: createClient(api, { baseUrl: baseUrl + path }) };
  }

  it("a body that express.json() has read is an error that says so", async () => {
    const { client, state } = await mount(express().use(express.json()));
    await expect(client.add({ body: order })).rejects.toMatchObject({ status: 500 });
    expect(state.errors[0].message).toContain("before any body parser");
  });

  it("the bytes that express.raw() has kept are used", async () => {
    const { client } = await mount(express().use(express.raw({ type: "*/*" })));
    expect((await client.add({ body: order })).body).toEqual(order);
  });

  it("paths count from the mount point, and earlier headers stay", async () => {
    const app = express().use((_, response, next) => (response.cookie("c", "3"), next()));
    const { headers } = await (await mount(app, "/v2")).client.add({ body: order });
    expect(headers.getSetCookie()).toEqual(["c=3; Path=/", "a=1", "b=2"]);
  });
});

describe.each(Object.keys(hosts))("mounted in %s", (name) => {
  const { handler, state } = serveApi();
  let server: Awaited<ReturnType<typeof listen>>;
  let client: Client<typeof api>;
  beforeAll(async () => {
    server = await listen(await hosts[name]!(handler));
    client = createClient(api, { baseUrl: server.baseUrl });
  });
  afterAll(() => {
    server.close();
    expect(state.errors).toEqual([]);
  });

  it("keeps a long id, and repeats Set-Cookie", async () => {
    const reply = await client.add({ body: order });
    expect([reply.status, reply.body, reply.headers.getSetCookie()]).toEqual([
      201,
      order,
      ["a=1", "b=2"],
    ]);
  });

  it("keeps path, query and header text", async () => {
    const text = "a/b?c#d%2F é+&=";
    const reply = await client.find({
      params: { name: text },
      query: { tags: [text, "007"] },
      headers: { "x-trace": "a, b" },
    });
    expect(reply.body).toEqual([text, text, "007", "1", "a, b"]);
  });

  it("carries forms, raw bytes and no body", async () => {
    const { body } = await client.upload({ body: { file: new File(["é\n"], "a.txt") } });
    expect(body).toEqual(new TextEncoder().encode("é\n"));
    expect((await client.store({ body: "é" })).body).toBe(2);
    expect((await client.remove({ params: { name: "a" } })).status).toBe(204);
  });

  const headers = { "content-type": "application/json" };
  const chunked = () => new Blob([" ".repeat(20_000)]).stream();
  it.each<[number, string, () => object]>([
    [400, "/orders", () => ({ method: "POST", headers, body: "{" })],
    [404, "/none", () => ({})],
    [405, "/orders", () => ({})],
    [413, "/orders", () => ({ method: "POST", headers, body: chunked(), duplex: "half" })],
    [415, "/orders", () => ({ method: "POST", body: "{}" })],
  ])("answers %i with problem details", async (status, path, init) => {
    const response = await fetch(`${server.baseUrl}/api${path}`, init());
    expect(response.headers.get("content-type")).toBe("application/problem+json");
    expect([response.status, (await response.json()).status]).toEqual([status, status]);
  });

  it("answers HEAD, on an event stream too", async () => {
    const head = (path: string) => fetch(`${server.baseUrl}/api${path}`, { method: "HEAD" });
    expect((await head("/names/a")).headers.get("content-length")).toBe(`${'["a","1",""]'.length}`);
    expect((await head("/events")).headers.get("content-type")).toBe("text/event-stream");
    expect(state.watching).toBe(0);
  });

  it("streams events, and ends them when the client leaves", async () => {
    const reply = await client.watch();
    if (reply.status !== 200) return expect.unreachable();
    for await (const event of reply.body) {
      expect(state.watching).toBe(1);
      if (event === 2) break;
    }
    await vi.waitFor(() => expect(state.watching).toBe(0), { timeout: 20_000 });
  });
});
