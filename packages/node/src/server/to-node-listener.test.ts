import { once } from "node:events";
import {
  createServer,
  request as open,
  type IncomingMessage,
  type RequestOptions,
} from "node:http";
import * as http2 from "node:http2";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import * as t from "twoway";
import {
  contract,
  createClient,
  createHandler,
  events,
  noBody,
  raw,
  route,
  type HandlerOptions,
} from "twoway/http";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { toNodeListener } from "./to-node-listener.js";

const api = contract({
  echo: route({ method: "POST", path: "/echo", body: t.string, responses: { 200: t.string } }),
  wait: route({ method: "GET", path: "/wait", responses: { 204: noBody } }),
  flood: route({ method: "GET", path: "/flood", responses: { 200: events(t.string) } }),
  broken: route({ method: "GET", path: "/broken", responses: { 200: raw("text/plain") } }),
});
const json = { "content-type": "application/json" };
const soon = (check: () => void) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

describe.each([
  ["a handler", (handler: any) => handler],
  ["any Fetch function", (handler: any) => (request: Request) => handler(request)],
])("serving %s", (_, wrap) => {
  async function start(options: HandlerOptions = {}) {
    const state = {
      waiting: false,
      aborted: false,
      made: 0,
      ended: false,
      errors: [] as unknown[],
    };
    async function* flood() {
      try {
        for (;;) yield `${state.made++}`.padEnd(65_536);
      } finally {
        state.ended = true;
      }
    }
    const handler = createHandler(
      api,
      {
        echo: ({ body }) => ({ status: 200, body, headers: { "set-cookie": ["a=1", "b=2"] } }),
        async wait({ request: { signal } }) {
          state.waiting = true;
          await sleep(1e6, undefined, { signal }).finally(() => (state.aborted = true));
          return { status: 204 };
        },
        flood: () => ({ status: 200, body: flood() }),
        broken: () => ({
          status: 200,
          body: new ReadableStream({ pull: (controller) => controller.error(new Error("disk")) }),
        }),
      },
      { onError: (error) => state.errors.push(error), ...options },
    );
    const listener = toNodeListener(wrap(handler));
    const served: Promise<void>[] = [];
    const server = createServer((request, response) =>
      served.push(listener(request, response)),
    ).listen(0, "127.0.0.1");
    await once(server, "listening");
    onTestFinished(() => void server.close().closeAllConnections());
    const { port } = server.address() as AddressInfo;
    const send = (settings: RequestOptions) =>
      open({ host: "127.0.0.1", port, agent: false, ...settings }).on("error", () => {});
    return {
      state,
      served,
      send,
      client: createClient(api, { baseUrl: `http://127.0.0.1:${port}` }),
    };
  }

  it("gives Node's request and response as the host", async () => {
    let seen: any;
    const { client } = await start({ context: ({ host }) => (seen = host) });
    await client.echo({ body: "" });
    expect([seen[0].url, seen[1].statusCode]).toEqual(["/echo", 200]);
  });

  it("carries a body of many chunks, and repeats Set-Cookie", async () => {
    const body = "é😀".repeat(100_000);
    const reply = await (await start()).client.echo({ body });
    expect(reply.body === body).toBe(true);
    expect(reply.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
  });

  it("still decodes a body that context has read from a clone", async () => {
    const seen: string[] = [];
    const { client } = await start({
      context: async ({ request }) => seen.push(await request.clone().text()),
    });
    expect([(await client.echo({ body: "a" })).body, seen]).toEqual(["a", ['"a"']]);
  });

  it("answers 413 to a chunked body that never ends, and then hangs up", async () => {
    const request = (await start({ maxBytes: 1000 })).send({
      method: "POST",
      path: "/echo",
      headers: { ...json, connection: "keep-alive" },
    });
    request.write(" ".repeat(1001));
    const [response] = (await once(request, "response")) as [IncomingMessage];
    expect(response.statusCode).toBe(413);
    await soon(() => expect(response.socket.destroyed).toBe(true));
  });

  it("answers 413 to a stated length before the body comes, and serves the next request", async () => {
    const { send, client } = await start({ maxBytes: 1000 });
    const request = send({
      method: "POST",
      path: "/echo",
      headers: { ...json, "content-length": 1001 },
    });
    request.flushHeaders();
    expect((await once(request, "response"))[0].statusCode).toBe(413);
    await expect(client.echo({ body: " ".repeat(500_000) })).rejects.toMatchObject({ status: 413 });
    expect((await client.echo({ body: "a" })).body).toBe("a");
  });

  it("aborts the request's signal when the client goes away, which is no error", async () => {
    const { send, state, served } = await start();
    const request = send({ path: "/wait" }).end();
    await soon(() => expect(state.waiting).toBe(true));
    request.destroy();
    await Promise.all(served);
    expect(state).toMatchObject({ aborted: true, errors: [] });
  });

  it("takes a body that is cut off for no error", async () => {
    const { send, state, served } = await start();
    const request = send({ method: "POST", path: "/echo", headers: json });
    request.write('"a');
    await soon(() => expect(served).toHaveLength(1));
    request.destroy();
    await Promise.all(served);
    expect(state.errors).toEqual([]);
  });

  it("stops making events for a client that does not read, and ends them when it leaves", async () => {
    const { send, state } = await start();
    const request = send({ path: "/flood" }).end();
    await once(request, "response");
    for (let before = -1; before !== state.made && state.made < 1000; await sleep(50))
      before = state.made;
    expect(state.made).toBeLessThan(1000);
    request.destroy();
    await soon(() => expect(state).toMatchObject({ ended: true, errors: [] }));
  });

  it("cuts off a reply whose stream fails, and tells onError alone", async () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const { client, state, served } = await start();
    await expect(client.broken()).rejects.toThrow(TypeError);
    await Promise.all(served);
    expect(state.errors).toEqual([new Error("disk")]);
    expect(log).not.toHaveBeenCalled();
  });

  it.each<[RequestOptions, number[]]>([
    [{ path: "/", headers: { host: "localhost/flood?" } }, [400]],
    [{ path: "http://user@localhost/flood" }, [400]],
    [{ path: "http://localhost/flood", method: "HEAD" }, [200]],
    [{ path: "*", method: "OPTIONS" }, [400]],
    [{ path: "//localhost/flood" }, [404]],
    [{ path: "/flood", method: "TRACE" }, [405, 501]],
    [{ path: "/flood", method: "HEAD" }, [200]],
  ])("answers %j", async (settings, statuses) => {
    const [response] = await once((await start()).send(settings).end(), "response");
    expect(statuses).toContain(response.statusCode);
  });
});

it("serves node:http2 through its compatibility API", async () => {
  const handler = createHandler(contract({ echo: api.routes.echo }), {
    echo: ({ body }) => ({ status: 200, body }),
  });
  const server = http2.createServer(toNodeListener(handler) as never).listen(0, "127.0.0.1");
  await once(server, "listening");
  const session = http2.connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  onTestFinished(() => {
    session.destroy();
    server.close();
  });
  const request = session.request({ ":method": "POST", ":path": "/echo", ...json }).end('"é"');
  const [headers] = await once(request, "response");
  expect([headers[":status"], await text(request)]).toEqual([200, '"é"']);
});
