import * as t from "twoway";

const Item = t.object({
  sku: t.string.with(t.minLength(1)),
  quantity: t.int.with(t.min(1)),
  price: t.number,
});

const Payment = t.union([
  t.object({ method: t.literal("card"), last4: t.string }),
  t.object({ method: t.literal("invoice"), days: t.int }),
]);

export const Order = t.object({
  id: t.int64,
  status: t.enumOf(["open", "paid", "shipped"]),
  placedAt: t.rename("placed_at", t.date),
  items: t.array(Item),
  payment: Payment,
  currency: t.withDefault(t.string, "EUR"),
  note: t.optional(t.string),
});

export const body: string = `{
  "id": 7205759403792793601,
  "status": "paid",
  "placed_at": "2025-03-09T08:15:30.250Z",
  "items": [
    { "sku": "KB-104", "quantity": 1, "price": 79.9 },
    { "sku": "MS-220", "quantity": 2, "price": 9.5 }
  ],
  "payment": { "method": "card", "last4": "4242" }
}`;

export const damagedBody: string = body
  .replace('"paid"', '"payd"')
  .replace("03-09", "02-31")
  .replace("9.5 ", '"9.50" ');
