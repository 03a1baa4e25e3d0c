import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { contract, createClient, createHandler, middleware, noBody, route, use } from "twoway/http";
import type { Contract, Handler, Handlers } from "twoway/http";

const params = t.object({ id: t.int64 });
const get = route({
  method: "GET",
  path: "/:id",
  params,
  responses: { 200: t.string },
  meta: { role: "admin" },
});
const health = route({ method: "GET", path: "/", responses: { 204: noBody } });
const api = contract({ orders: contract({ get }), health });
const done = { status: 204 } as const;
const timed = middleware(({ next }) => next({ started: 1 }));

// With the options first, nothing needs an annotation.
expectType<Handler>(
  createHandler(
    {
      contract: api,
      async context({ request, route }) {
        expectType<"admin" | undefined>(route.meta.role);
        return request.url ? { user: request.url } : new Response(null, { status: 401 });
      },
      onError: (_, { route }) => expectType<string>(route.name),
    },
    {
      health: ({ context }) => (expectType<{ user: string }>(context), done),
      orders: { get: ({ context, params }) => ({ status: 200, body: context.user + params.id }) },
    },
  ),
);

// Middleware builds on that context, at any depth.
createHandler(
  { contract: api, context: ({ request }) => ({ user: request.url }) },
  use(({ context, next }) => next({ names: [context.user] }), {
    health: ({ context }) => (expectType<string[]>(context.names), done),
    orders: use(timed, {
      get({ context: { user, names, started } }) {
        expectType<[string, string[], number]>([user, names, started]);
        return { status: 200, body: user };
      },
    }),
  }),
);

// Routes that are written apart must get the context that they ask for.
declare const routes: Handlers<typeof api, { user: string }>;
createHandler({ contract: api, context: ({ request }) => ({ user: request.url }) }, routes);
expectError(
  createHandler({ contract: api, context: ({ request }) => ({ id: request.url }) }, routes),
);
expectError(createHandler({ contract: api }, routes));
declare const open: Handlers<typeof api>;
createHandler({ contract: api, maxBytes: 1 }, open);
expectError(createHandler(api, routes));

const context = () => ({ user: "Ada" });
expectError(createHandler({ contract: api, context, maxByte: 1 }, routes));
expectError(createHandler({ contract: api, context }, routes, { maxBytes: 1 }));
expectError(createHandler({ contract: api, context }, { health: () => done }));
expectError(createHandler({ contract: health, context }, {}));
expectError(
  createHandler({ contract: api, context }, { ...routes, health: () => ({ status: 200 }) }),
);

// A contract with no options shares nothing, even where its type does not say that it has none.
const loose: Contract<{ get: typeof get }> = contract({ get });
createHandler(loose, { get: ({ params }) => ({ status: 200, body: `${params.id}` }) });
await createClient(api).orders.get({ params: { id: 1n } });
expectError(createClient(api).orders.get());

export const serve = <A extends Contract>(api: A, handlers: Handlers<A>): Handler =>
  createHandler(api, handlers, { maxBytes: 1 });
