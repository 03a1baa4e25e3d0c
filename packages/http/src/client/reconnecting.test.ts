import * as t from "twoway";
import { afterEach, expect, it, vi } from "vitest";
import { contract, createClient, events, namedEvents, reconnecting, route } from "../index.js";
import { collect, connect } from "../testing/connect.js";

const api = contract({
  watch: route({
    method: "GET",
    path: "/",
    responses: { 200: events(t.int, { end: "[DONE]" }), 401: t.string },
  }),
});

/** A server that gives each answer in turn: events, events and then a reset, a status or a failure. */
function serve(...answers: (string | [string] | Response | Error)[]) {
  const ids: (string | undefined)[] = [];
  const { watch } = createClient(api, {
    async fetch(_url, { headers }) {
      ids.push(headers["last-event-id"]);
      const answer = answers.shift() ?? new TypeError("fetch failed");
      if (answer instanceof Error) throw answer;
      if (answer instanceof Response) return answer;
      async function* chunks() {
        yield new TextEncoder().encode(String(answer));
        if (Array.isArray(answer)) throw new TypeError("terminated");
      }
      return new Response(ReadableStream.from(chunks()), {
        headers: { "content-type": "text/event-stream" },
      });
    },
  });
  return { watch, ids };
}
const status = (code: number) => new Response(null, { status: code });

afterEach(() => void vi.useRealTimers());

it("resumes after the last whole event, however the connection was lost", async () => {
  const { watch, ids } = serve(
    "id: 1\ndata: 1\n\nid: 2\ndata: 2",
    new TypeError("fetch failed"),
    status(503),
    ["id: é\ndata: 2\n\ndata: 3\n\n"],
    "id\n\n",
    "data: 4\n\ndata: [DONE]\n\n",
  );
  const onReconnect = vi.fn();
  expect(
    await collect(reconnecting(watch, { lastEventId: "0" }, { delay: 0, onReconnect })),
  ).toEqual([1, 2, 3, 4]);
  expect(ids).toEqual(["0", "1", "1", "1", "\xc3\xa9", undefined]);
  expect(onReconnect).toHaveBeenCalledTimes(3);
});

it("with retryFirstCall, waits for a server that is down at the start, but not for a refusal", async () => {
  const options = { delay: 0, retryFirstCall: true, onDisconnect: vi.fn(), onReconnect: vi.fn() };
  const late = serve(new TypeError("fetch failed"), status(503), "data: 1\n\ndata: [DONE]\n\n");
  expect(await collect(reconnecting(late.watch, {}, options))).toEqual([1]);
  expect(options.onDisconnect).toHaveBeenCalledTimes(2);
  expect(options.onReconnect).toHaveBeenCalledTimes(1);

  const refusing = serve(Response.json("who?", { status: 401 }));
  await expect(collect(reconnecting(refusing.watch, {}, options))).rejects.toThrow("answered 401");
  expect(refusing.ids).toHaveLength(1);
});

it("stops at a 204", async () => {
  const { watch } = serve("data: 1\n\n", status(204));
  expect(await collect(reconnecting(watch, {}, { delay: 0 }))).toEqual([1]);
});

it.each([
  [[], "fetch failed", 1],
  [["", Response.json("who?", { status: 401 })], "watch answered 401", 2],
  [['data: "a"\n\n'], "an event does not fit", 1],
  [["event: error\ndata: {}\n\n"], "the server failed", 1],
  [[""], "fetch failed", 3],
])("throws what another attempt would not mend (%#)", async (answers, message, calls) => {
  const { watch, ids } = serve(...answers);
  await expect(collect(reconnecting(watch, {}, { delay: 0, maxAttempts: 2 }))).rejects.toThrow(
    message,
  );
  expect(ids).toHaveLength(calls);
});

it("waits as long as the server's retry says, and twice as long after each failure", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"], now: 0 });
  const times: number[] = [];
  const options = {
    maxDelay: 300,
    maxAttempts: 5,
    onDisconnect: () => void times.push(Date.now()),
  };
  const done = collect(reconnecting(serve("retry: 100\n\n").watch, {}, options)).catch(() => {});
  while (!times.length) await new Promise(setImmediate);
  await vi.runAllTimersAsync();
  await done;
  expect(times).toEqual([0, 100, 300, 600, 900]);
});

it.each(["signal", "return"])("a wait is ended by %s", async (how) => {
  const { watch, ids } = serve("");
  const controller = new AbortController();
  const onDisconnect = () =>
    queueMicrotask(() => (how === "signal" ? controller.abort() : stream.return!()));
  const stream = reconnecting(watch, { signal: controller.signal }, { delay: 1e9, onDisconnect });
  expect(await stream.next().catch(({ name }) => name)).toEqual(
    how === "signal" ? "AbortError" : { done: true, value: undefined },
  );
  expect(ids).toHaveLength(1);
});

it("a handler gets the id of the last named event in its declared header", async () => {
  const watch = route({
    method: "GET",
    path: "/",
    headers: t.object({ "last-event-id": t.withDefault(t.int, 0) }),
    responses: { 200: namedEvents({ tick: t.int }) },
  });
  async function* one(id: number) {
    yield { event: "tick" as const, data: id, id: String(id) };
  }
  const { client } = connect(contract({ watch }), {
    watch: ({ headers }) => ({ status: 200, body: one(headers["last-event-id"] + 1) }),
  });
  const seen: number[] = [];
  for await (const { data } of reconnecting(client.watch, {}, { delay: 0 }))
    if (seen.push(data) === 3) break;
  expect(seen).toEqual([1, 2, 3]);
});
