import { EventEmitter, on } from "node:events";
import type { Activity, NewProduct, Product } from "../shared/models.js";

/** Stands in for a database. */
export class Store {
  readonly products = new Map<bigint, Product>();
  readonly photos = new Map<bigint, Blob>();
  /** The ids of the payments that have been counted, as a provider may send one twice. */
  readonly payments = new Set<string>();
  // Beyond 2^53, as many databases' ids are. They reach the page with every digit.
  private lastId = 7_205_759_403_792_793_600n;
  private readonly changes = new EventEmitter().setMaxListeners(0);

  constructor(products: readonly NewProduct[]) {
    for (const product of products) this.create(product);
  }

  create(fields: NewProduct): Product {
    const product = { id: ++this.lastId, ...fields };
    this.products.set(product.id, product);
    return product;
  }

  findBySku(sku: string): Product | undefined {
    return [...this.products.values()].find((product) => product.sku === sku);
  }

  /** Saves the product that something happened to, and tells all who watch. */
  record(activity: Activity): Product {
    this.products.set(activity.product.id, activity.product);
    this.changes.emit("activity", activity);
    return activity.product;
  }

  /** All that happens from this call on, until the signal aborts. */
  watch(signal: AbortSignal): AsyncIterable<Activity> {
    const emitted = on(this.changes, "activity", { signal });
    return (async function* () {
      for await (const [activity] of emitted) yield activity;
    })();
  }
}
