import { expect, test } from "vitest";
import * as t from "twoway";
import { contract, createClient, createHandler, events, route, toOpenApi } from "./index.js";
import { connect } from "./testing/connect.js";

const words = t.transform(t.string, (text) => text.split(","));
const Tagged = t.object({ tags: words });
const cannotWrite = "the one-way step at $.tags cannot be written";

test("a server reads a request with a one-way step, and a client cannot write it", async () => {
  const responses = { 200: t.array(t.string) };
  const api = contract({
    find: route({ method: "GET", path: "/", query: Tagged, responses }),
    add: route({ method: "POST", path: "/", body: Tagged, responses }),
  });
  const { call, client, requests } = connect(api, {
    find: ({ query }) => ({ status: 200, body: query.tags }),
    add: ({ body }) => ({ status: 200, body: body.tags }),
  });
  expect(await (await call("/?tags=a,b")).json()).toEqual(["a", "b"]);
  expect(JSON.stringify(toOpenApi(api, { title: "Tags", version: "1" }))).toContain('"tags"');
  await expect(client.find({ query: { tags: [] } as never })).rejects.toThrow(cannotWrite);
  await expect(client.add({ body: { tags: [] } as never })).rejects.toThrow(cannotWrite);
  expect(requests).toEqual([]);
});

test("a client reads a reply with a one-way step", async () => {
  const api = contract({ get: route({ method: "GET", path: "/", responses: { 200: Tagged } }) });
  const client = createClient(api, {
    baseUrl: "http://localhost",
    fetch: () => Response.json({ tags: "a,b" }),
  });
  expect((await client.get()).body).toEqual({ tags: ["a", "b"] });
});

test.each([Tagged, events(Tagged)])(
  "createHandler refuses a reply that it cannot write",
  (body) => {
    const api = contract({ get: route({ method: "GET", path: "/", responses: { 200: body } }) });
    expect(() => createHandler(api, { get: () => ({}) as never })).toThrow(
      `GET /, the reply 200: ${cannotWrite}`,
    );
  },
);
