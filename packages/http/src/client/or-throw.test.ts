import * as t from "twoway";
import { expect, it } from "vitest";
import { contract, createClient, problem, route, StatusError, withHeaders } from "../index.js";
import { connect } from "../testing/connect.js";

const api = contract({
  get: route({
    method: "GET",
    path: "/:id",
    params: t.object({ id: t.int64 }),
    query: t.object({ at: t.optional(t.date) }),
    responses: { 200: t.int64, 404: t.date },
  }),
});
const serve = () =>
  connect(api, {
    get: ({ params: { id } }) =>
      id ? { status: 200, body: id } : { status: 404, body: new Date(0) },
  });

it("a reply is ok if its status is 2xx", async () => {
  const { client } = serve();
  expect((await client.get({ params: { id: 1n } })).ok).toBe(true);
  expect((await client.get({ params: { id: 0n } })).ok).toBe(false);
});

it("url gives the URL of a call, and sends nothing", () => {
  const { client, requests } = serve();
  expect(client.get.url({ params: { id: 7n }, query: { at: new Date(0) } })).toBe(
    "http://localhost/7?at=1970-01-01T00%3A00%3A00.000Z",
  );
  expect(() => client.get.url({ params: { id: "7" as never } })).toThrow(t.CodecError);
  expect(requests).toEqual([]);
});

it("orThrow gives the body of a 2xx reply, and throws another with its decoded body", async () => {
  const { orThrow, isError } = serve().client.get;
  expect(await orThrow({ params: { id: 7n } })).toBe(7n);
  const error = await orThrow({ params: { id: 0n } }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(StatusError);
  expect(error).toMatchObject({ message: "get answered 404", status: 404, body: new Date(0) });
  expect([error, new Error(), undefined].map(isError)).toEqual([true, false, false]);
  expect(serve().client.get.isError(error)).toBe(false);
});

it("the error of orThrow has the reply's typed headers", async () => {
  const wait = t.object({ seconds: t.rename("retry-after", t.int) });
  const get = route({ method: "GET", path: "/", responses: { 429: withHeaders(t.string, wait) } });
  const { client } = connect(contract({ get }), {
    get: () => ({ status: 429, body: "Too fast", headers: { seconds: 3 } }),
  });
  await expect(client.get.orThrow()).rejects.toMatchObject({ typedHeaders: { seconds: 3 } });
});

it.each([[["a", 0]], [["a", null]], [[1.5]], ["a"]])(
  "the client reads issues at %j as problem does",
  async (path) => {
    const body = {
      title: "Bad",
      status: 400,
      issues: [{ in: "query", code: "type", path, message: "" }],
    };
    const init = { status: 400, headers: { "content-type": "application/problem+json" } };
    const client = createClient(api, { fetch: () => Response.json(body, init) });
    expect((await client.get({ params: { id: 1n } })).body).toEqual(t.decodeOrThrow(problem, body));
  },
);
