import { expectAssignable, expectError, expectType } from "tsd";
import * as t from "twoway";
import {
  contract,
  createClient,
  createHandler,
  events,
  form,
  noBody,
  problem,
  raw,
  reconnecting,
  route,
} from "twoway/http";
import type { ContextInput, Handlers, Problem } from "twoway/http";

const Order = t.object({ id: t.int64, size: t.withDefault(t.int, 20) });
type Order = t.Infer<typeof Order>;
const id = t.object({ id: t.int64 });

const orders = contract(
  {
    get: route({
      method: "GET",
      path: "/:id",
      params: id,
      responses: { 200: Order, 404: t.string },
    }),
    list: route({
      method: "GET",
      path: "/",
      query: t.object({ page: t.withDefault(t.int, 1) }),
      responses: { 200: t.array(Order) },
    }),
    add: route({
      method: "POST",
      path: "/",
      body: Order,
      responses: { 204: noBody, 401: t.string },
    }),
  },
  { prefix: "/orders" },
);
const api = contract({ orders }, { responses: { 401: problem } });

// A path and its codecs must agree.
const responses = { 204: noBody };
expectError(route({ method: "GET", path: "/a/:id", responses }));
expectError(route({ method: "GET", path: "/a/:id/:line", params: id, responses }));
expectError(route({ method: "GET", path: "/a", params: id, responses }));
route({
  method: "GET",
  path: "/:order_id/b",
  params: t.object({ orderId: t.int }, { naming: "snake_case" }),
  responses,
});
expectError(route({ method: "GET", path: "/a", body: Order, responses }));
expectError(route({ method: "GET", path: "/a", querry: id, responses }));
expectError(route({ method: "POST", path: "/a", body: events(Order), responses }));
expectError(route({ method: "POST", path: "/a", responses: { 200: form(Order) } }));

// Handlers
const good: Handlers<typeof api>["orders"] = {
  get: async ({ params, body }) => {
    expectType<{ id: bigint }>(params);
    expectType<undefined>(body);
    if (params.id < 0) return { status: 401, body: { title: "Who?", status: 401 } };
    return params.id ? { status: 200, body: { id: params.id } } : { status: 404, body: "none" };
  },
  list: ({ query }) => ({ status: 200, body: [{ id: 1n, size: query.page }] }),
  add: () => ({ status: 204, headers: { "set-cookie": ["a=1", "b=2"] } }),
};
expectAssignable<(request: Request) => Promise<Response>>(createHandler(api, { orders: good }));
expectError(createHandler(api, { orders: { get: good.get, list: good.list } }));
expectError(createHandler(api, { orders: { ...good, get: () => ({ status: 418, body: "" }) } }));
expectError(
  createHandler(api, { orders: { ...good, get: () => ({ status: 200, body: { id: 1 } }) } }),
);
expectError(createHandler(api, { orders: { ...good, get: () => ({ status: 200 }) } }));
expectError(createHandler(api, { orders: { ...good, add: () => ({ status: 204, body: "" }) } }));

// The context's type comes from its function, less the `Response`.
const me = contract({ me: route({ method: "GET", path: "/", responses: { 200: t.string } }) });
createHandler(
  me,
  {
    me: async ({ context }) => {
      expectType<{ user: string }>(context);
      return { status: 200, body: context.user };
    },
  },
  { context: async ({ request }: ContextInput) => (request.url ? { user: "" } : new Response()) },
);
// TypeScript reads inline routes before an inline function whose argument has no annotation.
createHandler(
  me,
  { me: ({ context }) => (expectType<unknown>(context), { status: 200, body: "" }) },
  { context: ({ request }) => request.url },
);
// Naming the type serves as well as the annotation does.
createHandler<typeof me, { user: string }>(
  me,
  { me: ({ context }) => ({ status: 200, body: context.user }) },
  { context: ({ request }) => (request.url ? { user: "" } : new Response()) },
);
declare const needsUser: Handlers<typeof me, { user: string }>;
createHandler(me, needsUser, { context: ({ request }) => ({ user: request.url }) });
expectError(createHandler(me, needsUser));
expectError(createHandler(me, needsUser, { context: () => ({ user: 1 }) }));

// Client
const client = createClient(api, { fetch });
const reply = await client.orders.get({ params: { id: 7n } });
expectType<200 | 400 | 401 | 404>(reply.status);
if (reply.status === 200) expectType<Order>(reply.body);
if (reply.status === 400 || reply.status === 401) expectType<Problem>(reply.body);
if (reply.ok) expectType<Order>(reply.body);
else expectType<400 | 401 | 404>(reply.status);
expectType<Order>(await client.orders.get.orThrow({ params: { id: 7n } }));
expectError(client.orders.get.orThrow());
expectType<string>(client.orders.add.url());
expectError(client.orders.get.url({}));
declare const thrown: unknown;
if (client.orders.get.isError(thrown) && thrown.status === 404) expectType<string>(thrown.body);
const added = await client.orders.add({ body: { id: 1n } });
if (added.status === 401) expectType<string>(added.body);
if (added.status === 204) expectType<undefined>(added.body);
await client.orders.list();
expectError(client.orders.get());
expectError(client.orders.get({ params: { id: 7 } }));
expectError(client.orders.add({}));
expectError(client.orders.list({ body: {} }));

await client.orders.list({ headers: { authorization: "Bearer a" } });

// `fetch` takes a URL and settings, or a request.
const handler = createHandler(api, { orders: good });
createClient(api, { fetch: handler });
createClient(api, { fetch: (request) => handler(request) });
createClient(api, { fetch: (input, init) => handler(new Request(input, init)) });
createClient(api, { fetch: (url: string, init?: RequestInit) => fetch(url, init) });
createClient(api, {
  fetch: (url, init) => fetch(url, { ...init, headers: { ...init.headers, a: "b" } }),
});
expectError(createClient(api, { fetch: () => "text" }));

// Other bodies. A route that takes nothing has no automatic 400.
const media = createClient(
  contract({
    watch: route({ method: "GET", path: "/a", responses: { 200: events(Order) } }),
    file: route({
      method: "PUT",
      path: "/a",
      body: raw("text/csv"),
      responses: { 200: raw("text/csv"), 400: t.int },
    }),
    send: route({ method: "POST", path: "/a", body: form(t.object({ photo: t.file })), responses }),
  }),
);
for await (const event of (await media.watch()).body) expectType<Order>(event);
for await (const event of reconnecting(media.watch, {})) expectType<Order>(event);
const file = await media.file({ body: "a,b" });
if (file.status === 200) expectAssignable<Uint8Array>(file.body);
else expectType<number | Problem>(file.body);
expectError(media.send({ body: { photo: "a.png" } }));

const OutOfStock = t.extend(problem, { left: t.int });
expectType<Problem>(t.decodeOrThrow(problem, {}));
expectAssignable<Problem & { left: number }>(t.decodeOrThrow(OutOfStock, {}));
t.encode(OutOfStock, { title: "Out of stock", status: 409, left: 2 });
expectError(t.encode(OutOfStock, { title: "Out of stock", status: 409 }));

// A streamed field is a `File` to the client, and an upload to the route.
const Album = t.object({ title: t.string, cover: t.optional(t.file), photos: t.array(t.file) });
const uploads = contract({
  cover: route({
    method: "PUT",
    path: "/",
    body: form(Album, { stream: "cover" }),
    responses: { 200: t.int },
  }),
  photos: route({
    method: "POST",
    path: "/",
    body: form(Album, { stream: "photos" }),
    responses: { 200: t.int },
  }),
});
createHandler(uploads, {
  cover({ body }) {
    expectType<ReadableStream<Uint8Array> | undefined>(body.cover?.stream);
    expectType<File[]>(body.photos);
    return { status: 200, body: 0 };
  },
  async photos({ body }) {
    for await (const photo of body.photos) expectType<ReadableStream<Uint8Array>>(photo.stream);
    return { status: 200, body: 0 };
  },
});
await createClient(uploads).photos({ body: { title: "", photos: [new File([], "a")] } });
expectError(form(Album, { stream: "photo" }));
