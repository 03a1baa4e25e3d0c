import { PassThrough } from "node:stream";
import * as t from "twoway";
import { expect, it, vi } from "vitest";
import { contract, events, noBody, raw, route } from "../index.js";
import { connect } from "../testing/connect.js";

const responses = { 200: raw("text/plain"), 201: t.int, 202: events(t.int), 203: noBody };
const api = contract({ get: route({ method: "GET", path: "/", responses }) });
const answering = (reply: unknown) => connect(api, { get: () => reply as never });

it.each<[string, (body: ReadableStream) => unknown]>([
  ["a bad header", (body) => ({ status: 200, body, headers: { name: "a\nb" } })],
  ["a wrong type", (body) => ({ status: 200, body, headers: { "content-type": "text/html" } })],
  ["an undeclared status", (body) => ({ status: 299, body })],
  ["a body where none is declared", (body) => ({ status: 203, body })],
  ["being a Response", (body) => new Response(body)],
])("cancels the stream of a reply that is refused for %s", async (_, replyWith) => {
  const cancel = vi.fn();
  const { call, errors } = answering(replyWith(new ReadableStream({ cancel })));
  expect([(await call("/")).status, errors.length]).toEqual([500, 1]);
  expect(cancel).toHaveBeenCalled();
});

it("ends the events of a reply that is refused", async () => {
  const iterator = { next: vi.fn(), return: vi.fn() };
  const stream = new PassThrough({ objectMode: true });
  for (const body of [{ [Symbol.asyncIterator]: () => iterator }, stream]) {
    await answering({ status: 202, body, headers: { name: "a\nb" } }).call("/");
  }
  expect([iterator.return.mock.calls.length, stream.destroyed]).toEqual([1, true]);
});

it.each([
  [200, "text", ["content-encoding"]],
  [201, 1, []],
  [202, (async function* () {})(), []],
  [203, undefined, ["content-encoding"]],
])("drops the framing headers that a route passes on with a %i", async (status, body, kept) => {
  const headers = {
    "transfer-encoding": "chunked",
    trailer: "expires",
    "content-length": "999",
    "content-encoding": "gzip",
  };
  const response = await answering({ status, body, headers }).call("/");
  expect(Object.keys(headers).filter((name) => response.headers.has(name))).toEqual(kept);
});
