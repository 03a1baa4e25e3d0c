// Each server as its users would write it: `POST /orders` takes a list of orders and returns it.
import type { Contender } from "../contenders/contender.js";
import { fastJsonStringify } from "../contenders/json-schema.js";
import { twowayAs } from "../contenders/twoway.js";
import { zod } from "../contenders/zod.js";
import { builtEntry } from "../harness/places.js";
import { printShapes, quote } from "../shapes/dialect.js";
import { Orders } from "../workloads/orders.js";

export interface ServerSource {
  readonly contender: string;
  readonly note?: string;
  /** A module that declares `server`, a Node server that is not listening yet. */
  readonly source: string;
}

function declareOrders({ imports, dialect, name }: Contender): string {
  if (!dialect) throw new Error(`${name} has no schemas`);
  const { declarations, schemas } = printShapes(dialect, [Orders]);
  return `${imports}\n${declarations}\nconst Orders = ${schemas.join()};`;
}

const HONO = `import { createAdaptorServer } from "@hono/node-server";
import { Hono } from "hono";`;

const twowayOrders = (folder: string): string =>
  declareOrders(twowayAs("twoway", builtEntry(folder, "."), "plain"));

function twowayHandler(folder: string): string {
  return `${twowayOrders(folder)}
import { contract, createHandler, route } from ${quote(builtEntry(folder, "./http"))};
const api = contract({
  save: route({ method: "POST", path: "/orders", body: Orders, responses: { 200: Orders } }),
});
const handler = createHandler(api, { save: ({ body }) => ({ status: 200, body }) });`;
}

export const twowayServer = (contender: string, folder: string): ServerSource => ({
  contender,
  source: `${twowayHandler(folder)}
import { createServer } from "node:http";
import { toNodeListener } from ${quote(builtEntry(folder, "./node"))};
const server = createServer(toNodeListener(handler));`,
});

export const twowayInHono = (folder: string): ServerSource => ({
  contender: "twoway-in-hono",
  source: `${twowayHandler(folder)}
${HONO}
const server = createAdaptorServer(new Hono().all("*", (c) => handler(c.req.raw)));`,
});

export const honoWithZod = (): ServerSource => ({
  contender: "hono-zod",
  note: "writes without validating",
  source: `${declareOrders(zod)}
${HONO}
import { zValidator } from "@hono/zod-validator";
${zod.setUp("Orders")}
const app = new Hono().post("/orders", zValidator("json", schema), (c) => c.json(c.req.valid("json")));
const server = createAdaptorServer(app);`,
});

export const fastify = (): ServerSource => ({
  contender: "fastify",
  note: "writes without validating",
  source: `${declareOrders(fastJsonStringify)}
import Fastify from "fastify";
const app = Fastify();
app.post("/orders", { schema: { body: Orders, response: { 200: Orders } } }, async (request) => request.body);
await app.ready();
const { server } = app;`,
});

const EXPRESS = `import { createServer } from "node:http";
import express from "express";
const app = express();
const server = createServer(app);`;

export const expressWithZod = (): ServerSource => ({
  contender: "express-zod",
  note: "writes without validating",
  source: `${declareOrders(zod)}
${EXPRESS}
${zod.setUp("Orders")}
app.post("/orders", express.json(), (request, response) => {
  const result = schema.safeParse(request.body);
  if (result.success) response.json(result.data);
  else response.status(400).json(result.error.issues);
});`,
});

export const fastifyAdapter = (folder: string): string => `${twowayOrders(folder)}
import Fastify from "fastify";
import { codecs } from ${quote(builtEntry(folder, "./fastify"))};
const app = Fastify();
await app.register(codecs);
app.post("/orders", { schema: { body: Orders, response: { 200: Orders } } }, async (request) => request.body);
await app.ready();
const { server } = app;`;

export const expressAdapter = (folder: string): string => `${twowayOrders(folder)}
${EXPRESS}
import { reply, validate } from ${quote(builtEntry(folder, "./express"))};
app.post("/orders", validate({ body: Orders }), (request, response) => reply(response, Orders, request.body));`;

export const honoAdapter = (folder: string): string => `${twowayOrders(folder)}
${HONO}
import { reply, validate } from ${quote(builtEntry(folder, "./hono"))};
const app = new Hono().post("/orders", validate({ json: Orders }), (c) => reply(c, Orders, c.req.valid("json")));
const server = createAdaptorServer(app);`;
