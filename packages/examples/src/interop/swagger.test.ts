// Express and Hono keep no schemas of their own. These are the plugins that document their routes.
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { swaggerUI } from "@hono/swagger-ui";
import express from "express";
import { Hono } from "hono";
import { describeRoute, openAPIRouteHandler } from "hono-openapi";
import swaggerUi from "swagger-ui-express";
import * as t from "twoway";
import * as inExpress from "twoway/express";
import * as inHono from "twoway/hono";
import { contract, route, toOpenApi } from "twoway/http";
import { toJsonSchema } from "twoway/schema";
import { expect, it, onTestFinished } from "vitest";

const Payment = t.object({ id: t.int64, note: t.withDefault(t.string, "") });
const PAID = '{"id":9007199254740993,"note":""}';
const POST = {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: '{"id":9007199254740993}',
};

it("swagger-ui-express shows a route whose codecs validate takes", async () => {
  const pay = route({ method: "POST", path: "/pay", body: Payment, responses: { 200: Payment } });
  const document = toOpenApi(contract({ pay }), { title: "Payments", version: "1" });
  const server = express()
    .use("/docs", swaggerUi.serve, swaggerUi.setup(document))
    .post("/pay", inExpress.validate({ body: Payment }), ({ body }, response) =>
      inExpress.reply(response, Payment, body),
    )
    .listen(0, "127.0.0.1");
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, "listening");
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const read = async (path: string, init?: RequestInit) =>
    (await fetch(origin + path, init)).text();

  expect(await read("/docs/")).toContain("swagger-ui-init.js");
  expect(await read("/docs/swagger-ui-init.js")).toMatch(/"\/pay"[^]*"format": "int64"/);
  expect(await read("/pay", POST)).toBe(PAID);
});

it("hono-openapi describes such a route, for @hono/swagger-ui to show", async () => {
  const content = (direction: "decode" | "encode") => ({
    "application/json": { schema: toJsonSchema(Payment, { direction }) as object },
  });
  const app = new Hono().post(
    "/pay",
    describeRoute({
      requestBody: { content: content("decode") },
      responses: { 200: { description: "Paid", content: content("encode") } },
    }),
    inHono.validate({ json: Payment }),
    (c) => inHono.reply(c, Payment, c.req.valid("json")),
  );
  app.get("/openapi.json", openAPIRouteHandler(app));
  app.get("/docs", swaggerUI({ url: "/openapi.json" }));

  const { post } = (await (await app.request("/openapi.json")).json()).paths["/pay"];
  expect(post.requestBody.content["application/json"].schema.required).toEqual(["id"]);
  expect(post.responses[200].content["application/json"].schema.required).toEqual(["id", "note"]);
  expect(await (await app.request("/docs")).text()).toContain("/openapi.json");
  expect(await (await app.request("/pay", POST)).text()).toBe(PAID);
});
