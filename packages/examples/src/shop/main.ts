import { randomInt, randomUUID } from "node:crypto";
import { once } from "node:events";
import type { AddressInfo } from "node:net";
import * as t from "twoway";
import { reportSale } from "./provider.js";
import { createShop } from "./server/handler.js";
import { createSite } from "./server/site.js";
import { Store } from "./server/store.js";

const Settings = t.object(
  {
    port: t.withDefault(t.int.with(t.min(0), t.max(65_535)), 3000),
    shopPassword: t.withDefault(t.secret(t.string.with(t.minLength(1))), "open sesame"),
    webhookKey: t.withDefault(t.secret(t.string.with(t.minLength(1))), () => randomUUID()),
    /** 0 for no sales. */
    secondsBetweenSales: t.withDefault(t.number.with(t.min(0)), 6),
  },
  { naming: "SCREAMING_SNAKE_CASE" },
);

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

const settings = t.decodeEnv(Settings, process.env);
if (!settings.ok) fail(t.formatIssues(settings.issues));
const { port, shopPassword: password, webhookKey, secondsBetweenSales } = settings.value;

const store = new Store([
  { sku: "OAT-001", name: "Rolled oats", price: "2.60", stock: 40 },
  { sku: "RYE-001", name: "Rye loaf", price: "4.20", stock: 9 },
  { sku: "JAM-001", name: "Damson jam", price: "5.50", stock: 16 },
  { sku: "OIL-001", name: "Olive oil", price: "12.00", stock: 7 },
  { sku: "HON-001", name: "Heather honey", price: "8.90", stock: 3 },
  { sku: "CHO-001", name: "Dark chocolate", price: "3.75", stock: 28 },
  { sku: "COF-001", name: "Espresso beans", price: "14.50", stock: 12 },
  { sku: "TEA-001", name: "Jasmine tea", price: "6.80", stock: 21 },
]);

const server = await createSite(createShop(store, { password, webhookKey }));
await once(server.listen(port, "127.0.0.1"), "listening").catch((error: Error) =>
  fail(`${error.message}\nSet PORT to use another port.`),
);
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
console.log(`The shop is open at ${url}`);
if (!process.env.SHOP_PASSWORD)
  console.log(`Sign in with any name, and the password "${password}".`);

function sellSomething(): void {
  const inStock = [...store.products.values()].filter((product) => product.stock > 0);
  const product = inStock[randomInt(inStock.length || 1)];
  if (product) reportSale(url, webhookKey, product.sku).catch(console.error);
}
if (secondsBetweenSales) setInterval(sellSomething, secondsBetweenSales * 1000);
