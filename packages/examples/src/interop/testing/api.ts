import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import * as t from "twoway";
import { contract, createHandler, events, form, noBody, problem, raw, route } from "twoway/http";

const Order = t.describe(
  t.object({
    id: t.int64,
    size: t.withDefault(t.int.with(t.min(1)), 20),
    placedAt: t.rename("placed_at", t.date),
    note: t.optional(t.string),
  }),
  { name: "Order", description: "An order" },
);
const params = t.object({ name: t.string });

/** A contract with every kind of part and body. */
export const api = contract(
  {
    add: route({
      method: "POST",
      path: "/orders",
      body: Order,
      responses: { 201: Order, 400: t.object({ reason: t.string }) },
    }),
    find: route({
      method: "GET",
      path: "/names/:name",
      params,
      query: t.object({ tags: t.array(t.string), page: t.withDefault(t.int, 1) }),
      headers: t.object({ "x-trace": t.optional(t.string) }),
      responses: { 200: t.array(t.string) },
    }),
    remove: route({
      method: "DELETE",
      path: "/names/:name",
      params,
      responses: { 204: noBody },
      security: {},
    }),
    upload: route({
      method: "POST",
      path: "/files",
      body: form(t.object({ file: t.file })),
      responses: { 200: raw("text/plain") },
    }),
    store: route({
      method: "PUT",
      path: "/files",
      body: raw("text/plain"),
      responses: { 200: t.int },
    }),
    watch: route({ method: "GET", path: "/events", responses: { 200: events(t.int) } }),
  },
  {
    prefix: "/api",
    responses: { 401: problem },
    security: { token: { type: "http", scheme: "bearer" } },
  },
);

export function serveApi() {
  const state = { watching: 0, errors: [] as any[] };
  async function* watch(signal: AbortSignal) {
    state.watching++;
    try {
      yield* [1, 2];
      if (!signal.aborted) await once(signal, "abort");
    } finally {
      state.watching--;
    }
  }
  const handler = createHandler(
    api,
    {
      add: ({ body }) => ({ status: 201, body, headers: { "set-cookie": ["a=1", "b=2"] } }),
      find: ({ params, query, headers }) => ({
        status: 200,
        body: [params.name, ...query.tags, `${query.page}`, headers["x-trace"] ?? ""],
      }),
      remove: () => ({ status: 204 }),
      upload: ({ body }) => ({ status: 200, body: body.file }),
      store: ({ body }) => ({ status: 200, body: body.length }),
      watch: ({ request }) => ({ status: 200, body: watch(request.signal) }),
    },
    { maxBytes: 10_000, onError: (error) => state.errors.push(error) },
  );
  return { handler, state };
}

export async function listen(server: Server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    baseUrl: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close().closeAllConnections(),
  };
}
