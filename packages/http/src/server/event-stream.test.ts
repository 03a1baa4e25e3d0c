import { PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import * as t from "twoway";
import { expect, it, onTestFinished, vi } from "vitest";
import { contract, events, ResponseError, route, type HandlerOptions } from "../index.js";
import { collect, connect } from "../testing/connect.js";

const api = contract({
  watch: route({ method: "GET", path: "/", responses: { 200: events(t.string) } }),
});
const serve = (source: (signal: AbortSignal) => AsyncIterable<any>, options?: HandlerOptions) =>
  connect(
    api,
    { watch: ({ request }) => ({ status: 200, body: source(request.signal) }) },
    options,
  );

function endless() {
  const state = { made: 0, ended: false };
  async function* source() {
    try {
      for (;;) yield String(state.made++);
    } finally {
      state.ended = true;
    }
  }
  return { state, ...serve(source) };
}

function waiting() {
  const state = { ended: false };
  async function* source(signal: AbortSignal) {
    try {
      yield "first";
      await sleep(1e6, undefined, { signal });
    } finally {
      state.ended = true;
    }
  }
  return { state, ...serve(source, { keepAlive: 5 }) };
}

it("carries data with line breaks as it is", async () => {
  const sent = ["a\n\ndata: b", "\r\n", "\u2028é😀", ""];
  const { client } = serve(async function* () {
    yield* sent;
  });
  expect(await collect((await client.watch()).body)).toEqual(sent);
});

it("ends at an event that does not fit, and the client knows that it was no clean end", async () => {
  const ended = vi.fn();
  const { client, errors } = serve(async function* () {
    try {
      yield* ["good", { secret: "hunter2" }, "never"];
    } finally {
      ended();
    }
  });
  const seen: string[] = [];
  const error = await collect((await client.watch()).body, seen).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ResponseError);
  expect(error.body).not.toContain("hunter2");
  expect(seen).toEqual(["good"]);
  expect(errors).toMatchObject([{ name: "CodecError" }]);
  expect(ended).toHaveBeenCalled();
});

it("makes events only as fast as they are read, and stops when the loop is left", async () => {
  const { client, state, errors } = endless();
  for await (const event of (await client.watch()).body) {
    await sleep(2);
    expect(state.made).toBe(Number(event) + 1);
    if (event === "3") break;
  }
  await vi.waitFor(() => expect(state.ended).toBe(true));
  expect(errors).toEqual([]);
});

it("ends a waiting source when the caller aborts, and reports no error", async () => {
  const { client, state, errors } = waiting();
  const controller = new AbortController();
  const { body } = await client.watch({ signal: controller.signal });
  await body.next();
  const pending = body.next();
  await sleep(1);
  controller.abort();
  await expect(pending).rejects.toMatchObject({ name: "AbortError" });
  await vi.waitFor(() => expect(state.ended).toBe(true));
  expect(errors).toEqual([]);
});

it("hangs up on return, before the first read and during one", async () => {
  const { client, requests } = waiting();
  await (
    await client.watch()
  ).body.return!();
  const { body } = await client.watch();
  await body.next();
  const pending = body.next();
  await body.return!();
  expect(await pending).toMatchObject({ done: true });
  expect(requests.map((request) => request.signal.aborted)).toEqual([true, true]);
});

it("sends comments while it is quiet", async () => {
  const controller = new AbortController();
  const reader = (await waiting().call("/", { signal: controller.signal })).body!.getReader();
  const read = async () => Buffer.from((await reader.read()).value!).toString();
  expect([await read(), await read(), await read(), await read()]).toEqual([
    ":\n\n",
    'data: "first"\n\n',
    ":\n\n",
    ":\n\n",
  ]);
  controller.abort();
  // The signal may be a host's timeout, with the client still reading.
  expect(await read()).toMatch(/^event: error\n/);
  expect((await reader.read()).done).toBe(true);
});

it("answers HEAD without asking for an event, and lets the source go", async () => {
  const iterator = { next: vi.fn(), return: vi.fn() };
  const response = await serve(() => ({ [Symbol.asyncIterator]: () => iterator })).call("/", {
    method: "HEAD",
  });
  expect([response.headers.get("content-type"), response.body]).toEqual([
    "text/event-stream",
    null,
  ]);
  expect([iterator.next.mock.calls.length, iterator.return.mock.calls.length]).toEqual([0, 1]);
});

it("names events, and refuses a name that would add lines", async () => {
  const watch = route({
    method: "GET",
    path: "/",
    responses: { 200: events(t.string, { id: (text) => text }) },
  });
  async function* body() {
    yield* ["a", "b\ndata: 1"];
  }
  const { call, errors } = connect(contract({ watch }), {
    watch: () => ({ status: 200, body: body() }),
  });
  expect(await (await call("/")).text()).toMatch(/^:\n\nid: a\ndata: "a"\n\nevent: error\n/);
  expect(errors[0].message).toContain("no line break");
});

it("takes an endless keepAlive for no comments, and not for a flood of them", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { call } = serve(
    async function* () {
      yield await new Promise<string>(() => {});
    },
    { keepAlive: Infinity },
  );
  const reader = (await call("/")).body!.getReader();
  await reader.read();
  const onChunk = vi.fn();
  void reader.read().then(onChunk);
  await vi.advanceTimersByTimeAsync(60_000);
  expect(onChunk).not.toHaveBeenCalled();
  await reader.cancel();
});

it("sends a comment well before Bun would close a quiet connection", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { call } = serve(async function* () {
    yield await new Promise<string>(() => {});
  });
  const reader = (await call("/")).body!.getReader();
  await reader.read();
  const onChunk = vi.fn();
  void reader.read().then(onChunk);
  await vi.advanceTimersByTimeAsync(6000);
  expect(onChunk).toHaveBeenCalled();
  await reader.cancel();
});

it("lets timers run while a source that never waits is read", async () => {
  const { client, state } = endless();
  let turns = 0;
  const timer = setInterval(() => turns++, 1);
  onTestFinished(() => clearInterval(timer));
  for await (const _ of (await client.watch()).body) if (turns > 2 || state.made > 2e5) break;
  expect(turns).toBeGreaterThan(2);
});

it.each(["GET", "HEAD"])("closes a Node stream of events when a %s is over", async (method) => {
  const source = new PassThrough({ objectMode: true });
  const { call, errors } = serve(() => source);
  const reader = (await call("/", { method })).body?.getReader();
  await reader?.read();
  void reader?.read();
  await sleep(1);
  await reader?.cancel();
  await sleep(1);
  expect([source.destroyed, errors]).toEqual([true, []]);
});

it("sends the end marker only after the last event of a source that ended well", async () => {
  const watch = route({
    method: "GET",
    path: "/",
    responses: { 200: events(t.int, { end: "0" }) },
  });
  async function textFor(...items: unknown[]) {
    const body = (async function* () {
      yield* items as number[];
    })();
    const { call } = connect(contract({ watch }), { watch: () => ({ status: 200, body }) });
    return (await call("/")).text();
  }
  expect(await textFor(1)).toBe(":\n\ndata: 1\n\ndata: 0\n\n");
  for (const bad of ["x", 0]) {
    expect(await textFor(1, bad)).toMatch(/^:\n\ndata: 1\n\nevent: error\ndata: .*\n\n$/);
  }
});
