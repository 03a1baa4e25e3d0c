// The client with React Native's fetch, and without the globals that it and Jest's jsdom lack.
import * as t from "twoway";
import { contract, createClient, events, problem, raw, route, toOpenApi } from "twoway/http";
import { fromJsonSchema } from "twoway/schema";
import { afterEach, beforeEach, expect, it, vi } from "vitest";
// @ts-expect-error It has no types.
import { Response as NativeResponse } from "whatwg-fetch";

const Picture = t.object({ id: t.int64, name: t.string, data: t.bytes });
const responses = { 200: Picture, 201: raw("text/plain"), 202: events(t.string), 404: problem };
const api = contract(
  { put: route({ method: "PUT", path: "/", body: raw("text/plain"), responses }) },
  { security: { token: { type: "http", scheme: "bearer" } } },
);

const MISSING = [
  "TextDecoder",
  "TextEncoder",
  "ReadableStream",
  "structuredClone",
  "Request",
  "fetch",
];

beforeEach(() => {
  // Node loads its `Headers` at first use, and needs the others to do so.
  new Headers();
  for (const name of MISSING) vi.stubGlobal(name, undefined);
  vi.spyOn(AbortSignal.prototype, "throwIfAborted").mockImplementation(() => expect.unreachable());
});
afterEach(() => void (vi.unstubAllGlobals(), vi.restoreAllMocks()));

function put(status: number, type: string, content: string | Uint8Array) {
  const { buffer } = Uint8Array.from(Buffer.from(content));
  const response = new NativeResponse(buffer, { status, headers: { "content-type": type } });
  expect(response.body).toBeUndefined();
  const { signal } = new AbortController();
  return createClient(api, { fetch: (_url: string) => response }).put({ body: "é", signal });
}

it("reads JSON, bytes, problem details and events", async () => {
  const text = '{"id":9007199254740993,"name":"é😀%41","data":"AP8="}';
  const picture = { id: 9007199254740993n, name: "é😀%41", data: Uint8Array.of(0, 255) };
  expect((await put(200, "application/json", text)).body).toEqual(picture);
  expect((await put(201, "text/plain", "é")).body).toEqual(Uint8Array.of(0xc3, 0xa9));
  expect((await put(404, "application/problem+json", '{"title":"é"}')).body).toMatchObject({
    title: "é",
  });
  const seen = [];
  const { body } = await put(202, "text/event-stream", 'data: "é"\n\ndata: "b"\n\n');
  for await (const event of body as AsyncIterable<string>) seen.push(event);
  expect(seen).toEqual(["é", "b"]);
});

it("sends text as UTF-8", async () => {
  const fetch = vi.fn(() => new NativeResponse("", { status: 500 }));
  await createClient(api, { fetch })
    .put({ body: "é😀" })
    .catch(() => {});
  expect((fetch.mock.calls[0] as any)[1].body).toEqual(Uint8Array.from(Buffer.from("é😀")));
});

it("names what is wrong or missing", async () => {
  await expect(put(502, "text/html", "é")).rejects.toMatchObject({ status: 502, body: "é" });
  await expect(put(200, "application/json", Uint8Array.of(34, 255, 34))).rejects.toThrow(
    "not UTF-8",
  );
  await expect(put(200, "application/json; charset=latin1", "1")).rejects.toThrow(
    "needs TextDecoder",
  );
  await expect(createClient(api).put({ body: "" })).rejects.toThrow("no global fetch");
});

it("writes bytes and OpenAPI, and imports a schema", () => {
  const data = Uint8Array.from({ length: 10_000 }, (_, at) => at);
  expect(t.encode(t.bytes, data)).toBe(Buffer.from(data).toString("base64"));
  expect(toOpenApi(api, { title: "Pictures", version: "1" }).paths).toHaveProperty("/");
  expect(t.decode(fromJsonSchema({ enum: [{ a: [1] }] }), { a: [1] }).ok).toBe(true);
});
