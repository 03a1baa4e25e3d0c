// Hosts that make a request object themselves, or change the one that Node made.
import { createServer, IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import express from "express";
import Fastify from "fastify";
import serverless from "serverless-http";
import * as t from "twoway";
import { contract, createHandler, events, raw, route, type Handler } from "twoway/http";
import { toNodeListener } from "twoway/node";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { listen } from "./testing/api.js";

const api = contract({
  echo: route({
    method: "POST",
    path: "/echo",
    headers: t.object({ "x-user": t.optional(t.string) }),
    body: t.int64,
    responses: { 200: t.array(t.nullable(t.string)) },
  }),
  count: route({ method: "POST", path: "/count", responses: { 200: events(t.int) } }),
  broken: route({ method: "POST", path: "/broken", responses: { 200: raw("text/plain") } }),
});

function serveApi() {
  const signals: AbortSignal[] = [];
  async function* count() {
    yield* [1, 2];
  }
  const handler = createHandler(
    api,
    {
      echo({ headers, request, body }) {
        signals.push(request.signal);
        const users = [headers["x-user"] ?? null, request.headers.get("x-user")];
        return { status: 200, body: [...users, String(body)] };
      },
      count: () => ({ status: 200, body: count() }),
      broken: () => ({
        status: 200,
        body: new ReadableStream({ pull: (controller) => controller.error(new Error("disk")) }),
      }),
    },
    { maxBytes: 100, onError() {} },
  );
  return { handler, signals };
}

const headers = { "content-type": "application/json", "x-user": "client" };
const ID = "9007199254740993";

it.each<[string, (headers: any) => unknown, string | null]>([
  ["sets", (headers) => (headers["x-user"] = "ada"), "ada"],
  ["sets in capitals", (headers) => (headers["X-User"] = "ada"), "ada"],
  ["sets to a number", (headers) => (headers["x-user"] = 7), "7"],
  ["sets to a list", (headers) => (headers["x-user"] = ["a", "b"]), "a, b"],
  ["sets to undefined", (headers) => (headers["x-user"] = undefined), null],
  ["deletes", (headers) => delete headers["x-user"], null],
])("a route sees a header that Express middleware %s", async (_, change, user) => {
  const app = express()
    .use((request, _, next) => (change(request.headers), next()))
    .use(toNodeListener(serveApi().handler));
  const { baseUrl, close } = await listen(createServer(app));
  onTestFinished(close);
  const response = await fetch(`${baseUrl}/echo`, { method: "POST", headers, body: ID });
  expect(await response.json()).toEqual([user, user, ID]);
});

it("stops waiting for a body when a made request closes before its end", async () => {
  const onError = vi.fn();
  const handler = createHandler(
    contract({ echo: api.routes.echo }),
    { echo: () => ({ status: 200, body: [] }) },
    { onError },
  );
  // Like the requests of Fastify's `inject`, it emits "close" without Node's `destroy`.
  const request = Object.assign(new IncomingMessage(new Socket()), {
    httpVersionMajor: 1,
    method: "POST",
    url: "/echo",
    headers,
  });
  request.once("resume", () => request.emit("close"));
  await toNodeListener(handler)(request, new ServerResponse(request));
  expect(onError.mock.calls).toMatchObject([[{ code: "ERR_STREAM_PREMATURE_CLOSE" }, {}]]);
});

type Post = (path: string, body: string) => Promise<{ statusCode: number; body: string }>;

const onLambda = (app: any): Post => {
  const lambda = serverless(app);
  return (path, body) =>
    lambda(
      { httpMethod: "POST", path, headers, body, requestContext: { identity: {} } },
      {},
    ) as any;
};

const hosts: Record<string, (handler: Handler) => Post> = {
  "fastify.inject"(handler) {
    const listener = toNodeListener(handler);
    const app = Fastify().register(async (scope) => {
      scope.removeAllContentTypeParsers();
      scope.addContentTypeParser("*", (_request, _payload, done) => done(null));
      scope.all("/*", (request, reply) => listener(request.raw, reply.hijack().raw));
    });
    return (url, payload) => app.inject({ method: "POST", url, headers, payload });
  },
  "serverless-http": (handler) => onLambda(toNodeListener(handler)),
  "serverless-http and Express": (handler) => onLambda(express().use(toNodeListener(handler))),
};

describe.each(Object.entries(hosts))("under %s", (_, mount) => {
  it.each<[string, (handler: Handler) => Handler]>([
    ["a handler", (handler) => handler],
    ["any Fetch function", (handler) => (request) => handler(request)],
  ])("%s answers, and leaves nothing behind that throws later", async (_, wrap) => {
    vi.useFakeTimers({ toFake: ["setTimeout"], shouldAdvanceTime: true, advanceTimeDelta: 1 });
    onTestFinished(() => void vi.useRealTimers());
    const { handler, signals } = serveApi();
    const post = mount(wrap(handler));
    expect(JSON.parse((await post("/echo", ID)).body)).toEqual(["client", "client", ID]);
    expect((await post("/echo", "")).statusCode).toBe(400);
    expect((await post("/echo", "1".repeat(101))).statusCode).toBe(413);
    expect((await post("/none", ID)).statusCode).toBe(404);
    expect((await post("/count", ID)).body).toBe(":\n\ndata: 1\n\ndata: 2\n\n");
    await expect(post("/broken", ID)).rejects.toThrow();
    await vi.advanceTimersByTimeAsync(60_000);
    expect(signals.map((signal) => signal.aborted)).toEqual([false]);
  });
});
