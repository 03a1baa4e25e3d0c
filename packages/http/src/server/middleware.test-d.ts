import { expectAssignable, expectError, expectType } from "tsd";
import * as t from "twoway";
import {
  contract,
  createClient,
  createHandler,
  declaredError,
  middleware,
  namedEvents,
  noBody,
  problem,
  readCookies,
  route,
  use,
  validationError,
  withCookies,
  withHeaders,
} from "twoway/http";
import type { ContextInput, Handlers, MiddlewareInput, Problem } from "twoway/http";

const id = t.object({ id: t.int });
const responses = { 204: noBody };
const done = { status: 204 } as const;

// A parameter may fill a part of a segment.
route({ method: "GET", path: "/:id.json", params: id, responses });
route({ method: "GET", path: "/v:id/a", params: id, responses });
route({ method: "GET", path: "/:from-:id", params: t.extend(id, { from: t.int }), responses });
route({ method: "GET", path: "/:{id}_all/v#2", params: id, responses });
route({ method: "GET", path: "/:id#2", params: id, responses });
expectError(route({ method: "GET", path: "/:{ids}_all", params: id, responses }));
route({ method: "GET", path: "/orders:search", responses });
expectError(route({ method: "GET", path: "/:ids.json", params: id, responses }));
expectError(route({ method: "GET", path: "/:id.json", responses }));

// Middleware
const orders = contract(
  {
    get: route({ method: "GET", path: "/:id", params: id, responses, meta: { role: "admin" } }),
    list: route({ method: "GET", path: "/", responses }),
  },
  {
    prefix: "/:shop",
    params: t.object({ shop: t.string }),
    responses: { 401: noBody, 403: problem },
  },
);
const api = contract({ orders, health: route({ method: "GET", path: "/", responses }) });

const signedIn = middleware(async ({ request, next }) =>
  request.url ? next({ user: request.url }) : { status: 401 },
);
const admin = middleware(signedIn, ({ context, next }) =>
  context.user ? next({ level: 1 }) : { status: 403, body: { title: "No", status: 403 } },
);
const needsUser = middleware(({ context, next }: MiddlewareInput<{ user: string }>) =>
  next({ name: context.user }),
);

createHandler(api, {
  health: ({ context }) => (expectType<unknown>(context), done),
  orders: use(signedIn, {
    get({ context, params, route }) {
      expectType<{ user: string }>(context);
      expectType<{ shop: string; id: number }>(params);
      expectType<"admin">(route.meta.role);
      return { status: 204 };
    },
    list: use(
      needsUser,
      ({ context }) => (expectType<string>(context.name + context.user), { status: 204 }),
    ),
  }),
});
createHandler(api, {
  orders: use(admin, {
    get: ({ context }) => (expectType<[string, number]>([context.user, context.level]), done),
    list: () => done,
  }),
  health: () => done,
});
// Inline middleware knows the context, `meta` and input of its routes, with no annotation.
createHandler(
  api,
  use(({ next }) => next({ db: 1 }), {
    health: ({ context }) => (expectType<{ db: number }>(context), done),
    orders: use(
      async ({ context, route, input, next }) => {
        expectType<number>(context.db);
        expectType<"admin" | undefined>(route.meta.role);
        expectType<string>((await input()).params.shop);
        return route.meta.role ? { status: 401 } : next({ db: "narrower" });
      },
      { get: ({ context }) => (expectType<string>(context.db), done), list: () => done },
    ),
  }),
);
createHandler(
  api,
  {
    orders: use(signedIn, {
      get: ({ context }) => (expectType<[string, number]>([context.user, context.db]), done),
      list: () => done,
    }),
    health: () => done,
  },
  { context: (_: ContextInput) => ({ db: 1 }) },
);
// Each level of a deep nest adds to the context, whether its middleware is inline or not.
const versions = contract({ v1: contract({ shop: api }) });
createHandler(
  versions,
  use(({ next }) => next({ db: 1 }), {
    v1: use(({ context, next }) => next({ pool: [context.db] }), {
      shop: {
        health: () => done,
        orders: use(signedIn, {
          get: use(
            needsUser,
            ({ context: { pool, name } }) => (expectType<[number[], string]>([pool, name]), done),
          ),
          list: () => done,
        }),
      },
    }),
  }),
);
const group: Handlers<typeof api>["orders"] = use(signedIn, {
  get: ({ context }) => (expectType<string>(context.user), done),
  list: () => done,
});
createHandler(
  api,
  { orders: group, health: () => done },
  { context: ({ route }) => expectType<"admin" | undefined>(route.meta.role) },
);
expectError(createHandler(api, { orders: group, health: use(signedIn, () => done) }));
expectError(createHandler(api, { orders: use(needsUser, group), health: () => done }));
expectError(createHandler(api, { orders: use(signedIn, { get: () => done }), health: () => done }));
expectError(
  createHandler(api, {
    orders: use(() => ({ status: 403, body: "No" }), group),
    health: () => done,
  }),
);

// Declared errors
const NotFound = declaredError(404, t.string);
expectType<404>(new NotFound("none").status);
expectError(new NotFound(1));
expectError(new NotFound());
expectAssignable<Error>(new (declaredError(401, noBody))());

// Ranges, cookies, reply headers, named events and validation errors
const session = t.object({ session: t.int });
const rich = contract(
  {
    ranged: route({
      method: "GET",
      path: "/a",
      responses: { 200: t.int, ...NotFound.responses, "4XX": problem, default: t.date },
    }),
    typed: route({
      method: "GET",
      path: "/b",
      cookies: session,
      responses: { 200: withCookies(withHeaders(t.string, t.object({ total: t.int64 })), session) },
    }),
    watch: route({
      method: "GET",
      path: "/c",
      responses: { 200: namedEvents({ added: t.int, renamed: t.string }) },
    }),
  },
  {
    validation: validationError(422, t.array(t.string), (issues) =>
      issues.map(({ message }) => message),
    ),
  },
);
expectError(validationError(422, t.string, () => 1));
type Rich = Handlers<typeof rich>;
expectAssignable<Rich["ranged"]>(() => ({ status: 503, body: new Date() }));
expectError<Rich["ranged"]>(() => ({ status: 409, body: new Date() }));
const typed: Rich["typed"] = ({ cookies }) => ({
  status: 200,
  body: "",
  headers: { total: 1n, etag: "a" },
  cookies: { session: { value: cookies.session, maxAge: 60 } },
});
expectError<typeof typed>(() => ({ status: 200, body: "", headers: { total: 1n } }));
expectError<typeof typed>(() => ({
  status: 200,
  body: "",
  headers: { total: "1" },
  cookies: { session: { remove: true } },
}));

const client = createClient(rich);
const ranged = await client.ranged();
if (ranged.status === 404) expectType<string>(ranged.body);
if (ranged.status === 409) expectType<Problem>(ranged.body);
if (ranged.status === 503) expectType<Date>(ranged.body);
const reply = await client.typed();
expectType<200 | 422>(reply.status);
if (reply.status === 200) expectType<[string, bigint]>([reply.body, reply.typedHeaders.total]);
else expectType<string[]>(reply.body);
const busy = withHeaders(noBody, t.object({ wait: t.int }));
const poll = route({ method: "GET", path: "/", responses: { 404: noBody, 429: busy } });
const { isError } = createClient(contract({ poll })).poll;
declare const failure: unknown;
if (isError(failure) && failure.status === 429) expectType<number>(failure.typedHeaders.wait);
for await (const item of (await client.watch()).body) {
  if (item.event === "added") expectType<number>(item.data);
}
await createClient(api).orders.list({ params: { shop: "a" } });
expectError(createClient(api).orders.get({ params: { id: 1 } }));

middleware(({ request, next }) => {
  const cookies = readCookies(t.object({ user: t.int64 }), request);
  if (cookies.ok) expectType<{ user: bigint }>(cookies.value);
  return next();
});
