import * as t from "twoway";
import { expect, it } from "vitest";
import { contract, createClient, diff, noBody, problem, route, toOpenApi } from "../index.js";
import { connect } from "../testing/connect.js";

const apiWith = (codec: typeof problem) =>
  contract({ get: route({ method: "GET", path: "/", responses: { 404: codec } }) });

it.each([
  ["as it is", problem, "Client error"],
  ["described", t.describe(problem, { description: "No such order" }), "No such order"],
  ["compiled", t.compile(problem), "Client error"],
  ["with a rule", problem.with(t.refine(({ status }) => status === 404)), "Client error"],
])("problem details, %s, travel under their own content type", async (_, codec, description) => {
  const body = { title: "Gone", status: 404, instance: "/orders/7" };
  const reply = await connect(apiWith(codec), { get: () => ({ status: 404, body }) }).client.get();
  expect(reply.headers.get("content-type")).toBe("application/problem+json");
  expect(reply.body).toEqual({ ...body, type: "about:blank", issues: [] });
  const { paths } = toOpenApi(apiWith(codec), { title: "Orders", version: "1" });
  expect(paths["/"]!.get!.responses).toMatchObject({
    404: { description, content: { "application/problem+json": {} } },
  });
});

const OutOfStock = t.extend(problem, { type: t.literal("/out-of-stock"), left: t.int });
const Closed = t.extend(problem, { type: t.literal("/closed") });
const outOfStock = { type: "/out-of-stock", title: "Out of stock", status: 409, left: 2 };

const ordering = (responses: object): any =>
  contract({
    order: route({
      method: "POST",
      path: "/",
      body: t.int,
      responses: { 204: noBody, ...responses },
    }),
  });

it.each<[string, t.AnyCodec, string]>([
  ["extension members", OutOfStock, "application/problem+json"],
  ["no issues", t.omit(OutOfStock, ["issues"]), "application/problem+json"],
  ["a name", t.describe(OutOfStock, { name: "OutOfStock" }), "application/problem+json"],
  ["other problems beside it", t.union([OutOfStock, Closed]), "application/problem+json"],
  ["other JSON beside it", t.union([OutOfStock, t.string]), "application/json"],
])("a problem with %s keeps its members, under the right type", async (_, codec, type) => {
  const order = () => ({ status: 409, body: outOfStock });
  const { client } = connect(ordering({ 409: codec }), { order } as never) as any;
  const reply = await client.order({ body: 3 });
  expect([reply.headers.get("content-type"), reply.body]).toMatchObject([type, outOfStock]);
});

it("JSON that only holds a problem, or looks like one, is plain JSON", () => {
  for (const codec of [
    t.object({ error: problem }),
    t.object({ title: t.string, status: t.int }),
  ]) {
    const { paths } = toOpenApi(ordering({ 409: codec }), { title: "Orders", version: "1" });
    expect(paths["/"]!.post!.responses).toMatchObject({
      409: { content: { "application/json": {} } },
    });
  }
});

it("an extended 400 stands beside the automatic one", async () => {
  const api = ordering({ 400: OutOfStock });
  const issues = [{ in: "body", code: "range", path: [], message: "too many" }];
  const body = { ...outOfStock, status: 400, issues };
  const { client } = connect(api, { order: () => ({ status: 400, body }) } as never) as any;
  expect((await client.order({ body: 3 })).body).toEqual(body);

  const strict = contract({
    order: route({ method: "POST", path: "/", body: t.never, responses: { 400: OutOfStock } }),
  });
  const { handler } = connect(strict, { order: () => expect.unreachable() });
  const caller = createClient(api, { baseUrl: "http://localhost", fetch: handler }) as any;
  expect((await caller.order({ body: 3 })).body).toMatchObject({
    type: "about:blank",
    issues: [{ in: "body" }],
  });

  const { paths } = toOpenApi(api, { title: "Orders", version: "1" });
  const anyOf = [{ properties: { left: {} } }, { $ref: "#/components/schemas/Problem" }];
  expect(paths["/"]!.post!.responses).toMatchObject({
    400: { content: { "application/problem+json": { schema: { anyOf } } } },
  });
});

it("a new 400 breaks no client that reads it as the automatic one", () => {
  const backward = (codec: t.AnyCodec) => diff(ordering({}), ordering({ 400: codec })).backward;
  expect(backward(OutOfStock)).toBe("compatible");
  expect(backward(t.omit(problem, ["title"]))).toBe("compatible");
  expect(backward(t.object({ title: t.string }))).toBe("breaking");
});

const answering = (status: number, body: object) => ({
  fetch: () =>
    new Response(JSON.stringify(body), {
      status,
      headers: { "content-type": "application/problem+json" },
    }),
});

it("reads details that leave members out, and the client fills in the status", async () => {
  const sent = { type: "/out-of-credit", title: "No credit", detail: "You have 30.", balance: 30 };
  const read = { type: sent.type, title: sent.title, detail: sent.detail, issues: [] };
  expect(t.decode(problem, sent)).toEqual({ ok: true, value: { ...read, status: 0 } });
  const reply = await createClient(apiWith(problem), answering(404, sent)).get();
  expect(reply.body).toEqual({ ...read, status: 404 });
  const automatic = await (createClient(ordering({}), answering(400, {})) as any).order({
    body: 1,
  });
  expect(automatic.body).toEqual({ type: "about:blank", title: "", status: 400, issues: [] });
});

it("ignores a member of the wrong type with a warning, as RFC 9457 asks", () => {
  const result = t.decode(problem, { title: null, status: "404", detail: null, issues: ["x"] });
  expect(result).toEqual({
    ok: true,
    value: { type: "about:blank", title: "", status: 0, issues: [] },
    warnings: [["status"], ["detail"], ["issues", 0]].map((path) =>
      expect.objectContaining({ path }),
    ),
  });
});

it("keeps another server's words short and escaped in an error's message", async () => {
  const words = "\x1b[2J\x9b\u202e\u{e0041}\n".repeat(100_000);
  const issues = Array(9).fill({
    in: "body",
    code: "x",
    path: [words.slice(0, 999)],
    message: "x",
  });
  issues[0] = { ...issues[0], message: words };
  const client = createClient(apiWith(problem), answering(502, { title: words, issues }));
  const error = await client.get().catch((thrown) => thrown);
  expect(error.issues).toHaveLength(9);
  expect(error.message.length).toBeLessThan(3000);
  expect(error.message).toMatch(/^([ -~…]+\n){6}and 4 more$/);
});

it("still writes every member that a stricter reader requires", () => {
  const Strict = t.object({
    type: t.string,
    title: t.string,
    status: t.int,
    detail: t.optional(t.string),
    issues: t.array(t.json),
  });
  expect(diff(apiWith(Strict as never), apiWith(problem)).backward).toBe("compatible");
});
