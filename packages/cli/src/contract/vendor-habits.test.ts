// What the documents of real vendors and frameworks hold, beside what OpenAPI describes.
import * as t from "twoway";
import { describe, expect, it } from "vitest";
import { generateContract } from "./generate-contract.js";
import { generated, json, objectOf, openApi, ref, writeFile } from "./testing/clients.js";

const text = { type: "string" };
const whole = { type: "integer" };
const done = { responses: { 204: { description: "" } } };
const operation = (operationId: string, more: object = {}) => ({ operationId, ...done, ...more });
const inPath = (...names: string[]) => ({
  parameters: names.map((name) => ({ name, in: "path", schema: text })),
});

describe("a path", () => {
  it.each([
    ["/{a}_x/{b}-all/v{c}x", ["a", "b", "c"], { a: "1", b: "2", c: "3" }, "/1_x/2-all/v3x", 0],
    ["/a?type=x,y&v=1", [], {}, "/a?v=1&type=x,y", 0],
    ["/a/:id", ["id"], { id: "1" }, "/a/1", 1],
    ["/a/{id:int}/{page?}", ["id", "page"], { id: "1", page: "2" }, "/a/1/2", 1],
    ["/a/{proxy+}", ["proxy"], { proxy: "1" }, "/a/1", 1],
    ["//a//b{?page,size}", [], {}, "/a/b", 1],
    ["/a/*", [], { path: "1" }, "/a/1", 2],
    ["/a/{name}{type}", ["name", "type"], { nameType: "x.json" }, "/a/x.json", 1],
    ["/{id}/b/{id}", ["id"], { id: "1", id2: "2" }, "/1/b/2", 1],
    ["/a?{key}=1", [], {}, "/a", 1],
    ["/a/{+name}", ["+name"], { "+name": "1" }, "/a/1", 1],
  ])("%s keeps its operation", async (path, names, params, target, count) => {
    const { client, sent, warnings } = generated(
      openApi({ [path]: { get: operation("read", inPath(...names)) } }),
    );
    await client.read({ params });
    expect([sent().target, warnings.length]).toEqual([target, count]);
  });

  it.each([
    ["/a/{id}", "/a/{name}"],
    ["/a/{id}#Action=Get", "/a/{name}#Action=List"],
  ])("%s and %s each get a route", async (first, second) => {
    const { client, sent, warnings } = generated(
      openApi({
        [first]: { get: operation("byId", inPath("id")) },
        [second]: { get: operation("byName", inPath("name")) },
      }),
    );
    await client.byName({ params: { name: "x" } });
    expect([Object.keys(client), sent().target]).toEqual([["byId", "byName"], "/a/x"]);
    expect(warnings).toEqual([expect.stringContaining(`the same URLs as GET ${first};`)]);
  });

  it("is read from Azure's x-ms-paths, with no header that Fetch sets", async () => {
    const parameters = [
      { name: "comp", in: "query", required: true, type: "string", enum: ["list"] },
      { name: "Content-Length", in: "header", required: true, type: "integer" },
    ];
    const { client, sent, warnings } = generated({
      swagger: "2.0",
      paths: {},
      "x-ms-paths": { "/?comp=list": { put: operation("list", { parameters }) } },
    });
    await client.list();
    expect([sent().target, warnings]).toEqual(["/?comp=list", []]);
  });
});

it.each([
  [["application/json-patch+json", "application/*+json", "application/*+xml"], "application/json"],
  [["application/json-patch+json", "application/merge-patch+json"], "application/merge-patch+json"],
])("an object that may be sent as %j goes as %s", async (types, chosen) => {
  const content = Object.fromEntries(types.map((type) => [type, { schema: { type: "object" } }]));
  const { client, sent } = generated(
    openApi({ "/a": { patch: operation("patch", { requestBody: { content } }) } }),
    { strict: true },
  );
  await client.patch({ body: {} });
  expect(sent().headers.get("content-type")).toBe(chosen);
});

describe("a schema that would refuse all that its API sends", () => {
  const list = (items: object) => ({ type: "array", items });
  const shared = {
    Name: text,
    Page: objectOf({ total: text, rows: list(text) }),
    Open: { ...objectOf({}), additionalProperties: { type: "object" } },
  };
  const extending = (base: string, properties: object) => ({
    allOf: [ref(base), objectOf(properties)],
  });

  it.each([
    ["type", { type: "object", allOf: [ref("Name")] }, "a", {}],
    ["type", { type: "null", oneOf: [text, whole] }, null, true],
    ["allOf", extending("Page", { total: whole }), { total: 1 }, { total: "1" }],
    ["allOf", extending("Page", { rows: list(whole) }), { rows: [1] }, { rows: ["1"] }],
    ["additionalProperties", extending("Open", { a: text }), { a: "x" }, { a: 1 }],
    [
      "required",
      { ...objectOf({ a: text }, "a", "b"), additionalProperties: false },
      { a: "" },
      {},
    ],
    [
      "additionalProperties",
      { allOf: [objectOf({ a: text }), { required: ["a"], additionalProperties: false }] },
      { a: "" },
      {},
    ],
    [
      "additionalProperties",
      {
        oneOf: [objectOf({ a: text }, "a"), objectOf({ b: text }, "b")],
        additionalProperties: false,
      },
      { a: "" },
      null,
    ],
    ["pattern", { ...text, pattern: "/^[a-z]+$/i" }, "aB", "1"],
    ["enum", { type: "boolean", enum: ["true"] }, true, "true"],
  ])("is mended at its %s: %j", (keyword, schema, good, bad) => {
    const reading = { get: operation("read", { responses: { 200: json(ref("It")) } }) };
    const { exports, warnings } = generated(openApi({ "/a": reading }, { ...shared, It: schema }));
    expect([good, bad].map((value) => t.decode(exports["It"], value).ok)).toEqual([true, false]);
    expect(warnings).toEqual([expect.stringContaining(`${keyword} at #/components/schemas/It:`)]);
    expect(t.is(exports["Page"], { total: "1", rows: ["1"] })).toBe(true);
  });

  it("is no array for Slack's `items` that only lists alternatives", () => {
    const Id = { items: { anyOf: [text, whole] } };
    const { exports } = generated(openApi({ "/a": { get: operation("read") } }, { Id }));
    expect(["a", ["a"], [true]].map((id) => t.is(exports["Id"], id))).toEqual([true, true, false]);
  });

  it("takes an integer for Kubernetes' int-or-string", () => {
    const Port = { type: "string", format: "int-or-string" };
    const { exports } = generated(openApi({ "/a": { get: operation("read") } }, { Port }));
    expect([80, "http", true].map((port) => t.is(exports["Port"], port))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

describe("a document from FastAPI", () => {
  const orNull = (schema: object) => ({ anyOf: [schema, { type: "null" }], title: "A title" });

  it("has no null for an optional parameter or form field, since none could be sent", () => {
    const parameters = [{ name: "q", in: "query", schema: orNull(text) }];
    const content = { "multipart/form-data": { schema: objectOf({ n: orNull(whole) }) } };
    const { source } = generated(
      openApi({ "/a": { post: operation("send", { parameters, requestBody: { content } }) } }),
    );
    expect(source).toContain("q: t.optional(t.string)");
    expect(source).toContain("n: t.optional(t.int)");
  });

  it("reads a time with no offset under --date-strings", async () => {
    const responses = { 200: json(objectOf({ at: { ...text, format: "date-time" } })) };
    const document = openApi({ "/a": { get: operation("read", { responses }) } });
    const [dates, strings] = [generated(document), generated(document, { dateStrings: true })];
    for (const one of [dates, strings]) one.answerWith('{"at":"2031-03-09T08:15:30"}');
    await expect(dates.client.read()).rejects.toThrow("it has no offset");
    expect((await strings.client.read()).body).toEqual({ at: "2031-03-09T08:15:30" });
  });
});

it("imports no codecs where it has none", () => {
  const { source } = generated(openApi({ "/a": { get: operation("read") } }));
  expect(source).not.toContain('from "twoway";');
});

it("reads YAML whose lines end in a lone CR", () => {
  const yaml = "openapi: 3.1.0\rpaths:\r  /a:\r    get:\r      responses: { 204: {} }\r";
  expect(generateContract(writeFile("api.yaml", yaml), {}).source).toContain("getA: route(");
});
