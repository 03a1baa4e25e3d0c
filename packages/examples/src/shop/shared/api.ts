// The contract: the server implements it, the page calls it, and /openapi.json describes it.
import * as t from "twoway";
import { contract, events, form, noBody, problem, raw, route } from "twoway/http";
import * as models from "./models.js";

const { Product } = models;
const params = t.object({ id: t.int64 });

const session = contract({
  start: route({
    method: "POST",
    path: "/session",
    security: {},
    body: models.Credentials,
    responses: { 201: models.User },
  }),
  get: route({ method: "GET", path: "/session", responses: { 200: models.User } }),
  end: route({ method: "DELETE", path: "/session", responses: { 204: noBody } }),
});

const products = contract(
  {
    list: route({
      method: "GET",
      path: "/",
      query: t.object({
        page: t.withDefault(t.int.with(t.min(1)), 1),
        size: t.withDefault(t.int.with(t.min(1), t.max(50)), 6),
      }),
      responses: { 200: models.ProductPage },
    }),
    add: route({
      method: "POST",
      path: "/",
      body: form(models.NewProduct),
      responses: { 201: Product, 409: problem },
    }),
    change: route({
      method: "PATCH",
      path: "/:id",
      params,
      body: models.ProductChange,
      responses: { 200: Product, 404: problem, 422: problem },
    }),
    setPhoto: route({
      method: "PUT",
      path: "/:id/photo",
      params,
      body: form(models.Photo),
      maxBytes: 5_000_000,
      responses: { 200: Product, 404: problem, 413: problem },
    }),
    getPhoto: route({
      method: "GET",
      path: "/:id/photo",
      params,
      responses: { 200: raw("image/*"), 404: problem },
    }),
  },
  { prefix: "/products", tags: ["products"] },
);

export const api = contract(
  {
    session,
    products,
    activity: route({
      method: "GET",
      path: "/activity",
      responses: { 200: events(models.Activity) },
    }),
    paid: route({
      method: "POST",
      path: "/webhooks/payment",
      summary: "Called by the payment provider, with an HMAC of the body",
      security: { signature: { type: "apiKey", in: "header", name: "X-Signature" } },
      body: models.Payment,
      responses: { 204: noBody, 404: problem },
    }),
  },
  {
    prefix: "/api",
    security: { session: { type: "apiKey", in: "cookie", name: "session" } },
    responses: { 401: problem },
  },
);
