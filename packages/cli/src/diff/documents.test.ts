import { describe, expect, it } from "vitest";
import { json, objectOf, openApi, ref, writeFile } from "../contract/testing/clients.js";
import { SchemaFile } from "../load/schema-file.js";
import { loadApi } from "../openapi/load-api.js";
import { StatusLine } from "../shell/status-line.js";
import { comparablePlans } from "./comparable.js";
import { diffDocuments } from "./documents.js";
import { REPORTS } from "./report.js";

const text = { type: "string" };
const id = { name: "id", in: "path", schema: text };
const shop = (): any =>
  structuredClone(
    openApi(
      {
        "/orders": {
          post: { requestBody: json(ref("NewOrder")), responses: { 200: json(ref("Order")) } },
        },
        "/orders/{id}": { get: { parameters: [id], responses: { 200: json(ref("Order")) } } },
        "/customers": {
          get: { responses: { 200: json({ type: "array", items: ref("Customer") }) } },
        },
        "/health": { get: { responses: { 204: {} } } },
      },
      {
        NewOrder: objectOf({ note: text }),
        Order: objectOf({ id: text, customer: ref("Customer") }, "id"),
        Customer: objectOf({ name: text, tier: { enum: ["free"] }, last: ref("Order") }, "name"),
      },
    ),
  );

function compare(change: (document: any, schemas: any) => unknown, older: object = shop()) {
  const newer = JSON.parse(JSON.stringify(older));
  change(newer, newer.components.schemas);
  const status = new StatusLine({ isTTY: false, columns: 0, write() {} });
  const [before, after] = [older, newer].map(
    (one) => loadApi(new SchemaFile(writeFile("api.json", one)), { warn() {} }, status).plans,
  );
  return diffDocuments(comparablePlans(before!), comparablePlans(after!), status);
}

describe("diff of two documents", () => {
  it("compares each of two operations that have the same URLs with its own older version", () => {
    const older = shop();
    older.paths["/orders/{code}"] = {
      get: { parameters: [{ ...id, name: "code" }], responses: { 200: json({ ...text }) } },
    };
    expect(compare(() => {}, older).changes).toEqual([]);
    const { changes } = compare((document) => {
      document.paths["/orders/{code}"].get.responses[200] = json({ type: "integer" });
    }, older);
    expect(changes).toMatchObject([{ route: "GET /orders/:id#2", in: "reply" }]);
  });

  it("finds nothing in a change of words or names", () => {
    const { changes } = compare((document, schemas) => {
      schemas.Order.description = "An order.";
      schemas.Draft = schemas.NewOrder;
      document.paths["/orders"].post.requestBody = json(ref("Draft"));
      document.paths["/orders/{key}"] = document.paths["/orders/{id}"];
      document.paths["/orders/{key}"].get.parameters[0].name = "key";
      delete document.paths["/orders/{id}"];
    });
    expect(changes).toEqual([]);
  });

  it("reports a shared schema once, with a witness and the routes that reach it", () => {
    const found = compare((_, { Customer }) => Customer.properties.tier.enum.push("pro"));
    expect(found).toMatchObject({ backward: "breaking", forward: "compatible" });
    expect(found.changes).toMatchObject([
      {
        schemas: ["Customer"],
        routes: ["GET /customers", "POST /orders", "GET /orders/:id"],
        path: ["tier"],
        breaks: ["backward"],
        witness: { tier: "pro" },
      },
    ]);
  });

  it("judges a field by the side that it travels on", () => {
    const backward = (change: (schemas: any) => unknown) =>
      compare((_, schemas) => change(schemas)).backward;
    expect(backward(({ NewOrder }) => (NewOrder.properties.gift = text))).toBe("compatible");
    expect(backward(({ NewOrder }) => NewOrder.required.push("note"))).toBe("breaking");
    expect(backward(({ Order }) => Order.required.push("customer"))).toBe("compatible");
    expect(backward(({ Order }) => Order.required.pop())).toBe("breaking");
  });

  it("reports a change in a base once for all that extend it", () => {
    const reply = (name: string) => ({ get: { responses: { 200: json(ref(name)) } } });
    const extending = (key: string) => ({ allOf: [ref("Base"), objectOf({ [key]: text })] });
    const older = openApi(
      { "/a": reply("A"), "/b": reply("B") },
      { Base: objectOf({ id: text }), A: extending("a"), B: extending("b") },
    );
    const { changes } = compare((_, { Base }) => (Base.properties.id = { type: "integer" }), older);
    expect(changes).toMatchObject([
      { schemas: ["A", "B"], routes: ["GET /a", "GET /b"], path: ["id"] },
    ]);
  });

  it("sees a change in a schema that a route only now refers to", () => {
    const found = compare((document, { Customer }) => {
      document.paths["/orders"].post.requestBody = json(ref("Customer"));
      Customer.required.push("tier");
    });
    expect(found.changes).toContainEqual(
      expect.objectContaining({
        route: "POST /orders",
        in: "body",
        path: ["tier"],
        breaks: ["backward"],
      }),
    );
  });

  it("compares routes, parameters and security", () => {
    const { changes } = compare((document) => {
      delete document.paths["/health"];
      document.paths["/customers"].get.parameters = [
        { name: "page", in: "query", required: true, schema: text },
      ];
      document.components.securitySchemes = { token: { type: "http", scheme: "bearer" } };
      document.security = [{ token: [] }];
    });
    expect(changes).toMatchObject([
      {
        in: "security",
        routes: ["POST /orders", "GET /orders/:id", "GET /customers"],
        breaks: ["backward"],
      },
      { in: "query", route: "GET /customers", path: ["page"], breaks: ["backward"] },
      { in: "route", route: "GET /health", message: "the route is gone" },
    ]);
  });

  it("writes Markdown in which the document's text stays text", () => {
    const found = compare((_, { Customer }) => Customer.properties.tier.enum.push("`<b>@all"));
    const markdown = REPORTS.markdown(
      { ...found, kind: "contract", required: ["backward"], allowUnknown: false },
      false,
      undefined,
    );
    expect(markdown).toContain("### Breaking changes (1)");
    expect(markdown).toContain('- `Customer $.tier`: ``the value "`<b>@all" was added``');
    expect(markdown).toContain("Affects `GET /customers`, `POST /orders`, `GET /orders/:id`");
  });
});
