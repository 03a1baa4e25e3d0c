import {
  InfiniteQueryObserver,
  MutationObserver,
  QueryClient,
  QueryObserver,
  skipToken,
} from "@tanstack/query-core";
import { CodecError } from "twoway";
import { createClient, createHandler } from "twoway/http";
import { expect, it } from "vitest";
import { infiniteQueryOptions, mutationOptions, queryKey, queryOptions } from "./index.js";
import { api } from "./testing/orders.js";

const BIG = 9007199254740993n;
const order = (id: bigint) => ({ id, at: new Date(0) });

const handler = createHandler(api, {
  orders: {
    get: ({ params: { id } }) =>
      id ? { status: 200, body: order(id) } : { status: 404, body: { title: "None", status: 404 } },
    list: ({ query: { after = BIG } }) => ({
      status: 200,
      body: after > BIG ? [] : [order(after + 1n)],
    }),
    add: ({ body }) => (body.id ? { status: 201, body } : { status: 409, body: "taken" }),
  },
  ping: () => ({ status: 204 }),
  watch: () => ({ status: 200, body: (async function* () {})() }),
  scan: () => ({ status: 204 }),
});
const client = createClient(api, { baseUrl: "http://localhost", fetch: handler });
const newCache = () => new QueryClient({ defaultOptions: { queries: { retry: false } } });
const getOrder = (id: bigint) => queryOptions(client.orders.get, { params: { id } });

it("caches each input under its own key, with every digit of a bigint", async () => {
  const cache = newCache();
  await Promise.all([BIG, BIG - 1n].map((id) => cache.fetchQuery(getOrder(id))));
  expect(cache.getQueryData(getOrder(BIG).queryKey)).toEqual(order(BIG));
  expect(cache.getQueryData(getOrder(BIG - 1n).queryKey)).toEqual(order(BIG - 1n));
});

it("a key holds the body and the headers, and the keyPrefix but no baseUrl", () => {
  const other = createClient(api, { baseUrl: "/elsewhere", keyPrefix: "shop" });
  const input = { body: order(1n), headers: { "X-Tenant": "a" } };
  const body = '{"id":1,"at":"1970-01-01T00:00:00.000Z"}';
  expect(queryOptions(other.orders.add, input).queryKey).toEqual([
    ...["shop", "orders", "add"],
    { kind: "query", url: "/orders", headers: [["x-tenant", "a"]], body },
  ]);
});

it("a 404 is an error, and a reply with no body is null", async () => {
  const { status, error } = await new QueryObserver(newCache(), getOrder(0n)).refetch();
  expect([status, client.orders.get.isError(error)]).toEqual(["error", true]);
  expect(error).toMatchObject({ status: 404, body: { title: "None" } });
  expect(await newCache().fetchQuery(queryOptions(client.ping))).toBe(null);
});

it("bad input fails the query, and does not throw where the options are made", async () => {
  const bad = getOrder(undefined as never);
  await expect(newCache().fetchQuery(bad)).rejects.toThrow(CodecError);
  const upload = queryOptions(client.scan, { body: { file: new File(["a"], "a") } });
  await expect(newCache().fetchQuery(upload)).rejects.toThrow("cannot hold a file");
});

it("skipToken keeps a query from running", () => {
  const observer = new QueryObserver(newCache(), queryOptions(client.orders.get, skipToken));
  observer.subscribe(() => {});
  expect(observer.getCurrentResult().fetchStatus).toBe("idle");
  observer.destroy();
});

it.each(["cache", "input"])("the request is aborted by the %s", async (who) => {
  let arrive: (signal: AbortSignal) => void;
  const arrived = new Promise<AbortSignal>((resolve) => (arrive = resolve));
  const slow = createClient(api, {
    fetch: (_url, { signal }) => (arrive(signal!), new Promise<Response>(() => {})),
  });
  const [cache, own] = [newCache(), new AbortController()];
  void cache.prefetchQuery(queryOptions(slow.ping, { signal: own.signal }));
  const signal = await arrived;
  expect(signal.aborted).toBe(false);
  if (who === "cache") await cache.cancelQueries();
  else own.abort();
  expect(signal.aborted).toBe(true);
});

it("an infinite query pages by a bigint, apart from the plain query of its first page", async () => {
  const cache = newCache();
  await cache.fetchQuery(queryOptions(client.orders.list));
  const observer = new InfiniteQueryObserver(
    cache,
    infiniteQueryOptions(client.orders.list, {
      input: (after: bigint | undefined) => ({ query: { after } }),
      initialPageParam: undefined,
      getNextPageParam: (page) => page.at(-1)?.id,
    }),
  );
  await observer.refetch();
  const { data, hasNextPage } = await observer.fetchNextPage();
  expect(data).toEqual({ pages: [[order(BIG + 1n)], []], pageParams: [undefined, BIG + 1n] });
  expect(hasNextPage).toBe(false);
});

it("queryKey matches the queries of a function, a group or a client", async () => {
  const cache = newCache();
  await cache.fetchQuery(getOrder(1n));
  await cache.fetchQuery(queryOptions(client.orders.list));
  await cache.fetchQuery(queryOptions(client.ping));
  const count = (part: object) => cache.getQueriesData({ queryKey: queryKey(part) }).length;
  expect([client.orders.get, client.orders, client].map(count)).toEqual([1, 2, 3]);
});

it("a mutation gives the body, and fails for a declared error", async () => {
  const add = new MutationObserver(newCache(), mutationOptions(client.orders.add));
  expect(await add.mutate({ body: order(BIG) })).toEqual(order(BIG));
  await expect(add.mutate({ body: order(0n) })).rejects.toMatchObject({
    status: 409,
    body: "taken",
  });
});

it("refuses what is no client's function, and events", () => {
  expect(() => queryOptions(client.orders as never)).toThrow("expected a function of a client");
  expect(() => queryKey({})).toThrow("expected a client");
  expect(() => queryOptions(client.watch)).toThrow("watch answers with events");
});
