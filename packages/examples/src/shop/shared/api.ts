// The contract: the server implements it, the page calls it, and /openapi.json describes it.
import * as t from "twoway";
import { contract, events, form, noBody, problem, raw, route, withCookies } from "twoway/http";
import * as models from "./models.js";

const { Product, SessionCookie, User } = models;

const session = contract(
  {
    // Being signed out is a normal answer here, not an error.
    get: route({ method: "GET", path: "/", responses: { 200: t.nullable(User) } }),
    start: route({
      method: "POST",
      path: "/",
      body: models.Credentials,
      responses: { 201: withCookies(User, SessionCookie), 401: problem },
    }),
    end: route({
      method: "DELETE",
      path: "/",
      responses: { 204: withCookies(noBody, SessionCookie) },
    }),
  },
  { prefix: "/session", cookies: SessionCookie },
);

const product = contract(
  {
    get: route({ method: "GET", path: "/", responses: { 200: Product } }),
    change: route({
      method: "PATCH",
      path: "/",
      body: t.patch(models.ProductDetails),
      responses: { 200: Product, 422: problem },
    }),
    remove: route({ method: "DELETE", path: "/", responses: { 204: noBody } }),
    adjustStock: route({
      method: "POST",
      path: "/stock",
      summary: "Adds to the stock or takes from it, so that changes made at once all count",
      body: t.object({ by: t.int }),
      responses: { 200: Product, 409: problem },
    }),
    getPhoto: route({
      method: "GET",
      path: "/photo",
      // The server ignores `version`. It gives each new photo a new URL.
      query: t.object({ version: t.optional(t.date) }),
      responses: { 200: raw("image/*") },
    }),
    setPhoto: route({
      method: "PUT",
      path: "/photo",
      body: form(t.object({ photo: models.Photo })),
      maxBytes: 6_000_000,
      responses: { 200: Product, 413: problem, 422: problem },
    }),
  },
  { prefix: "/:id", params: t.object({ id: t.int64 }), responses: { 404: problem } },
);

const products = contract(
  {
    list: route({
      method: "GET",
      path: "/",
      query: t.object({ before: t.optional(t.int64) }),
      responses: { 200: models.ProductPage },
    }),
    add: route({
      method: "POST",
      path: "/",
      body: models.NewProduct,
      responses: { 201: Product, 409: problem },
    }),
    byId: product,
  },
  { prefix: "/products", tags: ["products"] },
);

const staff = contract(
  {
    products,
    activity: route({
      method: "GET",
      path: "/activity",
      summary: "The latest activity, newest first: at once, and again after each change",
      responses: { 200: events(t.array(models.Activity)) },
    }),
  },
  {
    security: { session: { type: "apiKey", in: "cookie", name: "session" } },
    responses: { 401: problem },
  },
);

const paid = route({
  method: "POST",
  path: "/webhooks/payment",
  summary: "Called by the payment provider, with an HMAC of the body",
  security: { signature: { type: "apiKey", in: "header", name: "X-Signature" } },
  body: models.Payment,
  responses: { 204: noBody, 401: problem, 404: problem },
});

export const api = contract({ session, staff, paid }, { prefix: "/api" });
