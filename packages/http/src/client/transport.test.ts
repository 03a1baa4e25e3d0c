import * as t from "twoway";
import { expect, it, vi } from "vitest";
import { contract, createClient, raw, route, type ClientOptions } from "../index.js";
import { connect } from "../testing/connect.js";

const responses = { 200: t.array(t.nullable(t.string)) };
const api = contract({
  json: route({ method: "POST", path: "/json", body: t.string, responses }),
  raw: route({ method: "POST", path: "/raw", body: raw("text/plain"), responses }),
});
const { handler } = connect(api, {
  json: ({ body, request }) => ({ status: 200, body: [body, request.headers.get("a")] }),
  raw: ({ body }) => ({ status: 200, body: [new TextDecoder().decode(body)] }),
});
const clientWith = (fetch: ClientOptions["fetch"]) =>
  createClient(api, { baseUrl: "http://localhost", fetch });

it.each<[string, ClientOptions["fetch"]]>([
  ["a handler", handler],
  ["(request)", (request) => handler(request.clone())],
  ["(input, init)", (input, init) => handler(new Request(input, init))],
  ["(url, init = {})", (url, init = {} as any) => handler(new Request(new URL(url), init))],
  ["a mock", vi.fn((url, init) => handler(new Request(url.trim(), init)))],
])("fetch may be %s", async (_, fetch) => {
  const client = clientWith(fetch);
  expect((await client.json({ body: "é" })).body).toEqual(["é", null]);
  expect((await client.raw({ body: new Blob(["é"]).stream() })).body).toEqual(["é"]);
});

it("a wrapper gets the URL as a string, and may spread the headers to add one", async () => {
  const client = clientWith((url, init) => {
    expect([url, init.body]).toEqual(["http://localhost/json", '"text"']);
    return handler(new Request(url, { ...init, headers: { ...init.headers, a: "added" } }));
  });
  expect((await client.json({ body: "text" })).body).toEqual(["text", "added"]);
});

it("a route with no codec for headers sends a call's headers as they are", async () => {
  const reply = await clientWith(handler).json({ body: "", headers: { A: "given" } });
  expect(reply.body).toEqual(["", "given"]);
});
