// A user's module that exports what Twoway's functions return, with no annotations. TypeScript can
// write its declarations only if every type in them can be named through a public entry.
import * as t from "twoway";
import {
  contract,
  createClient,
  createHandler,
  events,
  form,
  noBody,
  raw,
  route,
  toOpenApi,
} from "twoway/http";
import { JsonReader, parseDocument, parseJson } from "twoway/parser";
import { diff, forStrictOutput, toJsonSchema, withJsonSchema } from "twoway/schema";

export const scalars = [
  t.string,
  t.boolean,
  t.number,
  t.int,
  t.int64,
  t.decimal,
  t.json,
  t.unknown,
] as const;
export const conversions = [
  t.date,
  t.epochMillis,
  t.bytes,
  t.url,
  t.file,
  t.asString(t.int),
] as const;
export const rules = [
  t.min(1),
  t.minLength(1),
  t.email(),
  t.unique(),
  t.trim(),
  t.pattern(/a/),
] as const;

export const fields = {
  id: t.brand(t.int64, "OrderId"),
  status: t.enumWithDefault(["open", "paid"], "unknown"),
  size: t.enumOf(["small", "large"]),
  placedAt: t.rename("placed_at", t.date),
  note: t.optional(t.string.with(t.minLength(1))),
  coupon: t.nullish(t.string),
  parent: t.nullable(t.int),
  count: t.withDefault(t.int, 1),
  score: t.fallback(t.number, 0),
  cost: t.visibleIn(["admin"], t.decimal),
  token: t.secret(t.describe(t.string, { description: "A token." })),
  address: t.inline(t.object({ streetName: t.string }, { naming: "snake_case" })),
};
export const Order = t.object(fields);
export type Order = t.Infer<typeof Order>;

export const Kept = t.object({ name: t.string }, { unknownKeys: "keep" });
export const containers = {
  list: t.array(Order),
  pair: t.tuple([t.string, t.int]),
  set: t.set(t.string),
  record: t.record(Kept),
  map: t.map(t.string, t.date),
  text: t.jsonString(Kept),
  lazy: t.lazy(() => Kept),
};

const Click = t.object({ type: t.literal("click"), x: t.int });
const Key = t.object({ type: t.literal("key"), key: t.string });
export const Action = t.union([Click, Key], { unknownTag: "other" });
export const Tagged = t.tagged("kind", { kept: Kept, click: Click });

export class Point {
  x = 0;
}
export const PointCodec = t.classOf(Point, { x: t.number });
export const Words = t.custom(t.string, {
  decode: (text) => text.split(" "),
  encode: (words) => words.join(" "),
});

export const derived = {
  extended: t.extend(Kept, { age: t.int }),
  picked: t.pick(Order, ["id", "note"]),
  omitted: t.omit(Order, ["id"]),
  partial: t.partial(Order),
  required: t.required(Order),
  view: t.view(Order, "admin"),
  patch: t.patch(Order),
  compiled: t.compile(Order),
  strict: forStrictOutput(Kept),
  described: withJsonSchema(Kept),
};

export const standard = [
  t.decoder(Order),
  t.encoder(Order),
  t.validator(Order),
  Order["~standard"],
] as const;
export const operations = t.withOptions({ maxDepth: 8 });
export const { parse, stringify, parseStream } = operations;
export const results = {
  parsed: t.parse(Order, "{}"),
  encoded: t.encode(Order, t.decodeOrThrow(Order, {})),
  stream: t.parseStream(Order, []),
  steps: t.parsePartial(Order, []),
  json: parseJson("1"),
  document: parseDocument("{}"),
  schema: toJsonSchema(Order),
  changes: diff(Order, Kept),
};

export function page<C extends t.Codec<unknown, unknown>>(item: C) {
  return t.object({ items: t.array(item), first: t.optional(item) });
}

export const withId = <C extends t.AnyObjectCodec>(codec: C) => t.extend(codec, { id: t.int });
export const patchOf = <C extends t.AnyCodec>(codec: C) => t.patch(t.view(codec, "admin"));
export const oneOf = <const V extends readonly string[]>(values: V) => t.enumOf(values);

export const withTheirOptions = {
  created: t.classOf(Point, { x: t.number }, { create: (_fields, _ctx) => new Point() }),
  entries: t.map(t.int, t.int, { as: "entries" }),
  numbered: t.enumOf(["small"], { wire: { small: 1 } }),
  masked: t.visibleIn("admin", t.string, { mask: () => "" }),
  aliased: t.rename("a", t.int, { aliases: ["b"] }),
  filled: t.withDefault(t.int, 1, { onNull: true }),
  open: t.tagged("kind", { click: Click }, { tagOf: () => "click", otherwise: Kept }),
  foreign: t.fromStandard(t.string, { encode: (text) => text }),
  overridden: t.override(Order, [[t.date, t.epochMillis]]),
  refined: Kept.with(t.refine(({ name }) => name !== "", { fields: ["name"] })),
};

const reader = new JsonReader("1");
export const pulled = [reader, reader.peek(), reader.next(), reader.path, reader.location] as const;

export const bodies = [noBody, raw("text/csv"), form(Kept), events(Click)] as const;
export const api = contract({
  getOrder: route({
    method: "GET",
    path: "/orders/:id",
    params: t.object({ id: t.int64 }),
    responses: { 200: Kept, 404: noBody },
  }),
});
export const handler = createHandler(api, {
  getOrder: async () => ({ status: 200, body: { name: "" } }),
});
export const client = createClient(api, { baseUrl: "http://localhost" });
export const reply = client.getOrder({ params: { id: 7n } });
export const openApi = toOpenApi(api, { title: "Orders", version: "1" });
