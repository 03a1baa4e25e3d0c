import * as t from "twoway";
import type { Handlers } from "twoway/http";
import type { api } from "../shared/api.js";
import { Product } from "../shared/models.js";
import { notFound, wrongField } from "./problems.js";
import type { Caller } from "./sign-in.js";
import type { Store } from "./store.js";

export function productHandlers(store: Store): Handlers<typeof api, Caller>["products"] {
  const save = (type: "added" | "changed", product: Product, { user }: Caller) =>
    store.record({ type, at: new Date(), product, by: user.name });

  return {
    list({ query: { page, size } }) {
      const newestFirst = [...store.products.values()].reverse();
      const items = newestFirst.slice((page - 1) * size, page * size);
      return { status: 200, body: { items, page, pages: Math.ceil(newestFirst.length / size) } };
    },

    add({ body, context }) {
      if (store.findBySku(body.sku)) return wrongField(409, "sku", "Another product has this code");
      return { status: 201, body: save("added", store.create(body), context) };
    },

    change({ params, body, context }) {
      const product = store.products.get(params.id);
      if (!product) return notFound;
      const changed = t.applyPatch(Product, product, body);
      if (changed.ok) return { status: 200, body: save("changed", changed.value, context) };
      const issues = changed.issues.map((issue) => ({ ...issue, in: "body" as const }));
      return { status: 422, body: { title: "The change breaks a rule", status: 422, issues } };
    },

    setPhoto({ params, body, context }) {
      const product = store.products.get(params.id);
      if (!product) return notFound;
      store.photos.set(product.id, body.photo);
      return {
        status: 200,
        body: save("changed", { ...product, photoChangedAt: new Date() }, context),
      };
    },

    getPhoto({ params }) {
      const photo = store.photos.get(params.id);
      return photo ? { status: 200, body: photo } : notFound;
    },
  };
}
