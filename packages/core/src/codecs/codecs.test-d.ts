import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";
import * as t from "twoway";

declare function typed<C extends t.AnyField>(codec: C): t.Infer<C>;
declare function input<C extends t.AnyField>(codec: C): t.Input<C>;
declare function encoded<C extends t.AnyField>(codec: C): t.Encoded<C>;

// Scalars
const Scalars = t.tuple([
  t.string,
  t.number,
  t.int,
  t.boolean,
  t.int64,
  t.uint64,
  t.bigint,
  t.decimal,
]);
expectType<[string, number, number, boolean, bigint, bigint, bigint, string]>(typed(Scalars));
expectType<[string, number, number, boolean, number | string, number | string, string, string]>(
  encoded(Scalars),
);
expectType<unknown>(typed(t.unknown));
expectType<t.Json>(typed(t.json));
expectType<never[]>(typed(t.array(t.never)));
expectType<bigint>(typed(t.asString(t.int64)));
expectType<string>(encoded(t.asString(t.int64)));
expectType<string | null>(encoded(t.asString(t.nullable(t.int))));

// Literals and enums
enum Level {
  Low,
  High,
}
enum Suit {
  Heart = "H",
  Spade = "S",
}
expectType<"a">(typed(t.literal("a")));
expectType<null>(encoded(t.literal(null)));
expectType<"a" | "b">(typed(t.enumOf(["a", "b"])));
t.codecFor<Level>()(t.enumOf(Level));
t.codecFor<Suit>()(t.enumOf(Suit));
expectError(t.encode(t.enumOf(Suit), "H"));
expectType<1 | "high">(encoded(t.enumOf(["low", "high"], { wire: { low: 1 } })));
expectType<"open" | "unknown">(typed(t.enumWithDefault(["open"], "unknown")));
expectError(t.literal({}));
expectError(t.enumOf([true]));

// Containers
const Sized = t.object({ size: t.withDefault(t.int64, 20n) });
expectType<{ size: bigint }[]>(typed(t.array(Sized)));
expectType<readonly { size?: bigint | undefined }[]>(input(t.array(Sized)));
expectType<{ size?: number | string }[]>(encoded(t.array(Sized)));
expectType<[string, ...bigint[]]>(typed(t.tuple([t.string], t.bigint)));
expectType<readonly [string, ...bigint[]]>(input(t.tuple([t.string], t.bigint)));
expectType<[string, ...string[]]>(encoded(t.tuple([t.string], t.bigint)));
expectType<{ [key: string]: bigint }>(typed(t.record(t.bigint)));
expectType<{ [key: string]: string }>(encoded(t.record(t.bigint)));
expectType<{ [key: number]: string }>(typed(t.record(t.int, t.string)));
expectType<{ a?: number; b?: number }>(typed(t.record(t.enumOf(["a", "b"]), t.int)));
expectType<{ [key: string]: { size?: bigint | undefined } }>(input(t.record(Sized)));
expectError(t.array("string"));
expectError(t.array(t.optional(t.string)));
expectError(t.record(t.boolean, t.int));

// Objects and modifiers
const Row = t.object({
  id: t.brand(t.string, "Id"),
  a: t.optional(t.int),
  b: t.nullable(t.int),
  c: t.nullish(t.int),
  d: t.secret(t.withDefault(t.optional(t.int), 1)),
  e: t.describe(t.fallback(t.int, 0), { examples: [1] }),
});
type Id = string & t.Brand<"Id">;
expectType<{ id: Id; a?: number; b: number | null; c?: number | null; d: number; e: number }>(
  typed(Row),
);
expectType<{
  id: Id;
  a?: number | undefined;
  b: number | null;
  c?: number | null | undefined;
  d?: number | undefined;
  e: number;
}>(input(Row));
expectType<{ id: string; a?: number; b: number | null; c?: number | null; d?: number; e: number }>(
  encoded(Row),
);
expectType<{ [key: string]: unknown; a: number }>(
  typed(t.object({ a: t.int }, { unknownKeys: "keep" })),
);
expectType<number | undefined>(typed(t.optional(t.int)));
expectError(t.encode(Row, { id: "plain", b: null, e: 1 }));
expectError(t.withDefault(t.int, "1"));
expectError(t.fallback(t.int, "1"));
expectError(t.describe(t.int, { examples: ["1"] }));
expectError(t.object({ a: t.int }, { unknownKeys: "strip" }));
expectError(t.inline(t.string));
expectError(t.object({ a: "string" }));
expectError(t.object({ a: t.array }));
export const wrap = <F extends Record<string, t.AnyField>>(fields: F) => t.object(fields);
export const wrapAny = <F extends t.FieldCodecs>(fields: F) => t.object({ ...fields, id: t.int });

// Naming, rename and inline
const names = {
  userID: t.int,
  parseHTMLBody: t.int,
  line2: t.int,
  s3Bucket: t.int,
  _links: t.int,
  two_words: t.int,
};
type Ints<K extends string> = { [P in K]: number };
expectType<Ints<"user_id" | "parse_html_body" | "line2" | "s3_bucket" | "_links" | "two_words">>(
  encoded(t.object(names, { naming: "snake_case" })),
);
expectType<Ints<"user-id" | "parse-html-body" | "line2" | "s3-bucket" | "_links" | "two-words">>(
  encoded(t.object(names, { naming: "kebab-case" })),
);
expectType<Ints<"USER_ID" | "PARSE_HTML_BODY" | "LINE2" | "S3_BUCKET" | "_LINKS" | "TWO_WORDS">>(
  encoded(t.object(names, { naming: "SCREAMING_SNAKE_CASE" })),
);
expectType<Ints<"UserID" | "ParseHTMLBody" | "Line2" | "S3Bucket" | "_links" | "TwoWords">>(
  encoded(t.object(names, { naming: "PascalCase" })),
);
const Search = t.object(
  {
    userId: t.optional(t.rename("UID", t.int)),
    fullText: t.string,
    paging: t.inline(t.object({ pageSize: t.int })),
  },
  { naming: "snake_case" },
);
expectType<{ userId?: number; fullText: string; paging: { pageSize: number } }>(typed(Search));
expectType<{ UID?: number; full_text: string; pageSize: number }>(encoded(Search));

// Unions
const Sale = t.object({ type: t.literal("sale"), total: t.bigint });
const Refund = t.object({ type: t.literal("refund"), total: t.withDefault(t.bigint, 0n) });
expectType<{ type: "sale"; total: bigint } | string>(typed(t.union([Sale, t.string])));
expectType<{ type: "refund"; total?: bigint | undefined } | string>(
  input(t.union([Refund, t.string])),
);
expectType<{ type: "sale"; total: string } | string>(encoded(t.union([Sale, t.string])));
const event = typed(t.union([Sale, Refund], { unknownTag: "other" }));
expectType<"sale" | "refund" | "other">(event.type);
if (event.type === "other") expectType<{ [key: string]: t.Json }>(event.raw);
else expectType<bigint>(event.total);
expectType<"sale" | "other">(typed(t.union([Sale], { unknownTag: "other" })).type);
expectError(t.union([t.optional(t.string)]));

// Classes, tagged and custom
class Dog {
  barks = true;
}
class Cat {
  constructor(readonly lives: bigint) {}
}
const CatCodec = t.classOf(
  Cat,
  { lives: t.bigint },
  { naming: "PascalCase", create: ({ lives }) => new Cat(lives) },
);
const Pet = t.tagged("kind", { dog: t.classOf(Dog, { barks: t.boolean }), cat: CatCodec });
expectType<Dog | Cat>(typed(Pet));
expectType<Dog | Cat>(input(Pet));
expectType<{ kind: "dog"; barks: boolean } | { kind: "cat"; Lives: string }>(encoded(Pet));
expectType<Cat | string>(typed(t.tagged("kind", { cat: CatCodec }, { otherwise: t.string })));
expectError(t.tagged("kind", { cat: CatCodec }, { tagOf: () => "dog" }));
expectError(t.classOf(Dog, { barks: t.string }));
const Lives = t.custom(t.bigint, { decode: (lives) => new Cat(lives), encode: (cat) => cat.lives });
expectType<Cat>(typed(Lives));
expectType<Cat>(input(Lives));
expectType<string>(encoded(Lives));
expectError(t.custom(t.string, { decode: (text) => text.length, encode: (length) => length }));

// Recursion
const Comment = t.object({
  text: t.string,
  get replies() {
    return t.array(Comment);
  },
  get parent() {
    return t.optional(t.nullable(Comment));
  },
  get either() {
    return t.union([t.string, Comment]);
  },
  get byId() {
    return t.record(Comment);
  },
});
expectType<string | undefined>(typed(Comment).replies[0]?.parent?.byId["a"]?.text);
expectType<string | undefined>(encoded(Comment).replies[0]?.replies[0]?.text);
expectType<string | undefined>(input(Comment).replies[0]?.replies[0]?.text);
type Tree = number | Tree[];
const Tree: t.Codec<Tree> = t.union([t.int, t.array(t.lazy(() => Tree))]);
expectType<Tree>(typed(Tree));

// Generics and annotations
const Page = <C extends t.AnyCodec>(item: C) =>
  t.object({ items: t.array(item), next: t.optional(t.string) });
expectType<{ items: { size: bigint }[]; next?: string }>(typed(Page(Sized)));
expectType<{ items: readonly { size?: bigint | undefined }[]; next?: string | undefined }>(
  input(Page(Sized)),
);
export function firstOf<T, E>(item: t.Codec<T, E>, text: string): T | undefined {
  t.stringify(item, t.parseOrThrow(item, text));
  return t.parseOrThrow(t.array(item), text)[0];
}
expectType<{ size: bigint } | undefined>(firstOf(Sized, ""));
expectAssignable<t.Codec<{ size: bigint }, { size?: number | string }>>(Sized);
expectAssignable<t.Codec>(Sized);
expectNotAssignable<t.Codec<string | undefined>>(t.optional(t.string));
const note: t.Field<string, string> = t.optional(t.string);
expectType<{ note?: string }>(typed(t.object({ note })));

// Operations
declare const value: unknown;
expectType<t.Result<{ size: bigint }>>(t.decode(Sized, value));
expectType<t.Result<{ size: bigint }>>(t.validate(Sized, value));
expectType<Promise<t.Result<{ size: bigint }>>>(t.decodeAsync(Sized, value));
expectType<{ size?: number | string }>(t.encode(Sized, {}));
if (t.is(Sized, value)) expectType<{ size: bigint }>(value);
expectError(t.encode(Sized, { size: 1 }));
expectType<t.StandardSchema<string, bigint>>(t.decoder(t.bigint));
expectType<t.StandardSchema<bigint, string>>(t.encoder(t.bigint));
expectType<t.StandardSchema<bigint, bigint>>(t.validator(t.bigint));

// codecFor
interface User {
  readonly id: string;
  tags: readonly string[];
  note?: string;
  home: { city: string; floor?: number };
  friend?: User;
}
const home = t.object({ city: t.string, floor: t.optional(t.int) });
declare const friend: t.Field<User>;
const user = { id: t.string, tags: t.array(t.string), note: t.optional(t.string), home, friend };
expectType<string>(typed(t.codecFor<User>()(t.object(user))).id);
expectError(t.codecFor<User>()(t.omit(t.object(user), ["note"])));
expectError(t.codecFor<User>()(t.object({ ...user, note: t.string })));
expectError(t.codecFor<User>()(t.object({ ...user, id: t.literal("a") })));
expectError(t.codecFor<User>()(t.object({ ...user, extra: t.optional(t.int) })));
expectError(t.codecFor<User>()(t.object({ ...user, home: t.pick(home, ["city"]) })));

// A class with a private constructor
class Ticket {
  private constructor(readonly seat: number) {}
  static at(seat: number): Ticket {
    return new Ticket(seat);
  }
}
expectType<Ticket>(
  typed(t.classOf(Ticket, { seat: t.int }, { create: ({ seat }) => Ticket.at(seat) })),
);
