import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { contract, createHandler, events, form, noBody, raw, route } from "../index.js";
import { endpointsOf, isContract } from "./contract.js";
import { labelOf } from "./endpoint.js";

const id = t.object({ id: t.int });
const get = (more: object = {}) =>
  route({ method: "GET", path: "/a", responses: { 200: t.string }, ...more } as any);

describe("a wrong route throws where it is written", () => {
  it.each<[object, string]>([
    [{ method: "get" }, 'expected a method such as "GET"'],
    [{ path: "a" }, 'starts with "/"'],
    [{ path: "/a?b=:b" }, "declare a query"],
    [{ path: "/a/{id}" }, 'as ":name"'],
    [{ path: "/a//b" }, "no empty segment"],
    [{ path: "/a/../b" }, 'no ".."'],
    [{ path: "/a%20b" }, "no escapes"],
    [{ path: "/a/:.json" }, "names no parameter"],
    [{ path: "/:a:b", params: t.object({ a: t.int, b: t.int }) }, "need fixed text between them"],
    [{ cookies: t.object({ "a;b": t.string }) }, "no cookie name"],
    [{ responses: { "4xx": id } }, 'a range such as "4XX"'],
    [{ path: "/:id/:id", params: id }, "stands twice"],
    [{ path: "/a/:id" }, 'GET /a/:id: the path parameter ":id" has no codec'],
    [{ params: id }, 'params has "id", which is not in the path'],
    [{ params: t.string }, "expected an object codec"],
    [{ query: t.string }, "query: expected an object codec"],
    [{ method: "POST", body: form(t.int) }, "form: expected an object codec"],
    [{ query: undefined }, "import cycle"],
    [{ headers: t.object({ "a b": t.string }) }, "no header name"],
    [{ headers: t.object({ etag: t.string, ETag: t.string }) }, "stands twice"],
    [{ body: id }, "a GET request has no body"],
    [{ method: "POST", body: events(id) }, "only a reply can be events"],
    [{ responses: {} }, "no status"],
    [{ responses: { 99: id } }, "from 200 to 599"],
    [{ responses: { 204: id } }, "declare noBody"],
    [{ responses: { 200: form(id) } }, "only a request can be a form"],
    [{ responses: { 200: t.optional(id) } }, "fields of an object"],
    [{ method: "HEAD" }, "a reply to HEAD has no body"],
    [{ maxBytes: "1mb" }, "a number of bytes"],
    [{ querry: id }, 'a route has no "querry"'],
  ])("%#: says $1", (more, message) => expect(() => get(more)).toThrow(message));

  it("refuses a raw body with no content type", () => {
    expect(() => raw("csv")).toThrow("expected a content type");
    expect(() => raw("text/csv;\r\nx: y")).toThrow("expected a content type");
  });
});

describe("a contract", () => {
  it("refuses two routes on one method and path, across nesting and parameter names", () => {
    const inner = contract({ b: get({ path: "/:id", params: id }) }, { prefix: "/a" });
    const other = get({ path: "/a/:key", params: t.object({ key: t.string }) });
    expect(() => contract({ inner, other })).toThrow('"inner.b" and "other" are both GET /a/:key');
  });

  it("refuses one path under two spellings", () => {
    const a = get({ path: "/:id", params: id });
    const b = get({ method: "DELETE", path: "/:key", params: t.object({ key: t.string }) });
    expect(() => contract({ a, b })).toThrow("differently: /:id and /:key");
  });

  it("refuses a member that is no route, and a prefix's parameter with no codec", () => {
    expect(() => contract({ a: { b: get() } } as any)).toThrow('route(…) or contract(…) at "a"');
    expect(() => contract({}, { prefix: "/:shop" })).toThrow('":shop" has no codec');
  });

  it("refuses an option that it does not know", () => {
    const options = { prefix: "/a", securty: {} };
    expect(() => contract({}, options)).toThrow('there is no option "securty"');
  });

  it("hands its options down, and the innermost wins", () => {
    const security = { key: { type: "http", scheme: "bearer" } } as const;
    const inner = contract(
      { list: get({ path: "/" }), open: get({ security: {}, responses: { 401: raw("a/b") } }) },
      { prefix: "/orders/", responses: { 401: noBody }, tags: ["inner"] },
    );
    const api = contract(
      { inner },
      { prefix: "/v1", responses: { 401: id, 429: id }, security, tags: ["outer"] },
    );
    const seen = endpointsOf(api, "").map((endpoint) => [
      labelOf(endpoint),
      [...endpoint.responses].map(([status, body]) => `${status} ${body.format}`),
      endpoint.security,
      endpoint.tags,
    ]);
    expect(seen).toEqual([
      ["GET /v1/orders", ["200 json", "401 none", "429 json"], security, ["outer", "inner"]],
      ["GET /v1/orders/a", ["401 raw", "429 json"], {}, ["outer", "inner"]],
    ]);
  });

  it("is told apart from a route and a codec", () => {
    expect([contract({}), get(), id, null].map(isContract)).toEqual([true, false, false, false]);
  });

  it("needs a function for each route, and takes none from Object.prototype", () => {
    const api = contract({ a: contract({ toString: get() }) });
    expect(() => createHandler(api, { a: {} } as any)).toThrow('a function for "a.toString"');
  });
});
