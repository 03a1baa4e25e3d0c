// A user's module that exports generic functions with no return types. Their types cannot be worked
// out yet, so the declarations name the helper types that they are made of.
import * as t from "twoway";
import { contract, createClient, route } from "twoway/http";
import { forStrictOutput, inspect, sample, withJsonSchema } from "twoway/schema";

export const forPoint = t.codecFor<{ x: number }>();
export const forAny = <T>() => t.codecFor<T>();

export function readPage<C extends t.AnyCodec>(item: C, text: string) {
  return t.parseOrThrow(t.object({ item, next: t.optional(t.string) }), text);
}
export function readObject<F extends t.FieldCodecs, O>(codec: t.ObjectCodec<F, O>, text: string) {
  return t.parse(codec, text);
}
export function checked<C extends t.Codec>(codec: C) {
  return [codec.with(t.refine(() => true)), codec["~standard"].validate(1)] as const;
}

function sides<C extends t.AnyField>(codec: C) {
  const input = null as t.Input<C>;
  return { typed: t.decodeOrThrow(codec, 0), input, encoded: t.encode(codec, input) };
}

export const around = <C extends t.AnyCodec>(c: C) => ({
  object: sides(t.object({ a: t.optional(c), b: t.rename("x", c), i: t.inline(t.object({ c })) })),
  named: sides(t.object({ someKey: c }, { naming: "snake_case", unknownKeys: "keep" })),
  lists: [sides(t.array(c)), sides(t.tuple([c, t.int], c)), sides(t.set(c))] as const,
  keyed: [sides(t.record(c)), sides(t.map(c, c))] as const,
  union: sides(t.union([c, t.object({ c })])),
  tagged: sides(t.tagged("kind", { one: t.object({ c }) })),
  wrapped: [sides(t.nullish(c)), sides(t.brand(c, "B")), sides(t.lazy(() => c))] as const,
  derived: [sides(t.patch(c)), sides(t.view(c, "admin"))] as const,
  schema: [sample(t.object({ c })), forStrictOutput(c), withJsonSchema(c)] as const,
  stream: t.parseStream(t.object({ c }), ""),
});

export const reshaped = <C extends t.AnyObjectCodec, K extends keyof C["~fields"]>(
  c: C,
  k: K[],
) => ({
  fields: t.fieldsOf(c),
  partial: sides(t.partial(c)),
  extended: sides(t.extend(c, { id: t.int })),
  picked: sides(t.pick(c, k)),
});

export function writer<C extends t.AnyCodec>(item: C) {
  const Page = t.object({ item, size: t.withDefault(t.int, 20) }, { naming: "snake_case" });
  const empty = {} as t.Input<typeof Page>;
  return { empty, write: (page: t.Input<typeof Page>) => t.encode(Page, page) };
}

export const viewed = <C extends t.AnyCodec>(c: C) => ({
  object: t.encode(t.view(t.object({ c }), "admin"), 0 as never),
  tuple: t.encode(t.view(t.tuple([c, t.array(c)]), "admin"), 0 as never),
  tagged: t.encode(t.view(t.tagged("kind", { c }), "admin"), 0 as never),
});

export const combined = <A extends t.AnyObjectCodec, B extends t.AnyObjectCodec>(a: A, b: B) => ({
  extended: sides(t.extend(a, b)),
  both: sides(t.intersection(a, b)),
  rest: sides(t.object({}, { rest: a })),
  oneWay: t.decodeOrThrow(t.object({ a: t.transform(a, String), b: t.pipe(t.json, b) }), 0),
});

export const enums = <const V extends readonly string[]>(values: V) =>
  [t.valuesOf(t.enumOf(values)), t.enumWithDefault(values, "?")] as const;

export function objectIn(codec: t.AnyCodec) {
  const found = inspect(codec);
  return found.kind === "object" ? found : undefined;
}

export function echo<C extends t.AnyCodec>(body: C) {
  const api = contract({
    echo: route({ method: "POST", path: "/echo", body, responses: { 200: body } }),
  });
  return { api, call: createClient(api, { baseUrl: "" }).echo };
}
