import { createClient } from "twoway/http";
import { expect, it } from "vitest";
import { api } from "../shared/api.js";
import { createShop } from "./handler.js";
import { sign } from "./sign-in.js";
import { Store } from "./store.js";

async function openShop() {
  const store = new Store([{ sku: "TEA-001", name: "Tea", price: "6.80", stock: 5 }]);
  const handler = createShop(store, { password: "right", webhookKey: "key" });
  const options = { baseUrl: "http://localhost", fetch: handler };
  const guest = createClient(api, options);
  const { headers } = await guest.session.start({ body: { name: "Tester", password: "right" } });
  const cookie = headers.getSetCookie()[0]!.split(";")[0];
  const send = (method: string, path: string, body: string, more: object = { cookie }) =>
    handler(
      new Request(`http://localhost/api${path}`, {
        method,
        body,
        headers: { "content-type": "application/json", ...more },
      }),
    );
  return {
    guest,
    send,
    staff: createClient(api, { ...options, headers: { cookie } }),
    tea: () => store.findBySku("TEA-001")!,
  };
}

it("lets in only a session that is open", async () => {
  const { guest, staff } = await openShop();
  expect((await guest.products.list()).status).toBe(401);
  expect((await guest.session.start({ body: { name: "a", password: "wrong" } })).status).toBe(401);
  expect((await staff.products.list()).status).toBe(200);
  await staff.session.end();
  expect((await staff.products.list()).status).toBe(401);
});

it("patches what may be edited, and nothing else", async () => {
  const { send, tea } = await openShop();
  const before = tea();
  await send("PATCH", `/products/${before.id}`, '{"id":1,"sku":"NEW-001","price":7.10}');
  expect(tea()).toEqual({ ...before, price: "7.10" });
  expect((await send("PATCH", `/products/${before.id}`, '{"name":null}')).ok).toBe(false);
  expect(tea().name).toBe("Tea");
});

it("counts a payment once, and only where its exact bytes are signed", async () => {
  const { send, tea } = await openShop();
  const body = '{ "payment_id": "p1", "sku": "TEA-001", "quantity": 2, "paid_at": 1780000000 }';
  const headers = { "x-signature": sign(Buffer.from(body), "key") };
  const pay = async (text: string) =>
    (await send("POST", "/webhooks/payment", text, headers)).status;
  expect([await pay(`${body} `), tea().stock]).toEqual([401, 5]);
  expect([await pay(body), await pay(body), tea().stock]).toEqual([204, 204, 3]);
});
