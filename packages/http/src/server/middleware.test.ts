import * as t from "twoway";
import { describe, expect, it } from "vitest";
import {
  contract,
  createHandler,
  declaredError,
  middleware,
  noBody,
  problem,
  route,
  use,
  withHeaders,
} from "../index.js";
import { connect, post } from "../testing/connect.js";

const NotFound = declaredError(404, problem);
const orders = contract(
  {
    add: route({
      method: "POST",
      path: "/",
      body: t.int,
      responses: { 200: t.string, ...NotFound.responses },
    }),
    list: route({ method: "GET", path: "/", responses: { 200: t.string } }),
  },
  { prefix: "/orders", responses: { 401: noBody } },
);
const api = contract({
  orders,
  health: route({ method: "GET", path: "/", responses: { 200: t.json } }),
});
const ok = (body: any) => ({ status: 200 as const, body });
const serve = (group: unknown, options = {}) =>
  connect(
    api,
    { orders: group, health: ({ context }: any) => ok(context ?? null) } as any,
    options,
  );
const signedIn = middleware(({ request, next }) => {
  const user = request.headers.get("user");
  return user ? next({ user }) : { status: 401 };
});
const asUser = { headers: { user: "u" } };
const byUser = ({ context }: any) => ok(context.user);

describe("middleware", () => {
  it("adds to the context of its own routes, and answers before the request is decoded", async () => {
    const { client, call } = serve(use(signedIn, { add: byUser, list: byUser }));
    expect((await client.orders.list(asUser)).body).toBe("u");
    expect((await client.health(asUser)).body).toBe(null);
    expect((await call("/orders", post("x"))).status).toBe(401);
  });

  it("runs from the outside in, and keeps the context's methods", async () => {
    class Session {
      trail = "";
      show() {
        return this.trail;
      }
    }
    const mark = (letter: string) =>
      middleware(({ context, next }: any) => next({ trail: context.trail + letter }));
    const show = ({ context }: any) => ok(context.show());
    const group = use(middleware(mark("a"), mark("b")), { add: use(mark("c"), show), list: show });
    const shared = new Session();
    const { client } = serve(group, { context: () => shared });
    expect([
      (await client.orders.add({ body: 1 })).body,
      (await client.orders.list()).body,
      shared.trail,
    ]).toEqual(["abc", "ab", ""]);
  });

  it("wraps a call with its input, and sees what it throws", async () => {
    const log: unknown[] = [];
    const transaction = middleware(async ({ input, next, replyHeaders }) => {
      replyHeaders.set("x-trace", "1");
      log.push((await input()).body);
      try {
        const reply = await next();
        log.push(`commit ${reply.status}`);
        return reply;
      } catch (error) {
        log.push("roll back");
        throw error;
      }
    });
    const add = ({ body }: any) => {
      if (body === 2) throw new NotFound({ title: "None", status: 404 });
      return ok(body === 3 ? null : "");
    };
    const { call } = serve({ add: use(transaction, add), list: add });
    const replies = [];
    for (const text of ["1", "2", "x", "3"]) replies.push(await call("/orders", post(text)));
    expect(replies.map(({ status, headers }) => `${status} ${headers.get("x-trace")}`)).toEqual([
      "200 1",
      "404 1",
      "400 1",
      "500 1",
    ]);
    expect(log).toEqual([1, "commit 200", 2, "roll back", 3, "commit 200"]);
  });

  it("hands its context to the callbacks of codecs, which run once", async () => {
    const seen: unknown[] = [];
    const body = t.int.with(t.refine((_, ctx) => !!seen.push(ctx.context), ""));
    const one = contract({
      add: route({ method: "POST", path: "/", body, responses: { 204: noBody } }),
    });
    const reads = middleware(signedIn, async ({ input, next }) => (await input(), next()));
    await connect(one, use(reads, { add: () => ({ status: 204 }) }) as any).call("/", {
      ...post("1"),
      headers: { user: "u", "content-type": "application/json" },
    });
    expect(seen).toEqual([{ user: "u" }]);
  });

  it("wraps the methods of a class, and survives a spread", async () => {
    class Orders {
      #name = "own";
      self = this;
      list() {
        return ok(this.#name);
      }
    }
    const { client } = serve({ ...(use(signedIn, new Orders()) as object), add: () => ok("open") });
    expect([(await client.orders.list()).status, (await client.orders.list(asUser)).body]).toEqual([
      401,
      "own",
    ]);
    expect((await client.orders.add({ body: 1 })).body).toBe("open");
  });

  it.each<[unknown, string]>([
    [use(() => ({ status: 418 }), byUser), "a declared status"],
    [
      use((async ({ next }: any) => void (await next({ user: "" }))) as any, byUser),
      "returned nothing",
    ],
    [(input: unknown) => (use(signedIn, byUser) as any)(input), "cannot be called directly"],
  ])("that is misused gives a 500: %#", async (list, message) => {
    const { call, errors } = serve({ add: byUser, list });
    expect((await call("/orders")).status).toBe(500);
    expect(errors[0].message).toContain(message);
  });
});

it("the context, middleware and routes get the host's arguments", async () => {
  const seen: unknown[] = [];
  const one = contract({ get: route({ method: "GET", path: "/", responses: { 204: noBody } }) });
  const handler = createHandler(
    one,
    use(({ host, next }) => (seen.push(host), next()), {
      get: ({ host }) => (seen.push(host), { status: 204 }),
    }),
    { context: ({ host }) => void seen.push(host) },
  );
  await handler(new Request("http://localhost"), "env", "ctx");
  expect(seen).toEqual(Array(3).fill(["env", "ctx"]));
});

describe("a declared error", () => {
  const throwing = (error: Error) => () => {
    throw error;
  };

  it("is a 500 where the route does not declare it, with the error as the cause", async () => {
    const error = new NotFound({ title: "None", status: 404 });
    const { client, call, errors } = serve({ add: throwing(error), list: throwing(error) });
    expect(await client.orders.add({ body: 1 })).toMatchObject({
      status: 404,
      body: { title: "None" },
    });
    expect(errors).toEqual([]);
    expect((await call("/orders")).status).toBe(500);
    expect([errors[0].message, errors[0].cause]).toEqual([
      expect.stringContaining("got the number 404"),
      error,
    ]);
  });

  it("may have headers and a cause, be a subclass, and be thrown by context", async () => {
    class Busy extends declaredError(
      429,
      withHeaders(noBody, t.object({ "retry-after": t.int })),
    ) {}
    const error = new Busy(undefined, { headers: { "retry-after": 5 }, cause: "load" });
    expect([error instanceof Busy, error instanceof NotFound, error.cause]).toEqual([
      true,
      false,
      "load",
    ]);
    const one = contract({ get: route({ method: "GET", path: "/", responses: Busy.responses }) });
    const { client } = connect(one, { get: throwing(new Error()) }, { context: throwing(error) });
    expect((await client.get()).typedHeaders).toEqual({ "retry-after": 5 });
  });

  it("cannot be a success", () =>
    expect(() => declaredError(200, noBody)).toThrow("from 300 to 599"));
});
