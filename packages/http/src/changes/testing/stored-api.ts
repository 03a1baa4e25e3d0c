import * as t from "twoway";
import { contract, events, form, noBody, raw, route } from "../../index.js";

const Order = t.object({
  id: t.int64,
  placedAt: t.rename("placed_at", t.date),
  size: t.withDefault(t.int.with(t.min(1)), 20),
});

/** The contract that version-1.json was made from. */
export const storedApi = contract(
  {
    add: route({
      method: "POST",
      path: "/orders",
      body: t.optional(Order),
      responses: { 201: Order },
    }),
    watch: route({
      method: "GET",
      path: "/orders/:id",
      params: t.object({ id: t.int64 }),
      query: t.object({ tags: t.array(t.string) }),
      headers: t.object({ "Last-Event-ID": t.optional(t.string) }),
      responses: { 200: events(Order) },
      security: {},
    }),
    upload: route({
      method: "PUT",
      path: "/photo",
      body: form(t.object({ photo: t.file })),
      maxBytes: 5_000_000,
      responses: { 200: raw("image/*") },
    }),
  },
  {
    prefix: "/v1",
    responses: { 401: noBody },
    security: { token: { type: "http", scheme: "bearer", scopes: ["staff"] } },
  },
);
