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
