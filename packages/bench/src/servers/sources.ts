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

function twowayHandler(folder: string): string {
  return `${declareOrders(twowayAs("twoway", builtEntry(folder, "."), "plain"))}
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
