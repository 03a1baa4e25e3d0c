import * as t from "twoway";
import { createClient, createHandler, toOpenApi } from "twoway/http";
import { describe, expect, it } from "vitest";
import { StatusLine } from "../shell/status-line.js";
import { generateContract } from "./generate-contract.js";
import { generated, json, objectOf, openApi, ref, writeFile } from "./testing/clients.js";

const text = { type: "string" };
const texts = { type: "array", items: text };
const point = objectOf({ x: { type: "integer" }, y: { type: "integer" } });
const done = { responses: { 204: { description: "" } } };
const get = (operationId: string, more: object = {}) => ({
  get: { operationId, ...done, ...more },
});
const post = (content: object, more: object = {}) => ({
  "/a": {
    post: { operationId: "send", requestBody: { required: true, content }, ...done, ...more },
  },
});
const replying = (schema: object, schemas: object = {}) =>
  generated(openApi({ "/a": get("read", { responses: { 200: json(schema) } }) }, schemas));

describe("routes", () => {
  const paths = {
    "/pets": get("list_pets", { tags: ["Pet store", "Other"] }),
    "/pets/{id}": { parameters: [{ name: "id", in: "path", schema: text }], delete: done },
    "/then": get("then"),
  };

  it("are grouped by their first tag, and named by their id or their path", () => {
    const { client, exports, warnings } = generated(openApi(paths));
    expect(Object.keys(client)).toEqual(["petStore", "deletePetsById", "then2"]);
    expect(Object.keys(client.petStore)).toEqual(["listPets"]);
    expect(toOpenApi(exports["api"], { title: "", version: "" }).paths["/pets"]).toMatchObject({
      get: { operationId: "list_pets", tags: ["Pet store", "Other"] },
    });
    expect(warnings).toEqual([]);
  });

  it("are chosen by tag, id or path, with only the schemas that they use", () => {
    const document = openApi(paths, { Unused: text });
    const chosen = (options: object) => Object.keys(generated(document, options).client);
    expect(chosen({ tag: ["Other"] })).toEqual(["petStore"]);
    expect(chosen({ operation: ["list_*", "DELETE /pets/{id}"] })).toEqual([
      "petStore",
      "deletePetsById",
    ]);
    expect(generated(document).source).toContain("Unused");
    expect(generated(document, { tag: ["petStore"] }).source).not.toContain("Unused");
    expect(() => chosen({ tag: ["Othr"] })).toThrow('no tag "Othr"; did you mean "Other"?');
  });

  it("share a path whose parameters have other names, or that has a fixed query", async () => {
    const parameter = (name: string) => ({ parameters: [{ name, in: "path", schema: text }] });
    const { client, sent, warnings } = generated(
      openApi({
        "/a/{id}.json": get("read", parameter("id")),
        "/a/{user.id}.json": {
          delete: { operationId: "remove", ...done, ...parameter("user.id") },
        },
        "/a/{id}.json?beta=true": get("readBeta", parameter("id")),
      }),
    );
    await client.remove({ params: { "user.id": "7" } });
    expect(sent().target).toBe("/a/7.json");
    await client.readBeta({ params: { id: "7" } });
    expect([sent().target, warnings]).toEqual(["/a/7.json?beta=true", []]);
  });

  it("carry their servers and security", async () => {
    const securitySchemes = {
      key: { type: "apiKey", in: "query", name: "key" },
      "o-auth": { type: "oauth2", flows: { implicit: { authorizationUrl: "/auth", scopes: {} } } },
    };
    const { exports, client, sent } = generated(
      openApi(
        {
          "/a": get("a"),
          "/b": get("b", { security: [] }),
          "/c": get("c", { security: [{ "o-auth": ["read"] }] }),
        },
        {},
        {
          servers: [
            { url: "https://{region}.api.test/", variables: { region: { default: "eu" } } },
          ],
          security: [{ key: [] }],
          components: { securitySchemes },
        },
      ),
    );
    expect(exports["baseUrl"]).toBe("https://eu.api.test");
    const { paths: described } = toOpenApi(exports["api"], { title: "", version: "" });
    expect(Object.values(described).map((item) => item["get"]!["security"])).toEqual([
      [{ key: [] }],
      undefined,
      [{ "o-auth": ["read"] }],
    ]);
    await client.a({ query: { key: "k" } });
    expect(sent().target).toBe("/a?key=k");
  });
});

describe("parameters", () => {
  it.each([
    [{ schema: texts }, ["a", "b"], "?p=a&p=b"],
    [{ schema: texts, explode: false }, ["a", "b"], "?p=a,b"],
    [{ schema: texts, style: "pipeDelimited" }, ["a", "b"], "?p=a|b"],
    [{ schema: texts, style: "spaceDelimited" }, ["a", "b"], "?p=a b"],
    [{ schema: point }, { x: 1, y: 2 }, "?x=1&y=2"],
    [{ schema: { type: "object" }, description: "As `p[key]=value`." }, { k: "v" }, "?p[k]=v"],
    [{ schema: point, explode: false }, { x: 1, y: 2 }, "?p=x,1,y,2"],
    [{ schema: point, style: "deepObject" }, { x: 1, y: 2 }, "?p[x]=1&p[y]=2"],
    [json(point), { x: 1 }, '?p={"x":1}'],
    [{ schema: { ...text, format: "date-time" } }, new Date(0), "?p=1970-01-01T00:00:00.000Z"],
    [{ schema: { type: "integer", format: "int64" } }, 2n ** 62n + 1n, "?p=4611686018427387905"],
  ])("of a query travel in their style: %j", async (parameter, p, search) => {
    const { client, sent } = generated(
      openApi({ "/a": get("a", { parameters: [{ name: "p", in: "query", ...parameter }] }) }),
    );
    await client.a({ query: { p } });
    expect(sent().target).toBe(`/a${search}`);
  });

  it("that are a map stand among the other keys of a query", async () => {
    const parameters = [
      { name: "filters", in: "query", schema: { type: "object", additionalProperties: text } },
    ];
    const { client, sent } = generated(openApi({ "/a": get("a", { parameters }) }));
    await client.a({ query: { k: "v" } });
    expect(sent().target).toBe("/a?k=v");
  });

  it("travel in paths, headers and cookies, and an operation's replace its path's", async () => {
    const parameters = [
      { name: "kind", in: "path", style: "label", schema: text },
      { name: "ids", in: "path", style: "matrix", schema: texts },
      { name: "X-Ids", in: "header", schema: texts },
      { $ref: "shared/parameters.yaml#/session" },
    ];
    writeFile(
      "shared/parameters.yaml",
      "session: { name: session, in: cookie, schema: { $ref: '#/id' } }\nid: { type: integer }",
    );
    const own = [{ name: "x-ids", in: "header", schema: texts }];
    const { client, sent, warnings } = generated(
      openApi({ "/a{kind}/b{ids}": { parameters, ...get("a", { parameters: own }) } }),
    );
    await client.a({
      params: { kind: "k", ids: ["1", "2"] },
      headers: { "x-ids": ["3", "4"] },
      cookies: { session: 5 },
    });
    const { target, headers } = sent();
    expect([target, headers.get("x-ids"), headers.get("cookie"), warnings]).toEqual([
      "/a.k/b;ids=1,2",
      "3,4",
      "session=5",
      [],
    ]);
  });
});

describe("bodies", () => {
  it("name their kind of JSON, and ask for JSON where there is a choice", async () => {
    const content = { "application/xml": { schema: point }, "application/json": { schema: point } };
    const { client, sent, answerWith } = generated(
      openApi(
        post(
          { "application/merge-patch+json": { schema: point } },
          { responses: { 200: { content } } },
        ),
      ),
    );
    answerWith('{"x":2}');
    expect((await client.send({ body: { x: 1 } })).body).toEqual({ x: 2 });
    expect(Object.fromEntries(sent().headers)).toEqual({
      accept: "application/json",
      "content-type": "application/merge-patch+json",
    });
  });

  it("write a form by its encodings", async () => {
    const schema = objectOf({ tags: texts, at: point, ids: texts, note: point });
    const encoding = { at: { style: "deepObject" }, ids: { explode: false } };
    const { client, sent } = generated(
      openApi(post({ "application/x-www-form-urlencoded": { schema, encoding } })),
    );
    await client.send({
      body: { tags: ["a", "b"], at: { x: 1 }, ids: ["c", "d"], note: { y: 2 } },
    });
    expect(decodeURIComponent(await sent().text())).toBe(
      'tags=a&tags=b&at[x]=1&ids=c,d&note={"y":2}',
    );
  });

  it("send files, and are multipart even without one", async () => {
    const files = { type: "array", items: { contentMediaType: "image/png" } };
    const schema = objectOf({ main: { ...text, format: "binary" }, files, name: text });
    const { client, sent } = generated(
      openApi(post({ "multipart/form-data": { schema: ref("Upload") } }), { Upload: schema }),
    );
    await client.send({
      body: { main: new File(["1"], "a.txt"), files: [new File(["2"], "b.png")] },
    });
    expect(
      [...(await sent().formData())].map(([name, file]) => [name, (file as File).name]),
    ).toEqual([
      ["main", "a.txt"],
      ["files", "b.png"],
    ]);
    await client.send({ body: { name: "n" } });
    expect(sent().headers.get("content-type")).toMatch(/^multipart\/form-data/);
  });

  it("get a route for JSON and for a form, and for a reply that is whole or events", async () => {
    const content = {
      "application/json": { schema: objectOf({ url: text }) },
      "multipart/form-data": { schema: objectOf({ file: { ...text, format: "binary" } }) },
    };
    const reply = { "application/json": { schema: text }, "text/event-stream": { schema: point } };
    const { exports } = generated(
      openApi(post(content, { responses: { 200: { content: reply } } })),
    );
    const stream = (x: number) =>
      async function* () {
        yield { x };
      };
    const handler = createHandler(
      exports["api"] as never,
      {
        send: () => ({ status: 200, body: "JSON" }),
        sendForm: () => ({ status: 200, body: "form" }),
        sendStream: () => ({ status: 200, body: stream(1)() }),
        sendFormStream: () => ({ status: 200, body: stream(2)() }),
      } as never,
    );
    const client: any = createClient(exports["api"], {
      baseUrl: "http://api.test",
      fetch: handler,
    });
    const got: unknown[] = [];
    for (const name of ["send", "sendForm", "sendStream", "sendFormStream"]) {
      const { body } = await client[name]({ body: {} });
      if (typeof body === "string") got.push(body);
      else for await (const event of body) got.push(event);
    }
    expect(got).toEqual(["JSON", "form", { x: 1 }, { x: 2 }]);
  });

  it.each(['data: {"x":1}\n\n', 'data: {"x":1}\n\ndata: [DONE]\n\n'])(
    "read the events of OpenAPI 3.2: %j",
    async (stream) => {
      const itemSchema = objectOf({
        data: { ...text, contentMediaType: "application/json", contentSchema: point },
      });
      const responses = {
        200: {
          description: "May end with [DONE].",
          content: { "text/event-stream": { itemSchema } },
        },
      };
      const { client, answerWith } = generated(
        openApi({ "/a": get("a", { responses }) }, {}, { openapi: "3.2.0" }),
      );
      answerWith(stream, "text/event-stream");
      const got: unknown[] = [];
      for await (const event of (await client.a()).body) got.push(event);
      expect(got).toEqual([{ x: 1 }]);
    },
  );
});

describe("replies", () => {
  it("are read by status, range and default", async () => {
    const responses = {
      200: { content: { "application/pdf": {} } },
      "4xx": json(text),
      default: json(point),
    };
    const { client, answerWith } = generated(openApi({ "/a": get("a", { responses }) }));
    answerWith("%", "application/pdf");
    expect((await client.a()).body).toEqual(Uint8Array.of(37));
    answerWith('"gone"', "application/json", 410);
    expect((await client.a()).body).toBe("gone");
    answerWith('{"x":1}', "application/json", 503);
    expect((await client.a()).body).toEqual({ x: 1 });
  });

  it("have dates and exact integers, and keep undeclared fields", async () => {
    const fields = { id: { type: "integer", format: "int64" }, at: ref("Time") };
    const { client, answerWith } = replying(
      { ...objectOf(fields), additionalProperties: false },
      { Time: { type: ["string", "null"], format: "date-time", maxLength: 40 } },
    );
    answerWith('{"id":9007199254740993,"at":"1970-01-01T01:00:00+01:00","more":1}');
    expect((await client.read()).body).toEqual({ id: 9007199254740993n, at: new Date(0), more: 1 });
  });

  const pets = {
    Status: { enum: ["new", "sold"] },
    Cat: objectOf({ kind: { enum: ["cat", "lion"] }, status: ref("Status") }, "kind"),
    Dog: objectOf({ kind: { const: "dog" }, age: { type: "integer" } }, "kind"),
    Pet: { oneOf: [ref("Cat"), ref("Dog")] },
  };

  it("keep a new enum value and a new member with a warning, and refuse a wrong member", async () => {
    const { client, answerWith } = replying({ type: "array", items: ref("Pet") }, pets);
    answerWith('[{"kind":"cat","status":"lost"},{"kind":"fox","tail":1}]');
    expect(await client.read()).toMatchObject({
      body: [
        { kind: "cat", status: "lost" },
        { kind: "unknown", raw: { kind: "fox", tail: 1 } },
      ],
      warnings: [{ path: [0, "status"] }, { path: [1, "kind"] }],
    });
    answerWith('[{"kind":"dog","age":"old"}]');
    await expect(client.read()).rejects.toMatchObject({ issues: [{ path: [0, "age"] }] });
  });

  it("do not open the enums of a request", async () => {
    const { client } = generated(
      openApi(post({ "application/json": { schema: ref("Cat") } }), {
        Status: pets.Status,
        Cat: pets.Cat,
      }),
    );
    await expect(client.send({ body: { kind: "cat", status: "lost" } })).rejects.toThrow(
      "$.status",
    );
  });

  it("require a readOnly field only where it travels", async () => {
    const Item = objectOf({ id: { ...text, readOnly: true }, name: text }, "id", "name");
    const { client, answerWith } = generated(
      openApi(
        post(
          { "application/json": { schema: ref("Item") } },
          { responses: { 200: json(ref("Item")) } },
        ),
        { Item },
      ),
    );
    answerWith('{"name":"n"}');
    await expect(client.send({ body: { name: "n" } })).rejects.toMatchObject({
      issues: [{ path: ["id"] }],
    });
  });

  it("read properties with no type as an object", () => {
    const { exports } = replying(ref("A"), {
      A: { properties: { b: { nullable: true, items: text } } },
    });
    expect(["text", { b: null }, { b: 1 }].map((value) => t.is(exports["A"], value))).toEqual([
      false,
      true,
      false,
    ]);
  });

  it("keep their types where one member takes any tag, and lose no member to a tag", () => {
    const members = (kind: object) => [
      objectOf({ kind: { const: "a" }, a: text }, "kind", "a"),
      objectOf({ kind, b: text }, "b"),
    ];
    for (const kind of [text, { enum: ["a", "b"] }]) {
      const { exports } = replying(ref("A"), { A: { anyOf: members(kind) } });
      expect(
        [{ kind: "a", b: "" }, { kind: "a" }].map((value) => t.decode(exports["A"], value).ok),
      ).toEqual([true, false]);
    }
  });

  it("name the union of a base's subtypes after the base, and find a format in an allOf", () => {
    const at = { allOf: [{ ...text, format: "date-time" }], nullable: true };
    const { source } = replying(ref("Animal"), {
      Animal: { ...objectOf({ kind: text, at }, "kind"), discriminator: { propertyName: "kind" } },
      Cat: { allOf: [ref("Animal"), objectOf({ friend: ref("Animal") })] },
    });
    expect(source).toContain("export type Animal = Cat |");
    expect(source).toContain("at?: Date | null;");
  });

  it("say which keywords are not checked", () => {
    const { source, exports } = replying(ref("A"), {
      A: { ...point, not: { required: ["x", "y"] } },
    });
    expect(source).toContain('The codec does not check the schema\'s "not".');
    expect(t.is(exports["A"], { x: "1" })).toBe(false);
  });
});

it("reads Swagger 2.0", async () => {
  const { client, sent, exports, answerWith, warnings } = generated({
    swagger: "2.0",
    host: "api.test",
    basePath: "/v2",
    schemes: ["http", "https"],
    securityDefinitions: { basic: { type: "basic" } },
    security: [{ basic: [] }],
    definitions: { Point: point },
    parameters: {
      ids: { name: "ids", in: "query", required: true, type: "array", items: { type: "integer" } },
    },
    paths: {
      "/a": {
        put: {
          operationId: "put",
          parameters: [
            { $ref: "#/parameters/ids" },
            { name: "b", in: "body", schema: { $ref: "#/definitions/Point" } },
          ],
          responses: { 200: { schema: { $ref: "#/definitions/Point" } } },
        },
        post: {
          operationId: "upload",
          parameters: [{ name: "file", in: "formData", type: "file" }],
          responses: { 200: { schema: { type: "file" } } },
        },
      },
    },
  });
  expect([exports["baseUrl"], warnings]).toEqual(["https://api.test/v2", []]);
  answerWith('{"y":2}');
  expect((await client.put({ query: { ids: [1, 2] }, body: { x: 1 } })).body).toEqual({ y: 2 });
  expect([sent().target, await sent().text()]).toEqual(["/a?ids=1,2", '{"x":1}']);
  expect((await client.upload({ body: { file: new File(["1"], "a") } })).body).toBeInstanceOf(
    Uint8Array,
  );
  expect((await sent().formData()).get("file")).toBeInstanceOf(File);
});

describe("an odd document", () => {
  const odd = openApi({
    "a/{id}": get("a", {
      parameters: [{ $ref: "#/nowhere" }, { name: "q", in: "query", schema: { minLength: "x" } }],
    }),
    "/b": { get: { operationId: "a", requestBody: json(point) }, trace: done },
  });

  it("is repaired, with a warning for each place", () => {
    const { client, warnings } = generated(odd);
    expect(Object.keys(client)).toEqual(["a", "a2"]);
    expect(warnings).toEqual([
      'at #/paths/a~1{id}: the path does not start with "/"; one is added',
      'at #/paths/a~1{id}/get/parameters/0: the reference "#/nowhere" leads to nothing; it is left out',
      'at #/paths/a~1{id}/get: the path parameter "id" is not declared; it is read as any text',
      "at #/paths/~1b/get: the operation declares no reply; any reply is read as bytes",
      'at #/paths/~1b/get: another operation has the id "a"; its name gets a number',
      expect.stringMatching(/^minLength at #\/paths\/a~1\{id\}\/get\/parameters\/1\/schema: /),
      "at #/paths/~1b/get: Fetch cannot send a body with GET; the body is left out",
      expect.stringMatching(/^at #\/paths\/~1b\/trace: .*; the operation is left out$/),
    ]);
  });

  it("may write a query into a path, and a name that no header can have", async () => {
    const parameters = [
      { name: "term", in: "path", schema: text },
      { name: "a b", in: "header", schema: text },
    ];
    const { client, sent, warnings } = generated(
      openApi({ "/a?acl&q={term}": get("a", { parameters }) }),
    );
    await client.a({ query: { q: "x" } });
    expect([sent().target, warnings.length]).toEqual(["/a?acl&q=x", 2]);
  });

  it("is refused under --strict, with all of them", () => {
    expect(() => generated(odd, { strict: true })).toThrow("has 8 flaws");
  });

  it("keeps its text as text", async () => {
    const odd = '*/ ${x} "`\u2028';
    const parameters = [
      { name: "__proto__", in: "query", description: odd, schema: { enum: [odd] } },
    ];
    const { client } = generated(
      openApi({ "/a": get(`1 ${odd}`, { summary: odd, tags: ["2 __proto__"], parameters }) }),
    );
    expect((await client["2Proto"]["1X"]()).status).toBe(204);
  });
});

it("shows its progress on a terminal, and erases it", () => {
  const written: string[] = [];
  const screen = { isTTY: true, columns: 200, write: (line: string) => written.push(line) };
  generateContract(writeFile("api.json", openApi({ "/a": get("a") })), {}, new StatusLine(screen));
  expect(written.join("")).toMatch(
    /Reading .*Loading the schemas of 1 operation.*Writing 1 route/s,
  );
  expect(written.at(-1)).toBe("\r\x1b[K");
});
