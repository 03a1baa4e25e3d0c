import { expectError, expectType } from "tsd";
import * as t from "../index.js";

const User = t.object({ id: t.int, role: t.withDefault(t.enumOf(["admin", "guest"]), "guest") });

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
