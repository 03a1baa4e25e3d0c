// Each feature of a contract, through the handler, the client, OpenAPI, snapshots and `diff`.
import fc from "fast-check";
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { fromContractSnapshot, toContractSnapshot } from "../changes/snapshot.js";
import {
  contract,
  createClient,
  createHandler,
  diff,
  events,
  namedEvents,
  noBody,
  problem,
  route,
  toOpenApi,
  validationError,
  withCookies,
  withHeaders,
  type Contract,
} from "../index.js";
import { collect, connect, issuesOf } from "../testing/connect.js";

const get = (more: object = {}) =>
  route({ method: "GET", path: "/", responses: { 200: t.string }, ...more } as any);
const one = (more: object, options: object = {}): any => contract({ get: get(more) }, options);
const serve = (api: any, answer: (input: any) => unknown): any =>
  connect(api, { get: answer } as any);
const operationOf = (api: Contract, path = "/"): any =>
  toOpenApi(api, { title: "", version: "" }).paths[path]!.get;
const restored = (api: Contract) =>
  fromContractSnapshot(JSON.parse(JSON.stringify(toContractSnapshot(api))));
/** The verdicts on a change from a stored contract. */
function verdicts(before: Contract, after: Contract) {
  expect(diff(restored(before), before).changes).toEqual([]);
  const { backward, forward } = diff(restored(before), after);
  return `${backward} ${forward}`;
}
const answering = (api: any, response: Response): any =>
  createClient(api, { fetch: () => response });

describe("ranges of statuses", () => {
  const api = one({ responses: { 200: t.string, 404: t.int, "4XX": t.boolean, default: t.date } });

  it.each([
    [404, 1],
    [409, true],
    [503, new Date(0)],
  ])("%i takes the closest reply", async (status, body) => {
    expect(await serve(api, () => ({ status, body })).client.get()).toMatchObject({ status, body });
  });

  it.each([201, 304, 600, "4XX", 404.5])("%s is covered by none", async (status) => {
    const { call, errors } = serve(api, () => ({ status, body: new Date(0) }));
    expect((await call("/")).status).toBe(500);
    expect(errors[0].message).toContain("a declared status");
  });

  it("default covers successes where none is declared", async () => {
    const { client } = serve(one({ responses: { default: t.int } }), () => ({
      status: 201,
      body: 1,
    }));
    expect((await client.get()).body).toBe(1);
  });

  it("keeps the automatic 400 beside a range", async () => {
    const ranged = one({
      query: t.object({ n: t.int }),
      responses: { 200: t.int, "4XX": t.boolean },
    });
    const { responses } = operationOf(ranged);
    expect(Object.keys(responses)).toEqual(["200", "400", "4XX"]);
    expect(Object.keys(responses[400].content)).toEqual([
      "application/json",
      "application/problem+json",
    ]);
    const refusal = await serve(ranged, () => {}).call("/");
    expect((await answering(ranged, refusal).get({ query: { n: 1 } })).body.issues).toHaveLength(1);
  });

  it("judges a new status by the range that covered it", () => {
    const withReplies = (more: object) => one({ responses: { 200: t.int, ...more } });
    const before = withReplies({ "4XX": t.string });
    expect(verdicts(before, withReplies({ "4XX": t.string, 404: t.string }))).toBe(
      "compatible compatible",
    );
    expect(verdicts(before, withReplies({ "4XX": t.string, 404: t.int }))).toBe(
      "breaking breaking",
    );
    expect(verdicts(before, withReplies({ 404: t.string }))).toBe("compatible breaking");
    expect(diff(before, withReplies({})).changes).toMatchObject([{ range: "4XX" }]);
    const fallback = { default: t.int };
    expect(verdicts(one({ responses: fallback }), withReplies(fallback))).toBe(
      "compatible breaking",
    );
  });
});

describe("a parameter in a part of a segment", () => {
  const at = (path: string, ...names: string[]) =>
    get({ path, params: t.object(Object.fromEntries(names.map((name) => [name, t.string]))) });
  const api = contract({
    any: at("/:id", "id"),
    json: at("/:id.json", "id"),
    typed: at("/:name.:type", "name", "type"),
    version: at("/v:number", "number"),
    span: at("/:from-:to/days", "from", "to"),
    cancel: at("/:id:cancel", "id"),
    search: at("/orders:search"),
  });
  const echo = Object.keys(api.routes).map((name) => [
    name,
    ({ params }: any) => ({ status: 200, body: [name, ...Object.values(params)].join("|") }),
  ]);
  const { call, client } = connect(api, Object.fromEntries(echo)) as any;

  it.each([
    ["/a%2Fb.json", "json|a/b"],
    ["/a.tar.gz", "typed|a.tar|gz"],
    ["/.json", "any|.json"],
    ["/v2", "version|2"],
    ["/v", "any|v"],
    ["/1-2/days", "span|1|2"],
    ["/7:cancel", "cancel|7"],
    ["/orders:search", "search"],
  ])("%s is %s", async (path, body) => expect(await (await call(path)).json()).toBe(body));

  it("arrives as it was sent, or is not sent", async () => {
    const text = fc
      .array(fc.constantFrom("a", ".", "v", "json", "-", "%", "/"), { maxLength: 3 })
      .map((parts) => parts.join(""));
    let sent = 0;
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.keys(api.routes)),
      text,
      text,
      async (name, ...texts) => {
        const keys = Object.keys(
          t.decodeOrThrow((api.routes as any)[name].definition.params, {
            id: "",
            name: "",
            type: "",
            number: "",
            from: "",
            to: "",
          }) as object,
        );
        const params = Object.fromEntries(keys.map((key, index) => [key, texts[index]]));
        const reply = await client[name]({ params }).catch(
          (error: Error) => void expect(error.name).toBe("CodecError"),
        );
        if (reply && ++sent) expect(reply.body).toBe([name, ...Object.values(params)].join("|"));
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
    expect(sent).toBeGreaterThan(100);
  });

  it("shows in OpenAPI, snapshots and diff", () => {
    expect(operationOf(api, "/{name}.{type}").parameters).toHaveLength(2);
    expect(verdicts(api, api)).toBe("compatible compatible");
    const { any, json } = api.routes;
    expect(diff(contract({ any }), contract({ any, json })).changes[1]?.message).toBe(
      'it takes the calls to GET /:id where id is like "1.json"',
    );
  });
});

describe("parts that a group shares", () => {
  const options = {
    prefix: "/shops/:shop_id",
    params: t.object({ shopId: t.int64 }, { naming: "snake_case" }),
    headers: t.object({ version: t.rename("x-version", t.withDefault(t.int, 1)) }),
    query: t.object({ lang: t.optional(t.string) }),
  };
  const query = t
    .object({ from: t.int, to: t.int })
    .with(t.refine(({ from, to }) => from < to, "is backwards"));
  const own = { path: "/:orderId", params: t.object({ orderId: t.int }), query };
  const api = one(own, options);

  it("are added to each route's own, which keep their names and rules", async () => {
    let seen: any;
    const { client, call, requests } = serve(
      api,
      (input) => ((seen = input), { status: 200, body: "" }),
    );
    const input = { params: { shopId: 7n, orderId: 8 }, query: { from: 1, to: 2, lang: "de" } };
    await client.get(input);
    expect(requests[0].url).toBe("http://localhost/shops/7/8?from=1&to=2&lang=de");
    expect(seen).toMatchObject({ ...input, headers: { version: 1 } });
    expect(await issuesOf(await call("/shops/x/8?from=2&to=1"))).toEqual([
      "params shop_id type",
      "query  custom",
    ]);
  });

  it("show in OpenAPI and diff", () => {
    const { parameters } = operationOf(api, "/shops/{shop_id}/{orderId}");
    expect(parameters.map(({ name }: any) => name).sort()).toEqual([
      "from",
      "lang",
      "orderId",
      "shop_id",
      "to",
      "x-version",
    ]);
    expect(verdicts(one({}), one({}, { headers: t.object({ key: t.string }) }))).toBe(
      "breaking compatible",
    );
  });

  it.each<[object, string]>([
    [{ query: t.object({ lang: t.int }) }, '"lang" is also declared'],
    [{ query: t.record(t.string) }, "both must be objects"],
    [{ headers: t.object({ "X-Version": t.int }) }, "stands twice"],
    [{ path: "/:shop_id", params: t.object({ shop_id: t.int }) }, "stands twice"],
  ])("refuse a clash: %#", (more, message) => expect(() => one(more, options)).toThrow(message));
});

describe("cookies", () => {
  const cookies = t.object({
    session: t.rename("app.sid", t.string),
    seen: t.optional(t.array(t.int)),
  });
  const api = one({ cookies, responses: { 204: withCookies(noBody, cookies) } });
  const setting = async (given: unknown) => {
    const { call, errors } = serve(api, () => ({ status: 204, cookies: given }));
    const response = await call("/", { headers: { cookie: "app.sid=a" } });
    return errors[0]?.message ?? response.headers.getSetCookie();
  };

  it("are read among those of other programs", async () => {
    const seen: unknown[] = [];
    const { call, client } = serve(
      one({ cookies }),
      (input) => (seen.push(input.cookies), { status: 200, body: "" }),
    );
    await call("/", {
      headers: { cookie: '_ga=%zz; flag; app=1; app.sid="a%20b=";seen=1,2; app.sid=old' },
    });
    await client.get({ cookies: { session: "; é" }, headers: { cookie: "seen=3" } });
    expect(seen).toEqual([
      { session: "a b=", seen: [1, 2] },
      { session: "; é", seen: [3] },
    ]);
    expect(await issuesOf(await call("/"))).toEqual(["headers cookie.app.sid missing"]);
  });

  it("are set with safe defaults, and removed", async () => {
    expect(
      await setting({
        session: { value: "a;\r\nb", maxAge: 60 },
        seen: { remove: true, secure: false },
      }),
    ).toEqual([
      "app.sid=a%3B%0D%0Ab; Path=/; Max-Age=60; HttpOnly; Secure; SameSite=Lax",
      "seen=; Path=/; Max-Age=0; HttpOnly; SameSite=Lax",
    ]);
  });

  it.each<[unknown, string]>([
    [undefined, 'for the cookie "session"'],
    [{ session: "a" }, "expected { value }"],
    [{ session: { value: 1 } }, "$.session"],
    [{ session: { value: "a" }, other: { value: "b" } }, 'no cookie "other"'],
    [{ session: { value: "a".repeat(4096) } }, "at most 4096 bytes"],
    [{ session: { value: "a", path: "/; Domain=b" } }, 'no ";"'],
    [{ session: { value: "a", sameSite: "none", secure: false } }, "only if it is secure"],
    [{ session: { value: "a", maxage: 1 } }, 'no attribute "maxage"'],
  ])("that would be wrong or lost are refused: %#", async (given, message) => {
    expect(await setting(given)).toContain(message);
  });

  it("show in OpenAPI and diff", () => {
    const { parameters, responses } = operationOf(api);
    expect(parameters).toMatchObject([
      { name: "app.sid", in: "cookie", required: true },
      { explode: false },
    ]);
    expect(Object.keys(responses[204].headers["Set-Cookie"]["x-cookies"])).toEqual([
      "app.sid",
      "seen",
    ]);
    expect(verdicts(api, one({ cookies, responses: { 204: noBody } }))).toBe("breaking compatible");
    expect(verdicts(one({}), one({ cookies }))).toBe("breaking compatible");
  });
});

describe("typed reply headers", () => {
  const headers = t.object({ total: t.rename("X-Total", t.int64), next: t.optional(t.string) });
  const api = one({ responses: { 200: withHeaders(t.string, headers) } });

  it("arrive typed, beside other headers", async () => {
    const { client } = serve(api, () => ({
      status: 200,
      body: "",
      headers: { total: 2n ** 60n, etag: "a" },
    }));
    const reply = await client.get();
    expect([reply.typedHeaders, reply.headers.get("etag")]).toEqual([{ total: 2n ** 60n }, "a"]);
  });

  it.each([undefined, { total: 1n, "x-total": "2" }, { total: 1n, next: "a\nb" }, new Headers()])(
    "that do not fit are not sent: %#",
    async (given) =>
      expect(
        (await serve(api, () => ({ status: 200, body: "", headers: given })).call("/")).status,
      ).toBe(500),
  );

  describe("that may be left out", () => {
    const optional = t.object({
      nextCursor: t.rename("x-next-cursor", t.optional(t.string), { aliases: ["x-cursor"] }),
      tag: t.optional(t.string),
      paging: t.optional(t.inline(t.object({ page: t.int }))),
    });
    const api = one({ responses: { 200: withHeaders(t.string, optional) } });

    /** The headers of the reply, or the message that `onError` gets. */
    async function send(headers: object) {
      let message;
      const onError = (error: any) => void (message = error.message);
      const get = () => ({ status: 200, body: "", headers });
      const reply = await createHandler(api, { get } as any, { onError })(new Request("http://a/"));
      return reply.status === 500 ? message : Object.fromEntries(reply.headers);
    }

    it("go beside any other header, even one with a like name", async () => {
      expect(await send({ etag: "a", "x-next-cursors": "c" })).toMatchObject({
        etag: "a",
        "x-next-cursors": "c",
      });
    });

    it("leave an alias free, for clients that know only the old name", async () => {
      expect(await send({ "x-cursor": "c" })).toMatchObject({ "x-cursor": "c" });
    });

    it("are given inside their inline field", async () => {
      expect(await send({ paging: { page: 2 } })).toMatchObject({ page: "2" });
      expect(await send({ page: "2" })).toBe(
        'the header "page" is declared, so give it in "paging"',
      );
    });
  });

  it("are checked by the client", async () => {
    await expect(answering(api, Response.json("")).get()).rejects.toThrow("its headers do not fit");
    const stream = one({ responses: { 200: withHeaders(events(t.int), headers) } });
    const response = new Response("data: 1\n\n", {
      headers: { "content-type": "text/event-stream" },
    });
    await expect(answering(stream, response).get()).rejects.toThrow("its headers do not fit");
    expect(response.bodyUsed).toBe(true);
  });

  it("show in OpenAPI and diff", () => {
    expect(operationOf(api).responses[200].headers).toMatchObject({
      "X-Total": { required: true },
      next: { required: false },
    });
    expect(verdicts(api, one({}))).toBe("breaking compatible");
    expect(diff(api, one({})).changes[0]).toMatchObject({
      in: "reply",
      status: 200,
      part: "headers",
    });
  });
});

describe("named events", () => {
  const streamOf = (codecs: Record<string, t.AnyCodec>) =>
    one({ responses: { 200: namedEvents(codecs) } });
  const api = streamOf({ added: t.int64, message: t.string });
  const sending = (...items: unknown[]) =>
    serve(api, () => ({
      status: 200,
      body: (async function* () {
        yield* items;
      })(),
    }));
  const items = [
    { event: "added", data: 1n, id: "a" },
    { event: "message", data: "hi" },
  ];

  it("travel with their names and ids", async () => {
    const { call, client } = sending(...items);
    expect(await (await call("/")).text()).toBe(
      ':\n\nid: a\nevent: added\ndata: 1\n\nevent: message\ndata: "hi"\n\n',
    );
    expect(await collect((await client.get()).body)).toEqual(items);
  });

  it("are skipped with a warning if unknown, and refused if known and wrong", async () => {
    const reply = await answering(
      streamOf({ added: t.int64 }),
      await sending(...items).call("/"),
    ).get();
    expect([await collect(reply.body), reply.warnings.length]).toEqual([[items[0]], 1]);
    const wrong = await answering(
      streamOf({ added: t.boolean }),
      await sending(...items).call("/"),
    ).get();
    await expect(collect(wrong.body)).rejects.toThrow("an event does not fit");
  });

  it.each([
    { event: "other", data: 1n },
    { event: "added", data: 1n, id: "a\ndata: 2" },
  ])("that do not fit end the stream: %#", async (item) => {
    await expect(collect((await sending(item).client.get()).body)).rejects.toThrow(
      "the server failed",
    );
  });

  it("need names that can be sent", () => {
    expect(() => namedEvents({ error: t.int })).toThrow("is kept for");
    expect(() => namedEvents({ "a\nb": t.int })).toThrow("one line");
    expect(() => namedEvents(t.int as any)).toThrow("a codec for each name");
  });

  it("show in OpenAPI and diff", () => {
    expect(
      operationOf(api).responses[200].content["text/event-stream"]["x-events"].message,
    ).toEqual({ type: "string" });
    expect(verdicts(api, streamOf({ added: t.int64, removed: t.int }))).toBe(
      "compatible compatible",
    );
    expect(verdicts(api, streamOf({ added: t.boolean }))).toBe("breaking breaking");
    expect(verdicts(api, one({ responses: { 200: events(t.int64) } }))).toBe("breaking breaking");
  });
});

describe("a contract's own validation error", () => {
  const Errors = t.object({ errors: t.array(t.string) });
  const validation = validationError(422, Errors, (issues) => ({
    errors: issues.map(({ message }) => message),
  }));
  const query = t.object({ n: t.int });
  const api = one({ query }, { validation });

  it("replaces the automatic 400, with the handler's wording", async () => {
    const { call } = connect(api, { get: () => {} } as any, { messages: () => "No" });
    const reply = await answering(api, await call("/")).get({ query: { n: 1 } });
    expect([reply.status, reply.body]).toEqual([422, { errors: ["No"] }]);
    expect(Object.keys(operationOf(api).responses)).toEqual(["200", "422"]);
    expect(Object.keys(operationOf(one({}, { validation })).responses)).toEqual(["200"]);
  });

  it("can pass on issues whose bounds are not JSON", async () => {
    const own = validationError(422, problem, (issues) => ({ title: "", status: 422, issues }));
    const bounded = t.object({ at: t.date.with(t.min(new Date(1))), n: t.bigint.with(t.min(1n)) });
    const { call } = serve(one({ query: bounded }, { validation: own }), () => {});
    expect(await issuesOf(await call("/?at=1970-01-01T00:00:00Z&n=0"))).toHaveLength(2);
  });

  it("shares its status only with the same codec", () => {
    expect(() => one({ query, responses: { 422: problem } }, { validation })).toThrow(
      "declare the same codec",
    );
    expect(
      verdicts(api, one({ query, responses: { 200: t.string, 422: Errors } }, { validation })),
    ).toBe("compatible compatible");
  });

  it("shows in diff", () => {
    expect(verdicts(api, one({ query }))).toBe("breaking breaking");
    expect(verdicts(api, one({ query, responses: { 200: t.string, 422: Errors } }))).toBe(
      "breaking compatible",
    );
  });
});
