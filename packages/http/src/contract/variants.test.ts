import * as t from "twoway";
import {
  contract,
  createClient,
  createHandler,
  diff,
  events,
  form,
  route,
  toOpenApi,
} from "twoway/http";
import { describe, expect, it } from "vitest";
import { fromContractSnapshot, toContractSnapshot } from "../changes/snapshot.js";

const Ask = t.object({ text: t.optional(t.string) });
const ask = { method: "POST", path: "/ask", body: Ask, responses: { 200: t.string } } as const;
const api = contract({
  whole: route(ask),
  upload: route({ ...ask, body: form(Ask, { multipart: true }) }),
  stream: route({ ...ask, responses: { 200: events(t.int) } }),
  beta: route({ ...ask, path: "/ask?beta=true", query: t.object({ page: t.int }) }),
});

describe("routes with one method and path", () => {
  const handler = createHandler(api, {
    whole: () => ({ status: 200, body: "whole" }),
    upload: ({ request }) => ({ status: 200, body: request.headers.get("content-type")! }),
    stream: () => ({
      status: 200,
      body: (async function* () {
        yield 1;
      })(),
    }),
    beta: ({ request }) => ({ status: 200, body: request.url }),
  });

  it("are told apart by a form, by events and by a fixed query", async () => {
    const client = createClient(api, { baseUrl: "http://api.test", fetch: handler });
    expect((await client.whole({ body: {} })).body).toBe("whole");
    expect((await client.upload({ body: { text: "a" } })).body).toMatch(/^multipart/);
    expect((await client.upload()).body).toMatch(/^multipart/);
    expect((await client.stream({ body: {} })).headers.get("content-type")).toMatch(
      "text/event-stream",
    );
    expect((await client.beta({ body: {}, query: { page: 2 } })).body).toBe(
      "http://api.test/ask?beta=true&page=2",
    );
  });

  it("answer 404 where no fixed query matches", async () => {
    const beta = createHandler(contract({ beta: api.routes.beta }), {
      beta: () => ({ status: 200, body: "" }),
    });
    expect(
      (await beta(new Request("http://api.test/ask?beta=no", { method: "POST" }))).status,
    ).toBe(404);
  });

  it("are one operation in OpenAPI", () => {
    const { paths } = toOpenApi(api, { title: "", version: "" });
    const { requestBody, responses } = paths["/ask"]!["post"] as any;
    expect(
      [paths, requestBody.content, responses[200].content].map((one) => Object.keys(one).sort()),
    ).toEqual([
      ["/ask", "/ask?beta=true"],
      ["application/json", "multipart/form-data"],
      ["application/json", "text/event-stream"],
    ]);
  });

  it("are stored and compared one by one", () => {
    const stored = toContractSnapshot(api);
    expect(stored).toMatchObject({ version: 2 });
    expect(diff(fromContractSnapshot(stored), api).changes).toEqual([]);
    const { stream: _, ...rest } = api.routes;
    expect(diff(api, contract(rest)).changes).toMatchObject([{ message: "the route is gone" }]);
  });
});

describe("routes that differ only in a label", () => {
  const read = {
    method: "GET",
    params: t.object({ id: t.int }),
    responses: { 200: t.string },
  } as const;
  const twins = contract({
    first: route({ ...read, path: "/:{id}_x?v=1" }),
    second: route({ ...read, path: "/:{id}_x?v=1#2", query: t.object({ page: t.int }) }),
  });

  it("are called without it, and the first is served", async () => {
    const fetch = createHandler(twins, {
      first: ({ params, request }) => ({ status: 200, body: `${params.id} ${request.url}` }),
      second: () => ({ status: 200, body: "second" }),
    });
    const client = createClient(twins, { baseUrl: "http://api.test", fetch });
    const reply = await client.second({ params: { id: 7 }, query: { page: 2 } });
    expect(reply.body).toBe("7 http://api.test/7_x?v=1&page=2");
  });

  it("keep it, and the braces that end a name, in OpenAPI and in a snapshot", () => {
    const { paths } = toOpenApi(twins, { title: "", version: "" });
    expect(Object.keys(paths)).toEqual(["/{id}_x?v=1", "/{id}_x?v=1#2"]);
    const stored = toContractSnapshot(twins);
    expect(stored).toMatchObject({
      routes: [{ path: "/:{id}_x?v=1" }, { path: "/:{id}_x?v=1#2" }],
    });
    expect(diff(fromContractSnapshot(stored), twins).changes).toEqual([]);
  });
});
