import * as s from "../shapes/shape.js";
import { seeded, split } from "./random.js";
import { sampleOf, type Workload } from "./workload.js";

const CURRENCIES = split("EUR GBP JPY USD");
const common = { session: s.string, at: s.int };

const Events = s.array(
  s.tagged("type", {
    page_view: { ...common, path: s.string, referrer: s.nullable(s.string), loadMillis: s.int },
    click: { ...common, target: s.string, x: s.int, y: s.int },
    search: { ...common, query: s.string, filters: s.array(s.string), hits: s.int },
    purchase: { ...common, orderId: s.int, amount: s.number, currency: s.enumOf(CURRENCIES) },
    error: { ...common, message: s.string, line: s.optional(s.int), fatal: s.boolean },
  }),
);

export const events: Workload = {
  name: "events",
  everyday: true,
  samples() {
    const random = seeded(4);
    const slug = () => random.words(1, 3).replaceAll(" ", "-");
    const details = {
      page_view: () => ({
        path: `/products/${slug()}`,
        referrer: random.chance(0.6) ? `https://example.com/${slug()}` : null,
        loadMillis: random.int(40, 4000),
      }),
      click: () => ({ target: `#${slug()}`, x: random.int(0, 1920), y: random.int(0, 1080) }),
      search: () => ({
        query: random.words(1, 4),
        filters: random.some(0, 3, slug),
        hits: random.int(0, 900),
      }),
      purchase: () => ({
        orderId: random.int(4_000_000, 5_000_000),
        amount: random.int(99, 99_999) / 100,
        currency: random.pick(CURRENCIES),
      }),
      error: () => ({
        message: random.words(4, 10),
        ...(random.chance(0.7) && { line: random.int(1, 3000) }),
        fatal: random.chance(0.1),
      }),
    };
    const list = random.some(1000, 1000, (index) => {
      const [type, detail] = random.pick(Object.entries(details));
      const at = Date.UTC(2025, 5) + index * 1000 + random.int(0, 999);
      return { type, session: random.hex(16), at, ...detail() };
    });
    return [sampleOf(Events, list)];
  },
};
