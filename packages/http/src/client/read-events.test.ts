import { createParser } from "eventsource-parser";
import fc from "fast-check";
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { contract, createClient, events, ResponseError, route, toOpenApi } from "../index.js";
import type { ClientOptions, EventsBody } from "../index.js";
import { collect } from "../testing/connect.js";
import { EventParser } from "./event-parser.js";

const Counted = t.object({ n: t.int });
const apiOf = (body: EventsBody) =>
  contract({ watch: route({ method: "GET", path: "/", responses: { 200: body } }) });

/** Reads a stream whole and byte by byte, which must come to the same. */
async function read(
  text: string | Uint8Array,
  body: EventsBody = events(Counted),
  options?: ClientOptions,
) {
  async function readChunks(chunks: Uint8Array[]) {
    const headers = { "content-type": "text/event-stream; charset=utf-8" };
    const fetch = () => new Response((ReadableStream as any).from(chunks), { headers });
    const reply = await createClient(apiOf(body), { fetch, ...options }).watch();
    const values: unknown[] = [];
    const error = await collect(reply.body, values).then(
      () => undefined,
      (thrown) => (expect(thrown).toBeInstanceOf(ResponseError), thrown.message),
    );
    return { values, error, warnings: reply.warnings!.map(({ message }) => message) };
  }
  const bytes = Buffer.from(text);
  const whole = await readChunks([bytes]);
  expect(await readChunks([...bytes].map((byte) => Uint8Array.of(byte)))).toEqual(whole);
  return whole;
}

it.each([
  ["CRLF", 'data: {"n":1}\r\n\r\n'],
  ["CR alone", 'data: {"n":1}\r\r'],
  ["a byte-order mark", '\ufeffdata: {"n":1}\n\n'],
  ["no space after the colon", 'data:{"n":1}\n\n'],
  ["data on several lines", 'data: {"n":\ndata\ndata: 1, "é": "😀"}\n\n'],
  ["ids, retries and unknown fields", 'retry: 5\nid: 7\ndatum: 2\ndata: {"n":1}\n\nid: 8\n\n'],
  ["comments, the last with no blank line", ': hi\n\ndata: {"n":1}\n: hi\n\n: bye\n'],
  ["events with empty data", 'id: 1\ndata:\n\nevent: ping\n\ndata: {"n":1}\n\n'],
  ["a name", 'event: response.created\ndata: {"n":1}\n\n'],
])("reads a stream with %s", async (_, text) => {
  expect(await read(text)).toEqual({ values: [{ n: 1 }], error: undefined, warnings: [] });
});

it("throws wherever an event is cut, after giving the events before it", async () => {
  const next = Buffer.from('event: é\nid: 2\ndata: {"n":2}\n\n');
  for (let length = 1; length < next.length; length++) {
    const cut = Buffer.concat([Buffer.from('data: {"n":1}\n\n'), next.subarray(0, length)]);
    expect(await read(cut)).toMatchObject({
      values: [{ n: 1 }],
      error: "GET / answered 200, but its stream was cut off inside an event",
    });
  }
});

it("skips named events that do not fit, with one warning for each name", async () => {
  const pings = "event: ping\ndata: pong\n\n".repeat(3);
  expect(await read(`${pings}event: usage\ndata: {}\n\ndata: {"n":1}\n\n`)).toEqual({
    values: [{ n: 1 }],
    warnings: [
      expect.stringContaining('events named "ping" are skipped'),
      expect.stringContaining('events named "usage" are skipped'),
    ],
  });
});

it.each([
  ["an event does not fit", "data: 1\n\n"],
  ["the server failed", "event: error\ndata: {}\n\n"],
  ["the server failed", "event: error\n\n"],
  ["not UTF-8", Uint8Array.of(0xff)],
  ["not UTF-8", Buffer.from('data: "\xe9"\n\n', "latin1")],
  ["larger than maxBytes (20)", `data: ${"x".repeat(30)}`],
  ["larger than maxBytes (20)", "data\n".repeat(30)],
  ["larger than maxBytes (20)", `event: big\ndata: ${"é".repeat(11)}\n\n`],
  ["maxDepth", "event: deep\ndata: [[[1]]]\n\n"],
])("throws where it finds that %s (%#)", async (message, text) => {
  const Lists = t.array(t.json);
  expect((await read(text, events(Lists), { maxBytes: 20, maxDepth: 2 })).error).toContain(message);
});

it("takes an event of exactly maxBytes", async () => {
  expect((await read('data: {"n":1}\n\n', undefined, { maxBytes: 7 })).values).toEqual([{ n: 1 }]);
});

describe("with an end marker", () => {
  const body = events(Counted, { end: "[DONE]" });

  it.each([
    "data: [DONE]\n\n",
    "data: [DONE]\n",
    "data: [DONE]",
    "event: done\ndata: [DONE]\n\n",
    "data: [DONE]\n\ndata: anything\n\n",
  ])("%j ends the stream", async (last) => {
    expect(await read(`data: {"n":1}\n\n${last}`, body)).toEqual({
      values: [{ n: 1 }],
      warnings: [],
    });
  });

  it("a stream that ends without it was cut off", async () => {
    expect((await read('data: {"n":1}\n\n', body)).error).toContain('cut off before "[DONE]"');
    expect((await read("data: [DON", body)).error).toContain("cut off inside an event");
  });

  it("OpenAPI shows it", () => {
    const { paths } = toOpenApi(apiOf(body), { title: "Chat", version: "1" });
    expect(paths["/"]!.get!.responses).toMatchObject({
      200: { content: { "text/event-stream": { "x-event-end": "[DONE]" } } },
    });
  });

  it("one that could never be read is refused", () => {
    for (const end of ["", "a\nb", 0]) {
      expect(() => events(Counted, { end } as any)).toThrow("one line of text");
    }
    expect(() => events(Counted, { ends: "[DONE]" } as any)).toThrow('"ends"');
  });
});

it("finds the events that eventsource-parser finds, wherever the chunks are cut", () => {
  const pieces = ["data", "data: ", "event:", "id", ":", " ", "é😀", "x", "\n", "\n", "\r", "\r\n"];
  const texts = fc.array(fc.constantFrom(...pieces), { size: "large" });
  const law = fc.property(texts, fc.integer({ min: 1, max: 20 }), (parts, size) => {
    const text = `${parts.join("")}\n\n`;
    const expected: object[] = [];
    createParser({
      onEvent: ({ event = "message", data }) => data && expected.push({ name: event, data }),
    }).feed(text);

    const parser = new EventParser(Infinity, (reason) => new Error(reason));
    const bytes = Buffer.from(text);
    const found = [];
    for (let at = 0; at < bytes.length; at += size) {
      found.push(...parser.feed(bytes.subarray(at, at + size)));
    }
    expect(found.filter(({ data }) => data)).toMatchObject(expected);
    expect(parser.finish()).toBeUndefined();
  });
  fc.assert(law, { seed: 1, numRuns: 300 });
});
