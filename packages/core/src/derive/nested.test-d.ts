// A derived codec has the same type as the argument of another call as it has alone.
import { expectType } from "tsd";
import * as t from "../index.js";

const User = t.object({ id: t.int, name: t.string, age: t.int });
declare function keysOf<F extends t.FieldCodecs, O>(codec: t.ObjectCodec<F, O>): keyof F;

expectType<{ id?: number }>(t.decodeOrThrow(t.partial(t.pick(User, ["id"])), 0));
expectType<{ id: number }>(t.decodeOrThrow(t.required(t.pick(User, ["id"])), 0));
expectType<{ id: number; name: string }>(
  t.decodeOrThrow(t.object(t.fieldsOf(t.pick(User, ["id", "name"]))), 0),
);
expectType<"id">(keysOf(t.pick(User, ["id"])));
expectType<"id" | "extra">(keysOf(t.extend(t.pick(User, ["id"]), { extra: t.int })));
expectType<"name">(keysOf(t.omit(t.pick(User, ["id", "name"]), ["id"])));
expectType<"id">(keysOf(t.pick(t.pick(User, ["id", "name"]), ["id"])));
expectType<"name" | "age">(keysOf(t.partial(t.omit(User, ["id"]))));

// Keys that are not written out are taken as they are.
declare const someKeys: ("id" | "age")[];
expectType<"id" | "age">(keysOf(t.partial(t.pick(User, someKeys))));
const pickFrom = <F extends t.FieldCodecs, O, K extends keyof F>(
  codec: t.ObjectCodec<F, O>,
  keys: K[],
): t.ObjectCodec<Pick<F, K>, O> => t.pick(codec, keys);
expectType<"id">(keysOf(pickFrom(User, ["id" as const])));
