import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import * as t from "../index.js";

// `AnyCodec` as a constraint
const checked = <C extends t.AnyCodec>(codec: C, check: (value: C["~typed"]) => boolean) =>
  codec.with(t.refine(check));
const standardOf = <C extends t.AnyCodec>(codec: C) => codec["~standard"];
const User = t.object({ id: t.int, role: t.withDefault(t.enumOf(["admin", "guest"]), "guest") });
expectType<typeof User>(checked(User, (user) => user.id > 0));
expectType<t.StandardProps<string, Date>>(standardOf(t.date));
expectAssignable<t.StandardSchema<unknown, unknown>>(t.date as t.AnyCodec);
expectNotAssignable<t.AnyCodec>(t.optional(t.int));

// A helper may be called on the codec that is being declared. For a list of codecs it needs `CodecLike`.
const maybe = <C extends t.AnyCodec>(codec: C) => t.optional(codec);
const either = <M extends readonly t.CodecLike[]>(...members: M) => t.union(members);
const Tree = t.object({
  id: t.int,
  get rows() {
    return maybe(t.array(t.array(Tree)));
  },
  get next() {
    return either(t.string, Tree);
  },
  get friends() {
    return t.array(t.view(Tree, "public"));
  },
});
expectType<number | undefined>(t.decodeOrThrow(Tree, 0).rows?.[0]?.[0]?.friends[0]?.id);

// `fieldsOf` and `valuesOf`
expectType<typeof t.int>(t.fieldsOf(User).id);
expectType<("admin" | "guest")[]>(t.valuesOf(t.fieldsOf(User).role));
expectType<t.Infer<typeof User>>(t.decodeOrThrow(t.object(t.fieldsOf(User)), 0));
expectType<("a" | 0)[]>(t.valuesOf(t.enumWithDefault(["a"], 0)));
expectError(t.fieldsOf(User).name);
expectError(t.fieldsOf(t.array(User)));
expectError(t.valuesOf(User));

// `defineRule`
const even = t.defineRule({ name: "even", test: (n: number) => n % 2 === 0, message: "odd" });
expectType<t.Rule<number | null>>(even);
t.nullable(t.int).with(even);
expectError(t.string.with(even));
expectError(t.defineRule({ name: "a", test: (n: number) => n > 0, message: "", examples: ["1"] }));
expectError(t.defineRule({ name: "a", test: async (n: number) => n > 0, message: "" }));
t.nullable(t.string).with(
  t.defineRule({
    name: "inPlace",
    message: "no",
    test(text) {
      expectType<string>(text);
      return true;
    },
  }),
);

// Ids and keywords
t.int.with(
  t.refine((n) => n > 0, { id: "a" }),
  t.refineAsync(async (n) => n > 0, { id: "b" }),
  t.normalize((n) => n, { id: "c" }),
);
expectError(t.refine(() => true, { id: 1 }));
expectType<t.Codec<bigint, string>>(
  t.custom(t.string, {
    id: "digits",
    jsonSchema: { pattern: "^\\d+$" },
    decode: (text) => BigInt(text),
    encode: (value) => String(value),
  }),
);
