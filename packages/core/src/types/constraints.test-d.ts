// What programs do with `AnyCodec` and `AnyField`. Most of it stops compiling if either gains a member.
import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import * as t from "../index.js";

// A helper may be called in a getter, on the codec that is being declared.
const maybe = <C extends t.AnyCodec>(codec: C) => t.optional(codec);
const many = <C extends t.AnyCodec>(codec: C) => t.array(codec);
const either = <M extends readonly t.AnyCodec[]>(...members: M) => t.union(members);
const byKind = <M extends Record<string, t.AnyCodec>>(members: M) => t.tagged("kind", members);
const hidden = <C extends t.AnyField>(codec: C) => t.visibleIn("admin", codec);
const Tree = t.object({
  id: t.int,
  get rows() {
    return maybe(t.array(t.array(Tree)));
  },
  get next() {
    return either(t.string, Tree);
  },
  get friends() {
    return many(t.view(Tree, "public"));
  },
  get child() {
    return maybe(byKind({ tree: Tree }));
  },
  get parent() {
    return hidden(t.optional(Tree));
  },
});
expectType<number | undefined>(t.decodeOrThrow(Tree, 0).rows?.[0]?.[0]?.friends[0]?.id);

// A part that is inferred from a codec's type is an `AnyCodec`.
type Boxed<C extends t.AnyCodec> = { readonly value: t.Infer<C> };
type BoxedPart<C> =
  C extends t.ArrayCodec<infer Item>
    ? Boxed<Item>
    : C extends t.SetCodec<infer Item>
      ? Boxed<Item>
      : C extends t.LazyCodec<infer Target>
        ? Boxed<Target>
        : C extends t.UnionCodec<infer Members>
          ? Boxed<Members[number]>
          : never;
declare function partOf<C>(codec: C): BoxedPart<C>;
expectType<Date>(partOf(t.array(t.date)).value);
expectType<Date>(partOf(t.set(t.date)).value);

// So is whatever meets the constraint of one of Twoway's functions.
declare const parameter: Parameters<typeof t.array>[0];
declare const anyObject: t.AnyObjectCodec;
expectAssignable<t.AnyCodec>(parameter);
expectAssignable<t.AnyCodec>(anyObject);
expectAssignable<(codec: typeof parameter) => unknown>((codec: t.AnyCodec) => codec);

// A field without modifiers is one too.
declare const unmarked: t.AnyField & { readonly "~marks": never };
declare const withoutMethods: Omit<t.Codec<Date, string>, "with" | "~standard">;
expectAssignable<t.AnyCodec>(unmarked);
expectAssignable<t.AnyCodec>(withoutMethods);
expectNotAssignable<t.AnyCodec>(t.optional(t.int));

// A program may add the members that it needs, in its own words.
interface Standard {
  readonly "~standard": { readonly version: 1; readonly vendor: string };
}
interface StandardCodec extends t.AnyCodec, Standard {}
expectAssignable<StandardCodec>(t.date);

// `Codec` is the constraint that has `with` and `~standard`, and `Field` admits modifiers as well.
declare function outputOf<Out>(schema: t.StandardSchema<unknown, Out>): Out;
const checked = <C extends t.Codec>(codec: C, check: (value: t.Infer<C>) => boolean) =>
  codec.with(t.refine(check));
const standardOf = <C extends t.Codec>(codec: C): C["~standard"] => codec["~standard"];
const validated = <C extends t.Codec>(codec: C) => outputOf(codec);
const checkedField = <C extends t.Field<unknown, unknown, unknown>>(field: C) =>
  field.with(t.refine(() => true));
const User = t.object({ id: t.int, role: t.withDefault(t.enumOf(["admin", "guest"]), "guest") });
expectType<typeof User>(checked(User, (user) => user.id > 0));
expectType<typeof Tree>(checked(Tree, (tree) => tree.id > 0));
expectType<t.ArrayCodec<typeof User>>(checked(t.array(User), (users) => users.length > 0));
expectType<t.StandardProps<string, Date>>(standardOf(t.date));
validated(t.union([User, t.string]));
checkedField(t.optional(t.int));
expectNotAssignable<t.Codec>(t.optional(t.int));
