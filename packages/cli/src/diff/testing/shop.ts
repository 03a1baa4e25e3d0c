// The source of the snapshots beside this file. Those are of format version 1, which every later
// version must read: add new fixtures for a new format, and never write these again.
import * as t from "twoway";
import { contract, noBody, route } from "twoway/http";

const Line = t.object({
  sku: t.string.with(t.minLength(1)),
  count: t.withDefault(t.int.with(t.min(1)), 1),
  get parts() {
    return t.optional(t.array(Line));
  },
});

export const Order = t.object({
  id: t.int64,
  status: t.enumOf(["open", "paid"]),
  placedAt: t.rename("placed_at", t.date),
  lines: t.array(Line),
  payment: t.union([
    t.object({ type: t.literal("card"), last4: t.string }),
    t.object({ type: t.literal("cash"), change: t.nullable(t.decimal) }),
  ]),
  labels: t.record(t.string),
});

const params = t.object({ id: t.int64 });

export const api = contract({
  getOrder: route({ method: "GET", path: "/orders/:id", params, responses: { 200: Order } }),
  dropOrder: route({ method: "DELETE", path: "/orders/:id", params, responses: { 204: noBody } }),
});
