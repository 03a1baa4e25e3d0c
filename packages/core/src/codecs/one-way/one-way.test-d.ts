import { expectError, expectType } from "tsd";
import * as t from "../../index.js";

const length = t.transform(t.string, (text) => text.length);
const Query = t.object({
  tags: t.transform(t.optional(t.string), (text) => {
    expectType<string | undefined>(text);
    return text?.split(",") ?? [];
  }),
  size: t.transform(t.withDefault(t.int, 1), (size) => `${size + 1}`),
  port: t.pipe(t.transform(t.string, Number), t.int),
  since: t.pipe(t.optional(t.string), t.date),
  note: t.preprocess(String, t.optional(t.string)),
  user: t.transformAsync(t.int, (id) => Promise.resolve({ id })),
});
expectType<{
  tags: string[];
  size: string;
  port: number;
  since?: Date;
  note?: string;
  user: { id: number };
}>(t.decodeOrThrow(Query, {}));
declare const wire: t.Encoded<typeof Query>;
expectType<{
  tags?: string;
  size?: number;
  port: string;
  since?: string;
  note?: unknown;
  user: number;
}>(wire);

// A step anywhere forbids writing, whatever the value.
const Optional = t.object({ a: t.optional(length) });
expectError(t.encode(length, 1));
expectError(t.encode(Optional, {}));
expectError(t.encode(t.array(length), []));
expectError(t.encode(t.set(length), new Set()));
expectError(t.encode(t.tuple([t.int, t.nullable(length)]), [1, null]));
expectError(t.encode(t.tuple([t.int], length), [1]));
expectError(t.encode(t.record(length), {}));
expectError(t.encode(t.map(length, t.int), new Map()));
expectError(t.encode(t.union([t.boolean, length]), true));
expectError(t.encode(t.tagged("is", { a: Optional }), {}));
expectError(t.encode(t.brand(t.nullable(t.lazy(() => length)), "Size"), null));
expectError(t.encode(t.patch(Optional), {}));
expectError(t.encode(t.view(Optional, "public"), {}));
expectError(
  t.encode(t.object({ a: t.object({ b: t.object({ c: t.array(Optional) }) }) }), {
    a: { b: { c: [] } },
  }),
);
expectError(t.encode(t.object({}, { rest: length }), {}));
expectError(t.encode(t.readonly(t.firstOf([Optional])), {}));
expectError(t.encode(t.intersection(t.record(t.int), Optional), {}));
expectError(t.encode(t.intersection(t.object({ a: t.optional(t.int) }), Optional), {}));
expectError(t.encode(t.extend(t.object({}), Optional), {}));
expectError(t.encodeQuery(Optional, {}));
expectError(t.encodeForm(Optional, {}));
expectError(t.encoder(Optional));
expectError(t.applyPatch(Optional, {}, {}));
t.encode(t.omit(t.extend(Optional, { b: t.int }), ["a"]), { b: 1 });

const Tree = t.object({
  get children() {
    return t.array(Tree);
  },
  size: t.optional(length),
});
expectError(t.encode(Tree, { children: [] }));

// A generic function may still write with whatever it is given.
export function write<C extends t.AnyCodec, F extends t.FieldCodecs>(
  codec: C,
  fields: F,
  value: t.Input<C>,
  others: [
    t.Input<t.ArrayCodec<C>>,
    t.Input<t.ObjectCodec<F>>,
    t.Input<t.ViewOf<C, "public">>,
    t.Input<t.PatchOf<C>>,
    t.Input<t.ObjectCodec<t.PartialFields<F>>>,
  ],
  object: t.ObjectCodec<F>,
): unknown[] {
  return [
    fields,
    t.encode(codec, value),
    t.encode(t.array(codec), others[0]),
    t.encode(object, others[1]),
    t.encode(t.view(codec, "public"), others[2]),
    t.encode(t.view(t.object({ codec }), "public"), 0 as never),
    t.encode(t.patch(codec), others[3]),
    t.encode(t.partial(object), others[4]),
  ];
}
