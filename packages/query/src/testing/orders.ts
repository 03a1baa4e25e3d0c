import * as t from "twoway";
import { contract, events, form, noBody, problem, route } from "twoway/http";

const Order = t.object({ id: t.int64, at: t.date });
export type Order = t.Infer<typeof Order>;

const orders = contract({
  get: route({
    method: "GET",
    path: "/orders/:id",
    params: t.object({ id: t.int64 }),
    responses: { 200: Order, 404: problem, 410: t.date },
  }),
  list: route({
    method: "GET",
    path: "/orders",
    query: t.object({ after: t.optional(t.int64) }),
    responses: { 200: t.array(Order) },
  }),
  add: route({
    method: "POST",
    path: "/orders",
    body: Order,
    responses: { 201: Order, 409: t.string },
  }),
});

export const api = contract({
  orders,
  ping: route({ method: "GET", path: "/ping", responses: { 204: noBody } }),
  watch: route({ method: "GET", path: "/watch", responses: { 200: events(Order) } }),
  scan: route({
    method: "POST",
    path: "/scan",
    body: form(t.object({ file: t.file })),
    responses: { 204: noBody },
  }),
});
