import { createHandler, use, type Handler } from "twoway/http";
import { api } from "../shared/api.js";
import { locale } from "../shared/models.js";
import { Access, type Secrets } from "./access.js";
import { refusal } from "./problems.js";
import { productHandlers } from "./products.js";
import type { Store } from "./store.js";

/** This example is served over plain HTTP. Over HTTPS, leave `secure` out. */
const COOKIE = { path: "/api", sameSite: "strict", secure: false } as const;

/** The whole API as a Fetch function, which runs on Node or in any framework. */
export function createShop(store: Store, secrets: Secrets): Handler {
  const access = new Access(secrets);
  return createHandler(
    api,
    {
      session: {
        get: ({ cookies }) => ({ status: 200, body: access.find(cookies.session)?.user ?? null }),
        start({ body: { name, password }, cookies }) {
          const value = access.start({ name }, password);
          if (!value) return refusal(401, "That is not the password", "password");
          // The browser is about to forget its old session, and could then never end it.
          access.end(cookies.session);
          return { status: 201, body: { name }, cookies: { session: { ...COOKIE, value } } };
        },
        end({ cookies }) {
          access.end(cookies.session);
          return { status: 204, cookies: { session: { ...COOKIE, remove: true } } };
        },
      },

      staff: use(access.signedIn, {
        products: productHandlers(store),
        activity: ({ request, context }) => ({
          status: 200,
          body: store.watch(AbortSignal.any([request.signal, context.session.ended.signal])),
        }),
      }),

      paid: use(access.signedByProvider, ({ body: { paymentId, sku, quantity, paidAt } }) => {
        if (store.payments.has(paymentId)) return { status: 204 };
        const product = store.findBySku(sku);
        if (!product) return refusal(404, "No product has this code");
        store.payments.add(paymentId);
        const stock = Math.max(0, product.stock - quantity);
        store.record({ type: "sold", at: paidAt, product: { ...product, stock }, quantity });
        return { status: 204 };
      }),
    },
    { locale },
  );
}
