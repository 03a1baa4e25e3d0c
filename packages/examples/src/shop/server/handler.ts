import { createHandler, type ContextInput, type Handler } from "twoway/http";
import { api } from "../shared/api.js";
import { notFound, wrongField } from "./problems.js";
import { productHandlers } from "./products.js";
import { SignIn, type Secrets } from "./sign-in.js";
import type { Store } from "./store.js";

/** The whole API as a Fetch function, which runs on Node or in any framework. */
export function createShop(store: Store, secrets: Secrets): Handler {
  const signIn = new SignIn(secrets);
  return createHandler(
    api,
    {
      session: {
        start({ body: { name, password } }) {
          const cookie = signIn.start({ name }, password);
          if (!cookie) return wrongField(401, "password", "That is not the password");
          return { status: 201, body: { name }, headers: { "set-cookie": cookie } };
        },
        get: ({ context }) => ({ status: 200, body: context.user }),
        end: ({ context }) => ({ status: 204, headers: { "set-cookie": signIn.end(context) } }),
      },

      products: productHandlers(store),

      activity: ({ request }) => ({ status: 200, body: store.watch(request.signal) }),

      paid({ body: { paymentId, sku, quantity, paidAt } }) {
        const product = store.findBySku(sku);
        if (!product) return notFound;
        if (!store.payments.has(paymentId)) {
          store.payments.add(paymentId);
          const stock = Math.max(0, product.stock - quantity);
          store.record({ type: "sold", at: paidAt, product: { ...product, stock }, quantity });
        }
        return { status: 204 };
      },
    },
    { context: (input: ContextInput) => signIn.identify(input) },
  );
}
