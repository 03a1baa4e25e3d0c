import type { Texts, View } from "./protocol.js";

export interface Example extends Texts {
  readonly title: string;
  /** The tab that shows the point of the example. */
  readonly view: View;
}

function example(title: string, view: View, code: string, json: string, next = code): Example {
  return { title, view, code, json, next };
}

const order = `import * as t from "twoway";

const Item = t.object({
  sku: t.string.with(t.minLength(1)),
  quantity: t.int.with(t.min(1)),
  price: t.decimal,
});

export const Order = t.object({
  id: t.int64,
  placedAt: t.rename("placed_at", t.date),
  status: t.enumOf(["open", "paid"]),
  items: t.array(Item),
});
`;

const nextOrder = order
  .replace('"paid"]', '"paid", "shipped"]')
  .replace("  items:", '  currency: t.enumOf(["EUR", "USD"]),\n  items:');

const goodOrder = `{
  "id": 9007199254740993,
  "placed_at": "2031-03-09T08:15:30Z",
  "status": "paid",
  "items": [
    { "sku": "MS-220", "quantity": 2, "price": 19.90 }
  ]
}
`;

const badOrder = goodOrder
  .replace("03-09", "02-31")
  .replace("paid", "payd")
  .replace('"quantity": 2', '"quantity": "2"');

const events = `import * as t from "twoway";

// The union finds its tag, "type", by itself.
const Event = t.union([
  t.object({ type: t.literal("login"), at: t.epochSeconds }),
  t.object({
    type: t.literal("share"),
    link: t.url,
    tags: t.set(t.string),
    // A bad value gives the default and a warning.
    views: t.fallback(t.int, 0),
  }),
]);

export const Events = t.array(Event);
`;

const eventsJson = `[
  { "type": "login", "at": 1930810530 },
  {
    "type": "share",
    "link": "https://example.com/lamps",
    "tags": ["home", "sale"],
    "views": "many"
  }
]
`;

const signUp = `import { z } from "zod";

// The playground passes a Zod schema to fromZod.
export const SignUp = z.object({
  email: z.email(),
  age: z.int().min(18, "Adults only"),
  plan: z.enum(["free", "team"]).default("free"),
});
`;

const recipe = `import * as t from "twoway";

// While the text comes in, a string shows its beginning.
// A number or an enum appears only once it is complete.
export const Recipe = t.object({
  title: t.string,
  minutes: t.int,
  level: t.enumOf(["easy", "hard"]),
  steps: t.array(t.string),
});
`;

const recipeJson = `{
  "title": "Tomato soup with basil",
  "minutes": 35,
  "level": "easy",
  "steps": [
    "Soften an onion in olive oil.",
    "Add the tomatoes, and simmer.",
    "Blend with the basil."
  ]
}
`;

export const EXAMPLES: readonly Example[] = [
  example("Exact ids, prices and dates", "value", order, goodOrder, nextOrder),
  example("Three mistakes", "value", order, badOrder, nextOrder),
  example("A union of events", "value", events, eventsJson),
  example("A Zod schema", "value", signUp, '{\n  "email": "ada@example.com",\n  "age": 17\n}\n'),
  example("A breaking change", "diff", order, goodOrder, nextOrder),
  example("A language model's stream", "stream", recipe, recipeJson),
];
