// A user's module, which a release and today's build both load. It may use only what every release has.
import * as t from "twoway";
import { contract, events, form, noBody, problem, route } from "twoway/http";

class Money {
  constructor(
    readonly amount: string,
    readonly currency: string,
  ) {}
}

const MOST_ITEMS = 50;

const Item = t.object({
  sku: t.string.with(t.trim(), t.pattern(/^[A-Z]+-\d+$/)),
  quantity: t.int.with(t.min(1), t.max(99)),
  price: t.classOf(Money, { amount: t.decimal, currency: t.enumOf(["EUR", "JPY"]) }),
});

export const Category = t.object({
  name: t.string.with(t.minLength(1)),
  get children() {
    return t.array(Category);
  },
});

export const Order = t.object(
  {
    id: t.int64,
    status: t.enumWithDefault(["open", "paid"], "other"),
    placedAt: t.date,
    dueAt: t.rename("due", t.epochSeconds, { aliases: ["deadline"] }),
    items: t.array(Item).with(t.refine((items) => items.length <= MOST_ITEMS, "too many")),
    payment: t.union([
      t.object({ method: t.literal("card"), token: t.secret(t.string) }),
      t.object({ method: t.literal("invoice"), days: t.withDefault(t.int, 30) }),
    ]),
    delivery: t.tagged("by", {
      post: t.object({ email: t.string.with(t.email()) }),
      courier: t.object({ place: t.tuple([t.number, t.number]) }),
    }),
    audit: t.inline(t.object({ revision: t.asString(t.int) })),
    category: Category,
    note: t.nullish(t.string),
    tags: t.set(t.string),
    stock: t.map(t.string, t.bigint),
    scores: t.record(t.fallback(t.number, 0)),
    receipt: t.bytes,
    link: t.url,
    extra: t.jsonString(t.json),
    weekdays: t.custom(t.string, {
      decode: (text) => text.split(","),
      encode: (days) => days.join(","),
    }),
  },
  { naming: "snake_case" },
);

export const Settings = t.object(
  { port: t.withDefault(t.int, 80), hosts: t.array(t.string.with(t.hostname())) },
  { unknownKeys: "reject" },
);

export const api = contract({
  find: route({
    method: "GET",
    path: "/orders/:id",
    params: t.object({ id: t.int64 }),
    query: t.object({ fields: t.optional(t.array(t.string)) }),
    responses: { 200: Order, 404: problem },
  }),
  place: route({ method: "POST", path: "/orders", body: Order, responses: { 204: noBody } }),
  attach: route({
    method: "POST",
    path: "/files",
    body: form(t.object({ title: t.string, file: t.file })),
    responses: { 204: noBody },
  }),
  watch: route({ method: "GET", path: "/changes", responses: { 200: events(Category) } }),
});

export const order: t.Infer<typeof Order> = {
  id: 9007199254740993n,
  status: "paid",
  placedAt: new Date("2031-03-09T08:15:30.250Z"),
  dueAt: new Date("2031-04-01T00:00:00Z"),
  items: [{ sku: "KB-104", quantity: 2, price: new Money("79.90", "EUR") }],
  payment: { method: "card", token: "tok_1" },
  delivery: { place: [38.7223, -9.1393e-7] },
  audit: { revision: 3 },
  category: { name: "Café ☕", children: [{ name: '"Mugs"\n\u2028😀', children: [] }] },
  note: null,
  tags: new Set(["gift", "fragile"]),
  stock: new Map([["Leeds", 2n ** 70n]]),
  scores: { speed: 0.1 },
  receipt: new Uint8Array([0, 127, 255]),
  link: new URL("https://example.com/orders?id=1"),
  extra: { list: [1, "two", null] },
  weekdays: ["mon", "fri"],
};

export const settings: t.Infer<typeof Settings> = { port: 8080, hosts: ["example.com"] };
