// What happens to a request's work and its reply as connections close, stall and are shared.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import * as http2 from "node:http2";
import { connect, type AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import * as t from "twoway";
import { contract, createHandler, events, noBody, raw, route } from "twoway/http";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { toNodeListener } from "./to-node-listener.js";

const { NGHTTP2_CANCEL, NGHTTP2_INTERNAL_ERROR } = http2.constants;
const soon = (check: () => void) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

const bytes = raw("*/*");
const api = contract({
  watch: route({ method: "GET", path: "/watch", responses: { 200: events(t.string) } }),
  wait: route({ method: "GET", path: "/wait", responses: { 204: noBody } }),
  store: route({ method: "PUT", path: "/store", body: bytes, responses: { 204: noBody } }),
  large: route({ method: "POST", path: "/large", responses: { 200: bytes } }),
  broken: route({ method: "GET", path: "/broken", responses: { 200: bytes } }),
});
const LARGE = 30e6;

function serveApi() {
  const state = { started: 0, ended: 0, stored: 0, errors: [] as unknown[] };
  async function untilAborted(signal: AbortSignal) {
    state.started++;
    if (!signal.aborted) await once(signal, "abort");
    state.ended++;
  }
  async function* watch(signal: AbortSignal) {
    yield await untilAborted(signal).then(() => "late");
  }
  const handler = createHandler(
    api,
    {
      watch: ({ request }) => ({ status: 200, body: watch(request.signal) }),
      wait: ({ request }) => untilAborted(request.signal).then(() => ({ status: 204 })),
      store: () => (state.stored++, { status: 204 }),
      large: () => ({ status: 200, body: new Uint8Array(LARGE) }),
      broken: () => ({
        status: 200,
        body: new ReadableStream({ pull: (controller) => controller.error(new Error("disk")) }),
      }),
    },
    { onError: (error) => state.errors.push(error) },
  );
  return { handler, state };
}

type Fetch = (request: Request) => Response | Promise<Response>;

async function listen(handler: Fetch, create: (listener: any) => Server | http2.Http2Server) {
  const listener = toNodeListener(handler);
  const served: Promise<void>[] = [];
  const server = create((request: any, response: any) => served.push(listener(request, response)));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => {
    server.close();
    if ("closeAllConnections" in server) server.closeAllConnections();
  });
  return { port: (server.address() as AddressInfo).port, served };
}

async function overHttp1(handler: Fetch) {
  const { port, served } = await listen(handler, createServer);
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => void socket.destroy());
  return { socket, served, url: `http://127.0.0.1:${port}` };
}

async function overHttp2(handler: Fetch) {
  const { port, served } = await listen(handler, http2.createServer);
  const session = http2.connect(`http://127.0.0.1:${port}`);
  onTestFinished(() => session.destroy());
  const open = (method: string, path: string, options?: http2.ClientSessionRequestOptions) =>
    session.request({ ":method": method, ":path": path }, options).on("error", () => {});
  return { session, served, open };
}

const head = (line: string, ...headers: string[]) =>
  [`${line} HTTP/1.1`, "host: localhost", ...headers, "", ""].join("\r\n");

describe.each<[string, (handler: Fetch) => Fetch]>([
  ["a handler", (handler) => handler],
  ["any Fetch function", (handler) => (request) => handler(request)],
])("serving %s", (_, wrap) => {
  it.each(["/watch", "/wait"])(
    "ends 100 pipelined requests to %s when their client leaves",
    async (path) => {
      const warn = vi.spyOn(process, "emitWarning");
      onTestFinished(() => warn.mockRestore());
      const { handler, state } = serveApi();
      const { socket, served } = await overHttp1(wrap(handler));
      socket.write(head(`GET ${path}`).repeat(100));
      await soon(() => expect(state.started).toBe(100));
      socket.destroy();
      await Promise.all(served);
      await soon(() => expect(state).toMatchObject({ ended: 100, errors: [] }));
      expect(warn).not.toHaveBeenCalled();
    },
  );

  it.each([
    ["GET", "/watch"],
    ["GET", "/wait"],
    ["HEAD", "/wait"],
  ])("ends %s %s on HTTP/2 when its stream or its session goes", async (method, path) => {
    const { handler, state } = serveApi();
    const { session, served, open } = await overHttp2(wrap(handler));
    const [first] = [open(method, path), open(method, path)];
    await soon(() => expect(state.started).toBe(2));
    first.close(NGHTTP2_CANCEL);
    await soon(() => expect(state.ended).toBe(1));
    session.destroy();
    await Promise.all(served);
    await soon(() => expect(state).toMatchObject({ ended: 2, errors: [] }));
  });

  it("takes no cancelled upload on HTTP/2 for a whole one", async () => {
    const { handler, state } = serveApi();
    const { served, open } = await overHttp2(wrap(handler));
    const controller = new AbortController();
    const request = open("PUT", "/store", { signal: controller.signal });
    await new Promise((resolve) => request.write("half", resolve));
    await soon(() => expect(served).toHaveLength(1));
    controller.abort();
    await Promise.all(served);
    expect(state).toMatchObject({ stored: 0, errors: [] });
  });

  it("resets a reply on HTTP/2 whose stream fails", async () => {
    const request = (await overHttp2(wrap(serveApi().handler))).open("GET", "/broken").resume();
    await new Promise((resolve) => request.on("close", resolve));
    expect(request.rstCode).toBe(NGHTTP2_INTERNAL_ERROR);
  });
});

it("sends all of a long reply to a slow reader whose upload nobody reads", async () => {
  async function download(connection: string) {
    const { socket } = await overHttp1(serveApi().handler);
    socket.write(head("POST /large", "content-length: 1000000", `connection: ${connection}`));
    const drip = setInterval(() => socket.write("x"), 2);
    onTestFinished(() => clearInterval(drip));
    await sleep(1200);
    let received = 0;
    for await (const chunk of socket) if ((received += chunk.length) > LARGE) break;
    return received;
  }
  async function downloadOverHttp2() {
    const request = (await overHttp2(serveApi().handler)).open("POST", "/large");
    request.write("x");
    await sleep(1200);
    let received = 0;
    await once(
      request.on("data", (chunk) => (received += chunk.length)),
      "end",
    );
    return received;
  }
  const all = await Promise.all([download("keep-alive"), download("close"), downloadOverHttp2()]);
  expect(Math.min(...all)).toBeGreaterThanOrEqual(LARGE);
});

describe("a Response from any Fetch function", () => {
  const silenced = () => {
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    return log;
  };

  it("lets other requests be served while its stream never waits", async () => {
    let made = 0;
    const pull = (controller: ReadableStreamDefaultController) =>
      ++made < 1e6 ? controller.enqueue(new Uint8Array(0)) : controller.close();
    const { socket, url } = await overHttp1(
      ({ url }) => new Response(url.endsWith("/flood") ? new ReadableStream({ pull }) : "served"),
    );
    socket.write(head("GET /flood"));
    await once(socket, "data");
    expect(await (await fetch(url)).text()).toBe("served");
    expect(made).toBeLessThan(1e6);
  });

  it("has its stream cancelled where Node refuses a header", async () => {
    silenced();
    const cancel = vi.fn();
    const { url } = await overHttp1(
      () => new Response(new ReadableStream({ cancel }), { headers: { name: "a\x01b" } }),
    );
    expect([(await fetch(url)).status, cancel.mock.calls.length]).toEqual([500, 1]);
  });

  it.each(["2", "9"])("is cut off where its length is not the stated %s", async (length) => {
    const log = silenced();
    const { url } = await overHttp1(
      () => new Response("four", { headers: { "content-length": length } }),
    );
    await expect(fetch(url).then((response) => response.text())).rejects.toThrow(TypeError);
    expect(String(log.mock.calls[0])).toContain("as content-length says");
  });

  it("may be one that fetch gave, chunked and compressed, on either protocol", async () => {
    const headers = { "content-encoding": "gzip" };
    const upstream = await overHttp1(() => new Response(gzipSync("passed on"), { headers }));
    const proxy = () => fetch(upstream.url);
    expect(await (await fetch((await overHttp1(proxy)).url)).text()).toBe("passed on");
    expect(await text((await overHttp2(proxy)).open("GET", "/"))).toBe("passed on");
  });
});
