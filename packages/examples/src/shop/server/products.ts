import * as t from "twoway";
import type { Handlers } from "twoway/http";
import type { api } from "../shared/api.js";
import { locale, MAX_STOCK, NOT_A_PHOTO, Product } from "../shared/models.js";
import type { Session } from "./access.js";
import { refusal } from "./problems.js";
import type { Store } from "./store.js";

type Context = { session: Session };

const PAGE_SIZE = 6;

/** A file's stated type comes from its name, so this goes by its first bytes. */
async function photoTypeOf(file: File): Promise<string | undefined> {
  const start = Buffer.from(await file.slice(0, 12).arrayBuffer()).toString("latin1");
  if (start.startsWith("\x89PNG\r\n\x1a\n")) return "image/png";
  if (start.startsWith("\xff\xd8\xff")) return "image/jpeg";
  return start.startsWith("RIFF") && start.endsWith("WEBP") ? "image/webp" : undefined;
}

export function productHandlers(store: Store): Handlers<typeof api, Context>["staff"]["products"] {
  const record = (type: "added" | "changed" | "removed", product: Product, { session }: Context) =>
    store.record({ type, at: new Date(), product, by: session.user.name });

  return {
    list({ query: { before } }) {
      const newestFirst = [...store.products.values()].reverse();
      const rest = newestFirst.filter(({ id }) => before === undefined || id < before);
      const items = rest.slice(0, PAGE_SIZE);
      const last = items.at(-1);
      return {
        status: 200,
        body: last && rest.length > PAGE_SIZE ? { items, next: last.id } : { items },
      };
    },

    add({ body, context }) {
      if (store.findBySku(body.sku)) return refusal(409, "Another product has this code", "sku");
      return { status: 201, body: record("added", store.create(body), context) };
    },

    byId: {
      get: ({ params }) => ({ status: 200, body: store.get(params.id) }),

      change({ params, body, context }) {
        const changed = t.applyPatch(Product, store.get(params.id), body, { locale });
        if (changed.ok) return { status: 200, body: record("changed", changed.value, context) };
        const issues = changed.issues.map((issue) => ({ ...issue, in: "body" as const }));
        return { status: 422, body: { title: "The change breaks a rule", status: 422, issues } };
      },

      remove({ params, context }) {
        record("removed", store.get(params.id), context);
        return { status: 204 };
      },

      adjustStock({ params, body, context }) {
        const product = store.get(params.id);
        const stock = product.stock + body.by;
        if (stock < 0) return refusal(409, "There is not enough in stock");
        if (stock > MAX_STOCK) return refusal(409, "There is no room for more");
        return { status: 200, body: record("changed", { ...product, stock }, context) };
      },

      getPhoto({ params }) {
        const photo = store.photos.get(params.id);
        return photo ? { status: 200, body: photo } : refusal(404, "There is no such photo");
      },

      async setPhoto({ params, body, context }) {
        const type = await photoTypeOf(body.photo);
        if (!type) return refusal(422, NOT_A_PHOTO, "photo");
        // Read after the `await`, so that a sale made meanwhile is kept.
        const product = { ...store.get(params.id), photoChangedAt: new Date() };
        store.photos.set(product.id, new Blob([body.photo], { type }));
        return { status: 200, body: record("changed", product, context) };
      },
    },
  };
}
