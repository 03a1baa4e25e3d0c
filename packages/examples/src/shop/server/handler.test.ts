import { createClient } from "twoway/http";
import { expect, it } from "vitest";
import { api } from "../shared/api.js";
import { sign } from "./access.js";
import { createShop } from "./handler.js";
import { Store } from "./store.js";

const credentials = { name: "Tester", password: "right" };

async function openShop() {
  const store = new Store([{ sku: "TEA-001", name: "Tea", price: "6.80", stock: 5 }]);
  const handler = createShop(store, { password: "right", webhookKey: "key" });
  const options = { baseUrl: "http://localhost", fetch: handler };
  const guest = createClient(api, options);
  const { headers } = await guest.session.start({ body: credentials });
  const cookie = headers.getSetCookie()[0]!.split(";")[0];
  const send = (method: string, path: string, body: string, more: object = { cookie }) =>
    handler(
      new Request(`http://localhost/api${path}`, {
        method,
        body,
        headers: { "content-type": "application/json", ...more },
      }),
    );
  const tea = () => store.findBySku("TEA-001")!;
  const user = createClient(api, { ...options, headers: { cookie } });
  return { guest, user, send, tea, byId: user.staff.products.byId, params: { id: tea().id } };
}

it("lets in only a session that is open, and checks that before the body", async () => {
  const { guest, user, send } = await openShop();
  expect(await guest.session.get.orThrow()).toBe(null);
  expect((await send("POST", "/products", "{", {})).status).toBe(401);
  expect((await guest.session.start({ body: { name: "a", password: "wrong" } })).status).toBe(401);
  expect((await user.staff.products.list()).status).toBe(200);
  await user.session.end();
  expect((await user.staff.products.list()).status).toBe(401);
});

it.each(["end", "start"] as const)("ends a session's events at session.%s", async (step) => {
  const { user } = await openShop();
  const events = (await user.staff.activity.orThrow())[Symbol.asyncIterator]();
  expect((await events.next()).value).toEqual([]);
  await (step === "end" ? user.session.end() : user.session.start({ body: credentials }));
  expect((await events.next()).done).toBe(true);
});

it("patches what may be edited, and nothing else", async () => {
  const { send, tea } = await openShop();
  const before = tea();
  await send("PATCH", `/products/${before.id}`, '{"id":1,"sku":"NEW-001","stock":9,"price":7.10}');
  expect(tea()).toEqual({ ...before, price: "7.10" });
  expect((await send("PATCH", `/products/${before.id}`, '{"name":null}')).ok).toBe(false);
  expect(tea().name).toBe("Tea");
});

it("keeps the stock within its bounds", async () => {
  const { byId, params, tea } = await openShop();
  const adjust = async (by: number) => (await byId.adjustStock({ params, body: { by } })).status;
  expect([await adjust(-6), await adjust(100_000), await adjust(-5)]).toEqual([409, 409, 200]);
  expect(tea().stock).toBe(0);
});

it("goes by a photo's bytes, not its name, and removes it with its product", async () => {
  const { byId, params } = await openShop();
  const upload = async (text: string) => {
    const photo = new File([Buffer.from(text, "latin1")], "a.png", { type: "image/png" });
    return (await byId.setPhoto({ params, body: { photo } })).status;
  };
  expect([await upload("\xff\xd8\xff\xe0"), await upload("some text")]).toEqual([200, 422]);
  expect((await byId.getPhoto({ params })).headers.get("content-type")).toBe("image/jpeg");
  await byId.remove({ params });
  expect((await byId.getPhoto({ params })).status).toBe(404);
  expect((await byId.remove({ params })).status).toBe(404);
});

it("words its refusals for people", async () => {
  const { send } = await openShop();
  const reply = await send("POST", "/products", '{"sku":"TEA-002","name":" ","price":"1"}');
  expect((await reply.json()).issues).toMatchObject([{ message: "Fill in this field" }]);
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
