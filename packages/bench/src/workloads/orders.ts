import * as s from "../shapes/shape.js";
import { seeded, split, type Random } from "./random.js";
import { sampleOf, type Workload } from "./workload.js";

const STATUSES = split("open paid shipped delivered cancelled");
const CITIES = split("Lisbon Gdansk Osaka Nairobi Toronto Melbourne Valparaiso Leeds");

function orderList(instant: s.Shape, wireName?: (name: string) => string): s.Shape {
  const object = (fields: s.Fields) => s.object(fields, wireName);
  return s.array(
    object({
      id: s.int,
      status: s.enumOf(STATUSES),
      placedAt: instant,
      shippedAt: s.nullable(instant),
      customer: object({ id: s.string, name: s.string, email: s.string }),
      shipTo: object({ street: s.string, city: s.string, postalCode: s.string }),
      items: s.array(
        object({ sku: s.string, title: s.string, quantity: s.int, unitPrice: s.number }),
      ),
      note: s.optional(s.string),
      isGift: s.boolean,
      total: s.number,
    }),
  );
}

/** The shape of what `makeOrders` makes. */
export const Orders: s.Shape = orderList(s.string);

export function makeOrders(count: number, random: Random = seeded(2)): object[] {
  return random.some(count, count, (index) => {
    const status = random.pick(STATUSES);
    const items = random.some(1, 5, () => ({
      sku: `${random.hex(2).toUpperCase()}-${random.int(100, 9999)}`,
      title: random.words(2, 4),
      quantity: random.int(1, 12),
      unitPrice: random.int(99, 24_999) / 100,
    }));
    const total = items.reduce((sum, item) => sum + item.quantity * item.unitPrice, 0);
    return {
      id: 4_100_000 + index,
      status,
      placedAt: random.timestamp(),
      shippedAt: status === "shipped" || status === "delivered" ? random.timestamp() : null,
      customer: { id: random.uuid(), ...random.person() },
      shipTo: {
        street: `${random.int(1, 300)} ${random.words(1, 2)} street`,
        city: random.pick(CITIES),
        postalCode: String(random.int(10_000, 99_999)),
      },
      items,
      ...(random.chance(0.25) && { note: random.words(3, 12) }),
      isGift: random.chance(0.1),
      total: Math.round(total * 100) / 100,
    };
  });
}

type Entries = [string, unknown][];

function mapObjects(value: unknown, change: (entries: Entries) => Entries): unknown {
  if (Array.isArray(value)) return value.map((item) => mapObjects(item, change));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(
    change(Object.entries(value)).map(([key, item]) => [key, mapObjects(item, change)]),
  );
}

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, "_$&").toLowerCase();

export const orders: Workload = {
  name: "orders",
  everyday: true,
  samples: () => [sampleOf(Orders, makeOrders(1000))],
};

export const indentedOrders: Workload = {
  name: "orders-indented",
  readOnly: true,
  samples: () => [sampleOf(Orders, makeOrders(1000), 2)],
};

/** Every object has its keys in an order of its own. */
export const shuffledOrders: Workload = {
  name: "orders-shuffled",
  readOnly: true,
  samples: () => [sampleOf(Orders, mapObjects(makeOrders(1000), seeded(3).shuffled))],
};

/** Timestamps become dates, and snake_case keys become camelCase. */
export const datedOrders: Workload = {
  name: "orders-dated",
  converts: true,
  apart: true,
  samples: () => [
    sampleOf(
      orderList(s.date, snakeCase),
      mapObjects(makeOrders(1000), (entries) =>
        entries.map(([key, item]) => [snakeCase(key), item]),
      ),
    ),
  ],
};
