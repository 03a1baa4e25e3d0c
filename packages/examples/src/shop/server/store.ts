import { EventEmitter, once } from "node:events";
import type { Activity, NewProduct, Product } from "../shared/models.js";
import { NotFound } from "./problems.js";

/** Stands in for a database. */
export class Store {
  readonly products = new Map<bigint, Product>();
  readonly photos = new Map<bigint, Blob>();
  /** The ids of the payments that have been counted, as a provider may send one twice. */
  readonly payments = new Set<string>();
  // Beyond 2^53, as many databases' ids are. They reach the page with every digit.
  private lastId = 7_205_759_403_792_793_600n;
  private latest: Activity[] = [];
  private readonly changes = new EventEmitter().setMaxListeners(0);

  constructor(products: readonly NewProduct[]) {
    for (const product of products) this.create(product);
  }

  create(fields: NewProduct): Product {
    const product = { id: ++this.lastId, ...fields };
    this.products.set(product.id, product);
    return product;
  }

  get(id: bigint): Product {
    const product = this.products.get(id);
    if (!product)
      throw new NotFound({ title: "This product is no longer in the shop", status: 404 });
    return product;
  }

  findBySku(sku: string): Product | undefined {
    return [...this.products.values()].find((product) => product.sku === sku);
  }

  /** Saves or removes the product that something happened to, and tells all who watch. */
  record(activity: Activity): Product {
    const { product } = activity;
    if (activity.type === "removed") {
      this.products.delete(product.id);
      this.photos.delete(product.id);
    } else {
      this.products.set(product.id, product);
    }
    this.latest = [activity, ...this.latest].slice(0, 5);
    this.changes.emit("change");
    return product;
  }

  /** The latest activity, now and after each change, until the signal aborts. */
  async *watch(signal: AbortSignal): AsyncIterable<Activity[]> {
    while (!signal.aborted) {
      const sent = this.latest;
      yield sent;
      // `once` rejects when the signal aborts.
      if (sent === this.latest) await once(this.changes, "change", { signal }).catch(() => {});
    }
  }
}
