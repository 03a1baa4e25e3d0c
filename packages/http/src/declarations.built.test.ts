import { installTwoway } from "@twoway/tools/installed";
import { expect, it } from "vitest";

const LIBRARY = `
import * as t from "twoway";
import { contract, createClient, createHandler, events, form, noBody, problem, raw, route } from "twoway/http";
import { declaredError, middleware, namedEvents, validationError, withCookies, withHeaders } from "twoway/http";
import type { ClientOptions, ContextInput, HandlerOptions, Handlers } from "twoway/http";
import { loadConfig } from "twoway/node";
import { withJsonSchema } from "twoway/schema";

const Order = t.object({ id: t.int64 });
export const add = route({
  method: "POST",
  path: "/:id",
  params: Order,
  body: form(Order),
  responses: { 200: events(Order), 201: raw("text/csv"), 204: noBody },
});
export const api = contract({ orders: contract({ add }) }, { responses: { 401: problem } });
export const Gone = t.extend(problem, { since: t.date });
export const failure = problem;
export const client = createClient(api);
export const { orders } = client;
export const call = orders.add;
export const send = (input: Parameters<typeof call>[0]) => call(input);
export const handler = createHandler(
  api,
  { orders: { add: async ({ context }) => ({ status: 201, body: context.user }) } },
  { context: ({ request }: ContextInput) => ({ user: request.url }) },
);
declare const handlers: Handlers<typeof api>;
export const serve = handlers.orders.add;
export const inputs = [null! as Parameters<typeof call>[0], null! as Parameters<typeof serve>[0]] as const;
export const members = [inputs[0].init, inputs[0].signal, inputs[1].body, api.options, add.definition] as const;
export const logger = (null! as HandlerOptions).onError;
export const fetcher = (null! as ClientOptions).fetch;
export const stream = events.bind(null, Order);
export const { jsonSchema } = withJsonSchema(Order)["~standard"];
export const load = loadConfig.bind(null, Order);
export const NotFound = declaredError(404, problem);
export const signedIn = middleware(({ request, next }) => (request.url ? next({ user: "" }) : { status: 401 }));
export const admin = middleware(signedIn, ({ next }) => next({ level: 1 }));
export const shop = contract(
  {
    watch: route({
      method: "GET",
      path: "/",
      query: t.object({ page: t.int }),
      responses: { 200: withCookies(withHeaders(namedEvents({ Order }), Order), Order), "4XX": problem },
    }),
  },
  { query: Order, validation: validationError(422, t.string, () => "") },
);
export const { watch } = createClient(shop);
export const serveWatch = (null! as Handlers<typeof shop>).watch;
export const warningsOf = (input: Parameters<typeof serve>[0]) => input.warnings;
`;

/** `use` relies on the order in which the compiler checks nested calls, so each version must show it. */
const INFERENCE = `
import * as t from "twoway";
import { contract, createHandler, middleware, noBody, route, use, type Handlers } from "twoway/http";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function is<Wanted>(): <T>(value: T, ...proof: Same<T, Wanted> extends true ? [] : [never]) => void;

const params = t.object({ id: t.int64 });
const get = route({ method: "GET", path: "/:id", params, responses: { 200: t.string }, meta: { role: "admin" } });
const health = route({ method: "GET", path: "/", responses: { 204: noBody } });
const api = contract({ orders: contract({ get }, { responses: { 401: noBody } }), health });
const signedIn = middleware(async ({ request, next }) => (request.url ? next({ user: "" + request.url }) : { status: 401 }));

createHandler(api, use(({ request, next }) => next({ db: request.headers }), {
  health({ context }) {
    is<Headers>()(context.db);
    // @ts-expect-error: only the routes inside signedIn have a user
    context.user;
    return { status: 204 };
  },
  orders: use(signedIn, {
    get: use(
      async ({ context, route, input, next }) => {
        is<string>()(context.user);
        is<"admin">()(route.meta.role);
        return next({ id: (await input()).params.id });
      },
      ({ context }) => {
        is<[Headers, string, bigint]>()<[typeof context.db, typeof context.user, typeof context.id]>(null!);
        return { status: 200, body: context.user };
      },
    ),
  }),
}));
createHandler({ contract: api, context: ({ request }) => ({ db: request.headers }) }, {
  health: ({ context }) => (is<{ db: Headers }>()(context), { status: 204 }),
  orders: use(signedIn, {
    get: ({ context }) => (is<Headers>()(context.db), { status: 200, body: context.user }),
  }),
});
export const group: Handlers<typeof api>["orders"] = use(signedIn, {
  get: ({ context }) => (is<string>()(context.user), { status: 200, body: "" }),
});
// @ts-expect-error: the route does not declare 401
export const open: Handlers<typeof api>["health"] = use(signedIn, () => ({ status: 204 }));
`;

it("middleware infers its context, meta and input under each TypeScript", async () => {
  const project = await installTwoway();
  project.write({ "server.ts": INFERENCE });
  for (const typescript of ["5.9", "7"] as const) {
    expect(await project.typeCheck(["server.ts"], { typescript })).toBe("");
  }
});

it("a package that exports a contract, its client and its handler writes its declarations", async () => {
  const project = await installTwoway();
  project.write({ "api.ts": LIBRARY, "api.cts": LIBRARY });
  for (const typescript of ["5.9", "7"] as const) {
    const compilerOptions = { declaration: true };
    expect(await project.typeCheck(["api.ts", "api.cts"], { typescript, compilerOptions })).toBe(
      "",
    );
  }
});
