import { expectError, expectType } from "tsd";
import * as t from "twoway";

declare function typed<C extends t.AnyField>(codec: C): t.Infer<C>;
declare function encoded<C extends t.AnyField>(codec: C): t.Encoded<C>;

const User = t.object({ userId: t.int, note: t.optional(t.string) });
const Span = t.object({ endsAt: t.date }, { naming: "snake_case" });

expectType<{ userId: number; note?: string; endsAt: Date }>(typed(t.extend(User, Span)));
expectType<{ userId: number; note?: string; ends_at: string }>(encoded(t.extend(User, Span)));
expectType<{ "user-id": number; note?: string; "ends-at": string }>(
  encoded(t.extend(User, Span, { naming: "kebab-case" })),
);
expectType<{ [key: string]: unknown; endsAt: Date; n: number }>(
  typed(t.extend(Span, { n: t.int }, { unknownKeys: "keep" })),
);
expectError(t.extend(User, Span, { unknownKeys: "strip" }));
expectError(t.extend(User, t.int));

expectType<{ userId?: number; note?: string; endsAt: Date }>(
  typed(t.partial(t.extend(User, Span), ["userId"])),
);
expectType<{ userId?: number; note: string }>(typed(t.required(t.partial(User), ["note"])));
expectError(t.partial(User, ["id"]));

const Log = t.object({ host: t.string }, { rest: t.date });
expectType<string>(typed(Log).host);
expectType<Date | undefined>(typed(Log)["start"] as t.Infer<typeof Log>[string] | undefined);
t.encode(Log, { host: "a", start: new Date() });
t.encode(Log, typed(Log));
expectError(t.encode(Log, { host: "a", start: 1 }));
expectType<{ endsAt?: Date | null } | null>(
  typed(t.patch(t.object({}, { rest: Span })))["a"] ?? null,
);

const Both = t.intersection(User, t.object({ note: t.string, n: t.withDefault(t.int, 1) }));
expectType<{ userId: number; note: string; n: number }>(typed(Both));
expectType<{ n: number }>(typed(t.pick(Both, ["n"])));
expectType<{ userId: number; note?: string; ends_at: string }>(encoded(t.intersection(User, Span)));
expectType<{ userId: number; note?: string; ends_at: string }>(encoded(t.intersection(Span, User)));
const Tagged = t.union([
  t.object({ is: t.literal("a"), a: t.int }),
  t.object({ is: t.literal("b") }),
]);
const event = typed(t.intersection(Span, Tagged));
if (event.is === "a") expectType<[number, Date]>([event.a, event.endsAt]);

expectType<string | number>(typed(t.firstOf([t.string, t.int])));

expectType<`${number}px` | `${number}em`>(
  typed(t.templateLiteral([t.number, t.enumOf(["px", "em"])])),
);
expectType<`id_${string}:${bigint}`>(typed(t.templateLiteral(["id_", t.string, ":", t.int64])));
expectType<"v1" | "v1true" | "v1false">(typed(t.templateLiteral(["v", 1, t.optional(t.boolean)])));
expectError(t.templateLiteral([t.date]));

expectType<Readonly<{ userId: number; note?: string }>>(typed(t.readonly(User)));
expectType<readonly number[] | null>(typed(t.readonly(t.nullable(t.array(t.int)))));
expectType<ReadonlySet<Date>>(typed(t.readonly(t.set(t.date))));
expectType<ReadonlyMap<string, number>>(typed(t.readonly(t.map(t.string, t.int))));
expectType<{ at?: Date }>(typed(t.object({ at: t.readonly(t.optional(t.date)) })));

expectType<("a" | null)[]>(t.valuesOf(t.nullable(t.enumOf(["a"]))));
