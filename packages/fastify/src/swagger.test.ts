import swagger from "@fastify/swagger";
import Fastify from "fastify";
import * as t from "twoway";
import { codecs, swaggerTransform } from "twoway/fastify";
import { form, noBody, problem } from "twoway/http";
import { expect, it } from "vitest";

const Order = t.describe(t.object({ note: t.nullable(t.string), count: t.withDefault(t.int, 1) }), {
  name: "Order",
  description: "An order",
});
const Tree: t.AnyCodec = t.describe(t.object({ children: t.array(t.lazy(() => Tree)) }), {
  name: "Tree",
});

async function documentFor(options: object): Promise<any> {
  const app = Fastify();
  await app.register(swagger, { ...options, transform: swaggerTransform });
  await app.register(codecs);
  const add = (url: string, schema: object) => app.post(url, { schema }, () => "");
  add("/orders/:id", {
    summary: "Saves an order",
    params: t.object({ id: t.int }),
    querystring: t.object({
      near: t.optional(t.object({ city: t.describe(t.string, { description: "A city" }) })),
      page: t.int,
    }),
    body: Order,
    response: { 204: noBody, "4xx": problem, 500: { type: "string" } },
  });
  add("/latest", { response: { 200: Order, 201: Tree } });
  add("/upload", { body: form(t.object({ file: t.file })) });
  add("/plain", { body: { type: "object" } });
  add("/hidden", { hide: true, body: t.describe(t.object({}), { name: "Hidden" }) });
  await app.ready();
  return JSON.parse(JSON.stringify(app.swagger()));
}

const json = (name: string) => ({
  "application/json": { schema: { $ref: `#/components/schemas/${name}` } },
});

it.each(["3.0.3", "3.1.0"])("describes codecs in OpenAPI %s", async (openapi) => {
  const { paths, components } = await documentFor({ openapi: { openapi } });
  expect(Object.keys(components.schemas).sort()).toEqual([
    "Order",
    "OrderInput",
    "Problem",
    "Tree",
  ]);
  expect(components.schemas.Order.properties.note).toEqual(
    openapi === "3.0.3"
      ? { type: "string", nullable: true }
      : { anyOf: [{ type: "string" }, { type: "null" }] },
  );
  const save = paths["/orders/{id}"].post;
  expect(save).toMatchObject({
    summary: "Saves an order",
    parameters: [
      { in: "query", name: "near.city", required: false, description: "A city" },
      { in: "query", name: "page", required: true },
      { in: "path", name: "id", schema: { type: "integer" } },
    ],
    requestBody: { content: json("OrderInput") },
    responses: {
      "4XX": { content: { "application/problem+json": {} } },
      500: { content: { "application/json": { schema: { type: "string" } } } },
    },
  });
  expect(save.responses[204]).toEqual({ description: "No content" });
  expect(paths["/latest"].post.responses).toMatchObject({
    200: { description: "An order", content: json("Order") },
    201: { content: json("Tree") },
  });
  expect(Object.keys(paths["/upload"].post.requestBody.content)).toEqual(["multipart/form-data"]);
  expect(Object.keys(paths)).toEqual(["/orders/{id}", "/latest", "/upload", "/plain"]);
});

it("describes them in Swagger 2, the plugin's default", async () => {
  const { paths, definitions } = await documentFor({});
  expect(paths["/latest"].post.responses[200].schema).toEqual({ $ref: "#/definitions/Order" });
  expect(definitions.Tree.properties.children.items).toEqual({ $ref: "#/definitions/Tree" });
});

it("does not overwrite a component of the same name", async () => {
  const components = { schemas: { Order: { type: "string" } } };
  await expect(documentFor({ openapi: { components } })).rejects.toThrow('named "Order" already');
});
