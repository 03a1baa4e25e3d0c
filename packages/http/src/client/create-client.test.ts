import fc from "fast-check";
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import {
  contract,
  createClient,
  form,
  noBody,
  problem,
  raw,
  ResponseError,
  route,
  type ClientOptions,
} from "../index.js";
import { connect, issuesOf, post } from "../testing/connect.js";

describe("path, query and header values", () => {
  const Echo = t.object({
    name: t.string,
    q: t.optional(t.string),
    tags: t.optional(t.array(t.string)),
    note: t.optional(t.string),
  });
  const echo = route({
    method: "GET",
    path: "/é t/:name/end",
    params: t.object({ name: t.string }),
    query: t.object({ q: t.optional(t.string), tags: t.optional(t.array(t.string)) }),
    headers: t.object({ note: t.rename("X-Note", t.optional(t.string)) }),
    responses: { 200: Echo },
  });
  const { client, call } = connect(contract({ echo }), {
    echo: ({ params, query, headers }) => ({
      status: 200,
      body: { ...params, ...query, ...headers },
    }),
  });

  it("arrive as the very text that was sent", async () => {
    const marks = fc.constantFrom(
      ..."%/\\?#&=+ ;,.:'\"\n\té😀1",
      "%2e",
      "%2F",
      "null",
      "true",
      "007",
    );
    const text = fc.oneof(fc.string({ unit: marks }), fc.string({ unit: "binary" }));
    const name = text.filter((value) => !/^\.{0,2}$/.test(value));
    const note = fc.string({ unit: fc.constantFrom(...'a1,; "%é') }).map((value) => value.trim());
    const property = fc.asyncProperty(
      name,
      text,
      fc.array(text, { minLength: 1 }),
      note,
      async (name, q, tags, note) => {
        const reply = await client.echo({
          params: { name },
          query: { q, tags },
          headers: { note },
        });
        expect(reply.body).toEqual({ name, q, tags, note });
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it.each(["", ".", "..", "\ud800"])("a path parameter cannot be %j", async (name) => {
    await expect(client.echo({ params: { name } })).rejects.toMatchObject({
      name: "CodecError",
      issues: [{ path: ["name"] }],
    });
  });

  it.each(["a\r\nb: c", "a\0", " a", "a\t", "€"])("a header cannot be %j", async (note) => {
    await expect(client.echo({ params: { name: "a" }, headers: { note } })).rejects.toBeInstanceOf(
      t.CodecError,
    );
  });

  it("a malformed escape is an issue, never a replacement character", async () => {
    expect(await issuesOf(await call("/é t/%E9/end?q=100%"))).toEqual([
      "params name syntax",
      "query q syntax",
    ]);
  });

  it("a plus is a space in the query alone", async () => {
    expect(await (await call("/é t/a+b/end?q=a+b")).json()).toEqual({ name: "a+b", q: "a b" });
  });
});

describe("bodies", () => {
  const Upload = t.object({ title: t.string, count: t.optional(t.int), photo: t.optional(t.file) });
  const got: any[] = [];
  const { client, call, requests } = connect(
    contract({
      send: route({
        method: "POST",
        path: "/form",
        body: form(Upload),
        responses: { 204: noBody },
      }),
      image: route({
        method: "POST",
        path: "/image",
        body: raw("image/*"),
        responses: { 200: raw("image/*") },
      }),
    }),
    {
      send: ({ body }) => (got.push(body), { status: 204 }),
      image: ({ body, request }) => ({
        status: 200,
        body: new Blob([body], { type: request.headers.get("content-type")! }),
      }),
    },
  );

  it("a form keeps its line breaks, with a file and without", async () => {
    const title = 'a\nb\r\n"c" & é';
    await client.send({ body: { title, count: 2 } });
    expect(got.at(-1)).toEqual({ title, count: 2 });
    expect(requests.at(-1)!.headers.get("content-type")).toBe("application/x-www-form-urlencoded");
    await client.send({
      body: {
        title,
        photo: new File([Uint8Array.of(0, 255, 10)], "é 1.png", { type: "image/png" }),
      },
    });
    const { photo, ...rest } = got.at(-1);
    expect([rest, photo.name, photo.type]).toEqual([{ title }, "é 1.png", "image/png"]);
    expect([...new Uint8Array(await photo.arrayBuffer())]).toEqual([0, 255, 10]);
  });

  it("a blank form field is never 0", async () => {
    const Person = t.object({
      age: t.int,
      floor: t.optional(t.int),
      note: t.string,
      ok: t.boolean,
    });
    const add = route({
      method: "POST",
      path: "/",
      body: form(Person),
      query: Person,
      responses: { 200: t.array(Person) },
    });
    const server = connect(contract({ add }), {
      add: ({ body, query }) => ({ status: 200, body: [query, body] }),
    });
    const send = (text: string) =>
      server.call(`/?${text}`, post(text, "application/x-www-form-urlencoded"));
    expect(await issuesOf(await send("age=&floor=&note=&ok=false"))).toEqual([
      "query age missing",
      "body age missing",
    ]);
    const person = { age: 3, note: "", ok: false };
    expect(await (await send("age=3&floor=&note=&ok=false")).json()).toEqual([person, person]);
  });

  it("a multipart text that is not UTF-8 is an issue, but a real replacement character is text", async () => {
    const send = (text: string) => {
      const body = `--x\r\nContent-Disposition: form-data; name="title"\r\n\r\n${text}\r\n--x--\r\n`;
      return call("/form", post(Buffer.from(body, "latin1"), "multipart/form-data; boundary=x"));
    };
    expect(await issuesOf(await send("caf\xe9"))).toEqual(["body title syntax"]);
    await send("caf\xef\xbf\xbd");
    expect(got.at(-1)).toEqual({ title: "caf\ufffd" });
  });

  it("a broken form is a 400, and JSON in its place a 415", async () => {
    expect(
      await issuesOf(
        await call("/form", post("--x\r\nnonsense", "multipart/form-data; boundary=x")),
      ),
    ).toEqual(["body  syntax"]);
    expect(
      await issuesOf(await call("/form", post("title=%ff", "application/x-www-form-urlencoded"))),
    ).toEqual(["body title syntax"]);
    expect((await call("/form", post("{}"))).status).toBe(415);
  });

  it("raw bytes travel as they are, with a type inside the declared range", async () => {
    const bytes = Uint8Array.of(0, 255, 13, 10);
    const reply = await client.image({ body: new Blob([bytes], { type: "image/png" }) });
    expect([reply.body, reply.headers.get("content-type")]).toEqual([bytes, "image/png"]);
    const streamed = await client.image({
      body: new Blob([bytes]).stream(),
      init: { headers: { "Content-Type": "image/gif" } },
    });
    expect([streamed.body, streamed.headers.get("content-type")]).toEqual([bytes, "image/gif"]);
    await expect(client.image({ body: bytes })).rejects.toThrow(
      "expected a body of the type image/*",
    );
    expect((await call("/image", post("<p>", "text/html"))).status).toBe(415);
  });
});

describe("replies", () => {
  const api = contract({
    get: route({
      method: "GET",
      path: "/a",
      responses: { 200: t.object({ state: t.enumWithDefault(["open"], "unknown") }) },
    }),
    token: route({
      method: "GET",
      path: "/token",
      responses: { 200: t.object({ token: t.secret(t.string), n: t.int }) },
    }),
  });
  const answering = (response: Response, options?: ClientOptions) =>
    createClient(api, { baseUrl: "http://localhost", fetch: () => response, ...options });
  const failure = (response: Response, options?: ClientOptions) =>
    answering(response, options)
      .get()
      .catch((error) => error);

  it("a proxy's error page is a ResponseError with the status, the headers and the start of the body", async () => {
    const page = `<h1>Bad gateway</h1>${" ".repeat(1e5)}`;
    const error = await failure(new Response(page, { status: 502, headers: { via: "proxy" } }));
    expect(error).toBeInstanceOf(ResponseError);
    expect(error).toMatchObject({ status: 502, body: page.slice(0, 2048), issues: [] });
    expect(error.headers.get("via")).toBe("proxy");
    expect(error.message).toBe("GET /a answered 502, but the route does not declare that status");
  });

  it("a declared status with the wrong content is a ResponseError", async () => {
    expect((await failure(new Response("<p>Sign in</p>"))).message).toContain(
      'content type is "text/plain"',
    );
    expect(await failure(Response.json({ state: 1 }))).toMatchObject({
      status: 200,
      body: '{"state":1}',
      issues: [{ code: "type", path: ["state"] }],
    });
    expect((await failure(Response.json({ state: "open" }), { maxBytes: 5 })).message).toContain(
      "maxBytes (5)",
    );
  });

  it("an error holds no text of a reply with a secret", async () => {
    const error = await answering(Response.json({ token: "hunter2" }))
      .token()
      .catch((thrown) => thrown);
    expect(error.issues).toHaveLength(1);
    expect(JSON.stringify([error, error.message])).not.toContain("hunter2");
  });

  it("warnings come with the reply", async () => {
    expect(await answering(Response.json({ state: "held" })).get()).toMatchObject({
      body: { state: "unknown" },
      warnings: [{ path: ["state"] }],
    });
  });

  it.each([
    [t.object({ reason: t.string }), { reason: "closed" }],
    [problem, { type: "about:blank", title: "Closed", status: 400, issues: [] }],
    [noBody, undefined],
  ])("a route's own 400 stands beside the automatic one (%#)", async (own, body) => {
    const add = route({ method: "POST", path: "/", body: t.int, responses: { 400: own } });
    const strict = contract({ add: route({ ...add.definition, body: t.int.with(t.min(1)) }) });
    const { handler } = connect(strict, { add: () => ({ status: 400, body }) as any });
    const client = createClient(contract({ add }), { baseUrl: "http://localhost", fetch: handler });
    expect((await client.add({ body: 1 })).body).toEqual(body);
    expect((await client.add({ body: 0 })).body).toMatchObject({
      issues: [{ in: "body", code: "range" }],
    });
  });
});

describe("a call", () => {
  const add = route({
    method: "POST",
    path: "/a",
    body: t.int,
    headers: t.object({ c: t.optional(t.int) }),
    responses: { 204: noBody },
  });
  const api = contract({ inner: contract({ add }, { prefix: "/v1" }) });
  const requests: Request[] = [];
  const client = createClient(api, {
    baseUrl: "http://localhost/api/",
    headers: async () => ({ a: "client", b: "client", C: "client", "content-type": "text/plain" }),
    init: { credentials: "include" },
    fetch: (request: Request) => (requests.push(request), new Response(null, { status: 204 })),
  });

  it("joins the base URL, and lays its own headers over the client's", async () => {
    await client.inner.add({ body: 1, headers: { c: 3 }, init: { headers: { B: "call" } } });
    const request = requests.pop()!;
    expect([request.url, request.credentials]).toEqual(["http://localhost/api/v1/a", "include"]);
    expect(Object.fromEntries(request.headers)).toEqual({
      a: "client",
      b: "call",
      c: "3",
      "content-type": "application/json",
    });
  });

  it("sends nothing that does not fit, or that is aborted already", async () => {
    await expect(client.inner.add({ body: 1.5 })).rejects.toBeInstanceOf(t.CodecError);
    await expect(client.inner.add({ body: 1, signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: "AbortError",
    });
    expect(requests).toEqual([]);
  });
});

it("a HEAD that does not fit gets the automatic 400, with no issues", async () => {
  const apiWith = (n: t.AnyCodec) =>
    contract({
      probe: route({
        method: "HEAD",
        path: "/",
        query: t.object({ n }),
        responses: { 200: noBody },
      }),
    });
  const { handler } = connect(apiWith(t.int), { probe: () => ({ status: 200 }) });
  const client = createClient(apiWith(t.string), { baseUrl: "http://localhost", fetch: handler });
  expect(await client.probe({ query: { n: "x" } })).toMatchObject({
    status: 400,
    body: { status: 400, issues: [] },
  });
});
