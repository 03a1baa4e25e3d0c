import * as t from "twoway";
import { describe, expect, it, vi } from "vitest";
import {
  contract,
  createClient,
  createHandler,
  noBody,
  problem,
  raw,
  route,
  type HandlerOptions,
} from "../index.js";
import { connect, issuesOf, post } from "../testing/connect.js";

const Note = t.object({ text: t.string, size: t.withDefault(t.int, 20) });
const id = t.object({ id: t.int64 });
const api = contract({
  get: route({ method: "GET", path: "/notes/:id", params: id, responses: { 200: t.int64 } }),
  remove: route({ method: "DELETE", path: "/notes/:id", params: id, responses: { 204: noBody } }),
  latest: route({ method: "GET", path: "/notes/latest", responses: { 200: t.string } }),
  add: route({ method: "POST", path: "/notes/new", body: Note, responses: { 201: Note } }),
});
const notes = (options?: HandlerOptions, more: object = {}) =>
  connect(
    api,
    {
      get: ({ params }) => ({ status: 200, body: params.id }),
      remove: () => ({ status: 204 }),
      latest: () => ({ status: 200, body: "latest" }),
      add: ({ body }) => ({ status: 201, body }),
      ...more,
    },
    options,
  );

async function expectProblem(response: Response, status: number) {
  expect(response.status).toBe(status);
  expect(response.headers.get("content-type")).toBe("application/problem+json");
  const details = t.parseOrThrow(problem, await response.text());
  expect(details.status).toBe(status);
  return details;
}

describe("options beside the contract", () => {
  const { add, latest } = api.routes;

  it("hold as they do in the last place", async () => {
    const handler = createHandler(
      { contract: contract({ add }), context: ({ route }) => route.name, maxBytes: 12 },
      { add: ({ context }) => ({ status: 201, body: { text: context } }) },
    );
    const client = createClient(contract({ add }), { baseUrl: "http://localhost", fetch: handler });
    const send = (body: string) => handler(new Request("http://localhost/notes/new", post(body)));
    expect(await (await send('{"text":"a"}')).json()).toEqual({ text: "add", size: 20 });
    await expect(client.add({ body: { text: "ab" } })).rejects.toThrow("answered 413");
  });

  it("may be a class's methods", async () => {
    class Guarded {
      contract = contract({ add });
      context() {
        return new Response(null, { status: 401 });
      }
    }
    const handler = createHandler(new Guarded(), { add: ({ body }) => ({ status: 201, body }) });
    const request = new Request("http://localhost/notes/new", post('{"text":"a"}'));
    expect((await handler(request)).status).toBe(401);
  });

  it("are checked, and cannot be split over two places", () => {
    const loosely = createHandler as (...given: unknown[]) => unknown;
    const [small, routes] = [contract({ latest }), { latest: () => {} }];
    expect(() => loosely({ contract: small, maxByte: 1 }, routes)).toThrow("maxBytes");
    expect(() => loosely({ contract: small }, routes, {})).toThrow("not both");
    expect(() => loosely({ contract: latest }, routes)).toThrow("expected a contract");
  });
});

describe("routing", () => {
  it("keeps every digit of an id, both ways", async () => {
    expect(await (await notes().call("/notes/9007199254740993")).text()).toBe("9007199254740993");
  });

  it("prefers fixed text, and falls back on a parameter for another method", async () => {
    expect(await (await notes().call("/notes/l%61test")).json()).toBe("latest");
    expect(await issuesOf(await notes().call("/notes/new"))).toEqual([
      expect.stringMatching(/^params id/),
    ]);
  });

  it.each(["/", "/notes", "/notes/", "/notes/1/", "/Notes/1", "//notes/1", "/notes%2F1", "/%zz"])(
    "gives 404 for %s",
    async (path) => void (await expectProblem(await notes().call(path), 404)),
  );

  it("gives 405 with every method that the path takes", async () => {
    const response = await notes().call("/notes/new", { method: "PUT" });
    expect(response.headers.get("allow")).toBe("DELETE, GET, HEAD, POST");
    await expectProblem(response, 405);
  });

  it("answers HEAD with the headers of GET and no body, also when it refuses", async () => {
    const response = await notes().call("/notes/123", { method: "HEAD" });
    expect([...response.headers]).toEqual([
      ["content-length", "3"],
      ["content-type", "application/json"],
    ]);
    expect(response.body).toBeNull();
    expect(await notes().call("/none", { method: "HEAD" })).toMatchObject({
      status: 404,
      body: null,
    });
  });

  it('serves the path "/" under a base path, with a slash and without', async () => {
    const root = contract({ get: route({ method: "GET", path: "/", responses: { 204: noBody } }) });
    const { call, handler } = connect(root, { get: () => ({ status: 204 }) }, { basePath: "/v1" });
    const client = createClient(root, { baseUrl: "http://localhost/v1", fetch: handler });
    expect([(await client.get()).status, (await call("/v1")).status]).toEqual([204, 204]);
  });

  it("serves under a base path", async () => {
    const { call } = notes({ basePath: "/api/" });
    expect(await (await call("/api/notes/7")).json()).toBe(7);
    expect((await call("/notes/7")).status).toBe(404);
  });
});

describe("a body", () => {
  it.each(["application/json; charset=UTF-8", "Application/JSON", "application/merge-patch+json"])(
    "is read as %s",
    async (type) =>
      expect((await notes().call("/notes/new", post('{"text":"é"}', type))).status).toBe(201),
  );

  it("is read in the charset that it names", async () => {
    const bytes = Buffer.from('{"text":"é"}', "latin1");
    const response = await notes().call(
      "/notes/new",
      post(bytes, 'application/json;charset="iso-8859-1"'),
    );
    expect(await response.json()).toEqual({ text: "é", size: 20 });
  });

  it.each<Record<string, string>>([
    { "content-type": "text/plain" },
    { "content-type": "application/jsonp" },
    { "content-type": "application/json; charset=klingon" },
    { "content-type": "application/json", "content-encoding": "gzip" },
    {},
  ])("gets 415 with %j", async (headers) => {
    const body = Buffer.from('{"text":""}');
    await expectProblem(await notes().call("/notes/new", { method: "POST", body, headers }), 415);
  });

  it("is missing where there is none, unless it is optional", async () => {
    expect(await issuesOf(await notes().call("/notes/new", { method: "POST" }))).toEqual([
      "body  missing",
    ]);
    const maybe = route({
      method: "POST",
      path: "/",
      body: t.optional(Note),
      responses: { 200: t.boolean },
    });
    const { client } = connect(contract({ maybe }), {
      maybe: ({ body }) => ({ status: 200, body: !!body }),
    });
    expect((await client.maybe()).body).toBe(false);
    expect((await client.maybe({ body: { text: "" } })).body).toBe(true);
  });

  it("gets 413 past the limit, and the read stops there", async () => {
    let pulled = 0;
    const cancel = vi.fn();
    const endless = new ReadableStream(
      { pull: (controller) => (pulled++, controller.enqueue(new Uint8Array(65_536))), cancel },
      { highWaterMark: 0 },
    );
    await expectProblem(await notes().call("/notes/new", post(endless)), 413);
    expect(pulled).toBe(17);
    expect(cancel).toHaveBeenCalled();
  });

  it("may be exactly as large as the limit, and a route's own limit wins", async () => {
    expect((await notes({ maxBytes: 11 }).call("/notes/new", post('{"text":""}'))).status).toBe(
      201,
    );
    expect((await notes({ maxBytes: 10 }).call("/notes/new", post('{"text":""}'))).status).toBe(
      413,
    );
    const put = route({
      method: "PUT",
      path: "/",
      body: raw("*/*"),
      maxBytes: 9,
      responses: { 204: noBody },
    });
    const { client } = connect(
      contract({ put }),
      { put: () => ({ status: 204 }) },
      { maxBytes: 1 },
    );
    expect((await client.put({ body: "123456789" })).status).toBe(204);
  });

  it("that something else has read is a clear error", async () => {
    const { handler, errors } = notes();
    const request = new Request("http://localhost/notes/new", post("{}"));
    await request.json();
    await expectProblem(await handler(request), 500);
    expect(errors[0].message).toContain("before any body parser");
  });
});

describe("a bad request", () => {
  const check = (codec: any, options?: HandlerOptions) => {
    const add = route({
      method: "POST",
      path: "/",
      body: codec,
      query: t.object({ q: t.optional(codec) }),
      responses: { 204: noBody },
    });
    return connect(contract({ add }), { add: () => ({ status: 204 }) }, options);
  };

  it("has the issues of every part", async () => {
    const all = route({
      method: "POST",
      path: "/:id",
      params: id,
      query: t.object({ page: t.int }),
      headers: t.object({ "X-Count": t.int }),
      body: Note,
      responses: { 204: noBody },
    });
    const { call } = connect(contract({ all }), { all: () => expect.unreachable() });
    const { issues } = await expectProblem(await call("/x", post('{\n"text": 1}')), 400);
    expect(issues.map((issue) => [issue.in, ...issue.path])).toEqual([
      ["params", "id"],
      ["query", "page"],
      ["headers", "X-Count"],
      ["body", "text"],
    ]);
    expect(issues[3]).toMatchObject({ code: "type", location: { line: 2, column: 9 } });
  });

  const fail = () => {
    throw new Error("password=hunter2");
  };
  it.each([
    ["custom", t.custom(t.string, { decode: fail, encode: String })],
    ["refine", t.string.with(t.refine(fail, { message: "no" }))],
    ["refineAsync", t.string.with(t.refineAsync(async () => fail(), { message: "no" }))],
    ["a union", t.union([t.int, t.custom(t.string, { decode: fail, encode: String })])],
  ])("tells nothing of what %s threw, but onIssues gets it", async (_, codec) => {
    const onIssues = vi.fn();
    const text = await (
      await check(codec, { onIssues, messages: (issue) => `${issue.message}!` }).call(
        "/?q=a",
        post('"a"'),
      )
    ).text();
    expect(text).not.toMatch(/hunter2|cause/);
    expect(text).toContain("the value was refused!");
    expect(onIssues.mock.calls[0][0][0].cause.message).toBe("password=hunter2");
  });

  it("tells nothing of what was thrown behind several layers of fromStandard", async () => {
    const codec = t.fromStandard(t.fromStandard(t.string.with(t.refine(fail))));
    const text = await (await check(codec).call("/", post('"a"'))).text();
    expect(text).not.toContain("hunter2");
    expect(text).toContain("the value was refused");
  });

  it("is not advised to use a syntax that no request can have", async () => {
    const { issues } = await (await notes().call("/notes/new", post('{"text":"a",}'))).json();
    expect(issues).toMatchObject([{ code: "syntax", message: "unexpected trailing comma" }]);
  });

  it("keeps the words given to ctx.fail, without their cause", async () => {
    const codec = t.custom(t.string, {
      decode: (_, ctx) => ctx.fail("no such city", { cause: "hunter2" }),
      encode: String,
    });
    expect((await (await check(codec).call("/", post('"a"'))).json()).issues).toEqual([
      {
        in: "body",
        code: "custom",
        path: [],
        message: "no such city",
        location: { line: 1, column: 1, offset: 0 },
      },
    ]);
  });

  it("is found by async rules, in text parts too, with the request's context", async () => {
    const codec = t.string.with(
      t.refineAsync(async (name, ctx) => name !== ctx.context, { message: "taken" }),
    );
    const { call } = check(codec, { context: () => "ada" });
    expect(await issuesOf(await call("/?q=ada", post('"ada"')))).toEqual([
      "query q custom",
      "body  custom",
    ]);
    expect((await call("/?q=bo", post('"bo"'))).status).toBe(204);
  });

  it("does not get a long key back once for each of its issues", async () => {
    const body = JSON.stringify({ ["k".repeat(100_000)]: Array(100).fill("x") });
    const response = await check(t.record(t.array(t.int))).call("/", post(body));
    const { detail, issues } = await expectProblem(response, 400);
    expect([issues.length, detail]).toEqual([1, expect.stringContaining("Of 100 issues")]);
  });

  it("can name a bound that is a bigint or a date", async () => {
    const paramsOf = async (codec: any, body: string) =>
      (await expectProblem(await check(codec).call("/", post(body)), 400)).issues[0]!.params;
    expect(await paramsOf(t.int64.with(t.min(5n)), "1")).toMatchObject({ bound: "5" });
    expect(await paramsOf(t.epochMillis.with(t.min(new Date(5))), "1")).toMatchObject({
      bound: "1970-01-01T00:00:00.005Z",
    });
  });
});

describe("context", () => {
  it("runs before decoding, and may end the request", async () => {
    const context = vi.fn(() => new Response("who?", { status: 401 }));
    expect((await notes({ context }).call("/notes/new", post("{", "a/b"))).status).toBe(401);
    expect(context.mock.calls[0]).toMatchObject([{ route: { name: "add", path: "/notes/new" } }]);
  });

  it("gets the exact bytes, which are still decoded", async () => {
    const sent = '\ufeff{ "text" : "é" }\r\n';
    const add = ({ context, body }: any) => ({
      status: 201,
      body: { text: `${body.text} ${context}` },
    });
    const { call } = notes(
      { context: async ({ rawBody }) => Buffer.from(await rawBody()).equals(Buffer.from(sent)) },
      { add },
    );
    expect(await (await call("/notes/new", post(sent))).json()).toMatchObject({ text: "é true" });
  });

  it("is held to the limit too", async () => {
    const { call, errors } = notes({ maxBytes: 1, context: ({ rawBody }) => rawBody() });
    await expectProblem(await call("/notes/new", post("{}")), 413);
    expect(errors).toEqual([]);
  });
});

describe("a reply", () => {
  it("with noBody has neither body nor content type", async () => {
    const response = await notes().call("/notes/1", { method: "DELETE" });
    expect([response.status, response.body, [...response.headers]]).toEqual([204, null, []]);
    expect(await notes().client.remove({ params: { id: 1n } })).toMatchObject({
      status: 204,
      body: undefined,
    });
  });

  it("holds declared fields only, and may repeat Set-Cookie", async () => {
    const add = () => ({
      status: 201,
      body: { text: "", password: "x" },
      headers: { "Set-Cookie": ["a=1", "b=2"], etag: undefined },
    });
    const response = await notes({}, { add }).call("/notes/new", post('{"text":""}'));
    expect(await response.text()).toBe('{"text":"","size":20}');
    expect(response.headers.getSetCookie()).toEqual(["a=1", "b=2"]);
  });

  it.each<[string, () => unknown]>([
    ["hunter2", () => Promise.reject(new Error("hunter2"))],
    ["expected a string", () => ({ status: 200, body: ["hunter2"] })],
    ["a declared status (200), got the number 418", () => ({ status: 418, body: "hunter2" })],
    ["got undefined", () => undefined],
    ["expected { status, body }", () => Response.json("hunter2")],
    [
      'the header "x" cannot be sent',
      () => ({ status: 200, body: "", headers: { x: "a\r\nb: hunter2" } }),
    ],
  ])("that fails is a 500 that reveals nothing, and onError hears %s", async (message, latest) => {
    const { call, errors } = notes({}, { latest });
    expect(await expectProblem(await call("/notes/latest"), 500)).toEqual({
      type: "about:blank",
      title: "Internal Server Error",
      status: 500,
      issues: [],
    });
    expect(errors).toMatchObject([{ message: expect.stringContaining(message) }]);
  });

  it("may come from onError, and survives an onError that throws", async () => {
    const failing = { latest: () => Promise.reject(new Error("first")) };
    const mapped = notes({ onError: () => new Response(null, { status: 503 }) }, failing);
    expect((await mapped.call("/notes/latest")).status).toBe(503);
    const log = vi.spyOn(console, "error").mockImplementation(() => {});
    const broken = notes({ onError: () => Promise.reject(new Error("second")) }, failing);
    await expectProblem(await broken.call("/notes/latest"), 500);
    expect(log.mock.calls.map((call) => call.at(-1).message)).toEqual(["second", "first"]);
    log.mockRestore();
  });
});
