import * as t from "twoway";
import { expect, it } from "vitest";
import { contract, events, form, noBody, raw, route, toOpenApi } from "../index.js";
import { connect, post } from "../testing/connect.js";

const info = { title: "Test", version: "1" };
const one = (more: object = {}) =>
  route({ method: "POST", path: "/", responses: { 204: noBody }, ...more } as any);
function documentOf(more: object) {
  const document: any = toOpenApi(contract({ one: one(more) }), info);
  const resolve = (schema: any) => document.components.schemas[schema.$ref.split("/").at(-1)];
  return { ...document, resolve, operation: (Object.values(document.paths)[0] as any).post };
}

it("a field with a default is optional in the request and required in the reply, under one name", () => {
  const Page = t.describe(t.object({ size: t.withDefault(t.int, 20) }), { name: "Page" });
  const { operation, resolve } = documentOf({ body: Page, responses: { 200: Page } });
  const request = resolve(operation.requestBody.content["application/json"].schema);
  expect([request.required ?? [], request.properties.size.default]).toEqual([[], 20]);
  expect(resolve(operation.responses[200].content["application/json"].schema).required).toEqual([
    "size",
  ]);
});

it("lists no content for noBody, and no 400 for a route that takes nothing", () => {
  expect(documentOf({}).operation).toEqual({
    operationId: "one",
    responses: { 204: { description: "Success" } },
  });
});

it("lists the automatic 400 beside a route's own", () => {
  const { operation, resolve } = documentOf({
    body: t.optional(t.int),
    responses: { 400: t.string },
  });
  const { content } = operation.responses[400];
  expect(Object.keys(content)).toEqual(["application/json", "application/problem+json"]);
  expect(resolve(content["application/problem+json"].schema).required).toContain("issues");
  expect(operation.requestBody.required).toBe(false);
});

it("lists parameters by their wire names, as the handler reads them", () => {
  const { operation, paths } = documentOf({
    path: "/é/:order_id",
    params: t.object({ orderId: t.string }, { naming: "snake_case" }),
    query: t.object({
      paging: t.inline(t.object({ page: t.withDefault(t.int, 1) })),
      q: t.describe(t.string, { description: "Words", deprecated: true }),
      tags: t.array(t.string),
      near: t.optional(t.object({ city: t.string })),
    }),
    headers: t.object({ "X-Key": t.string }),
  });
  expect(Object.keys(paths)).toEqual(["/%C3%A9/{order_id}"]);
  expect(operation.parameters).toMatchObject([
    { name: "order_id", in: "path", required: true, schema: { type: "string" } },
    { name: "page", in: "query", required: false, schema: { default: 1 } },
    { name: "q", required: true, description: "Words", deprecated: true },
    { name: "tags", required: false, schema: { type: "array" } },
    { name: "near.city", required: false },
    { name: "X-Key", in: "header", required: true },
  ]);
});

it("describes a query with no fixed keys as one exploded object", () => {
  expect(documentOf({ query: t.record(t.string) }).operation.parameters).toMatchObject([
    { in: "query", style: "form", explode: true, schema: { type: "object" } },
  ]);
});

it("gives an object under a key of a query or a form the style that the handler reads", async () => {
  const fields = t.object({ name: t.string, labels: t.optional(t.record(t.string)) });
  const parts = { query: fields, body: form(fields), responses: { 200: t.array(fields) } };
  const { parameters, requestBody } = documentOf(parts).operation;
  const deep = { style: "deepObject", explode: true };
  expect(parameters).toMatchObject([expect.not.objectContaining(deep), deep]);
  const type = "application/x-www-form-urlencoded";
  expect(requestBody.content[type].encoding).toEqual({ labels: deep });

  const { call } = connect(contract({ one: one(parts) }), {
    one: ({ query, body }: any) => ({ status: 200, body: [query, body] }),
  } as any);
  const text = "name=a&labels[size]=m";
  const value = { name: "a", labels: { size: "m" } };
  expect(await (await call(`/?${text}`, post(text, type))).json()).toEqual([value, value]);
});

it("gives each kind of body its content types", () => {
  const typesOf = (body: object) => Object.keys(documentOf({ body }).operation.requestBody.content);
  expect(typesOf(raw("image/*"))).toEqual(["image/*"]);
  expect(typesOf(form(t.object({ a: t.optional(t.file) })))).toEqual(["multipart/form-data"]);
  expect(typesOf(form(t.object({ a: t.int })))).toEqual([
    "application/x-www-form-urlencoded",
    "multipart/form-data",
  ]);
  expect(
    documentOf({ responses: { 200: events(t.boolean) } }).operation.responses[200].content,
  ).toEqual({
    "text/event-stream": { schema: { type: "string" }, "x-event-data": { type: "boolean" } },
  });
});

it("collects security schemes, with each route's scopes", () => {
  const sso = { type: "openIdConnect", openIdConnectUrl: "https://example.com/openid" } as const;
  const routes = {
    a: one(),
    b: one({ method: "PUT", security: { sso: { ...sso, scopes: ["write"] } } }),
    c: one({ method: "GET", security: {} }),
  };
  const { paths, components } = toOpenApi(contract(routes, { security: { sso } }), info);
  expect(components.securitySchemes).toEqual({ sso });
  expect(Object.values(paths["/"]!).map(({ security }) => security)).toEqual([
    [{ sso: [] }],
    [{ sso: ["write"] }],
    undefined,
  ]);
});

it("refuses one name for two schemes or two operations", () => {
  const secured = (method: string, scheme: string) =>
    one({ method, security: { key: { type: "http", scheme } } });
  expect(() =>
    toOpenApi(contract({ a: secured("GET", "basic"), b: secured("PUT", "bearer") }), info),
  ).toThrow('are named "key"');
  expect(() =>
    toOpenApi(contract({ a: one(), b: one({ method: "PUT", operationId: "a" }) }), info),
  ).toThrow('operationId "a"');
});
