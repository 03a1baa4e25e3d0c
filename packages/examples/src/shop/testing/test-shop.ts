import { once } from "node:events";
import type { AddressInfo } from "node:net";
import { createShop } from "../server/handler.js";
import { createSite } from "../server/site.js";
import { Store } from "../server/store.js";

const NAMES = ["Oats", "Rye", "Jam", "Oil", "Honey", "Cocoa", "Coffee", "Tea"];

/** A shop of eight products on a free port, whose replies a test can hold back or replace. */
export async function startShop() {
  const store = new Store(
    NAMES.map((name) => ({
      name,
      sku: `${name.slice(0, 3).toUpperCase()}-001`,
      price: "2.50",
      stock: 20,
    })),
  );
  const handler = createShop(store, { password: "right", webhookKey: "key" });
  const holds = new Map<string, Promise<void>>();
  const server = await createSite(async (request) => {
    const { pathname, search } = new URL(request.url);
    const line = `${request.method} ${pathname}${search}`;
    const response = shop.isBroken
      ? new Response("Bad gateway", { status: 502 })
      : await handler(request);
    shop.log.push(`${line} ${response.status}`);
    await holds.get(line);
    return response;
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;

  const shop = {
    store,
    url: `http://127.0.0.1:${port}`,
    /** The method, path and status of each call to the API. */
    log: [] as string[],
    isBroken: false,
    count: (start: string) => shop.log.filter((line) => line.startsWith(start)).length,
    /** Such requests are carried out, but their replies wait until the result is called. */
    hold(line: string): () => void {
      let release!: () => void;
      holds.set(line, new Promise((resolve) => (release = resolve)));
      return release;
    },
    stop: () => server.close().closeAllConnections(),
    restart: () => once(server.listen(port, "127.0.0.1"), "listening"),
  };
  return shop;
}
