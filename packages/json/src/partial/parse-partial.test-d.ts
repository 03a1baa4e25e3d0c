import { expectError, expectType } from "tsd";
import * as t from "twoway/no-eval";

declare function partial<C extends t.AnyField>(codec: C): t.PartialValue<C>;
declare const chunks: AsyncIterable<string>;

const Row = t.object({
  id: t.rename("row_id", t.int64),
  size: t.withDefault(t.int, 1),
  at: t.nullable(t.date),
  tags: t.array(t.object({ name: t.string })),
});
type RowSoFar = { id?: bigint; size?: number; at?: Date | null; tags?: { name?: string }[] };

for await (const step of t.parsePartial(Row, chunks, { extract: true })) {
  if (!step.done) expectType<RowSoFar>(step.value);
  else if (step.ok) expectType<t.Infer<typeof Row>>(step.value);
  else expectType<t.Issue[]>(step.issues);
}
for await (const step of t.parsePartial(t.skipInvalid(t.array(Row)), chunks)) {
  if (step.done && step.ok) expectType<number | undefined>(step.moreWarnings);
}
expectError(t.parsePartial(Row, [1]));
expectError(t.parseStream(Row, chunks, { extract: true }));

const A = t.object({ a: t.string });
expectType<{ [key: string]: { a?: string } }>(partial(t.record(A)));
expectType<[number?, { a?: string }?]>(partial(t.tuple([t.int, A])));
expectType<[number?, ...{ a?: string }[]]>(partial(t.tuple([t.int], A)));
expectType<{ in?: { a?: string } }>(partial(t.object({ in: t.inline(A) })));
expectType<{ a?: string }>(partial(t.tagged("kind", { a: A })));
expectType<{ a?: string }>(partial(t.lazy(() => t.secret(A))));
expectType<t.Json>(partial(t.json));
expectType<unknown>(partial(t.unknown));
expectType<"on" | "off">(partial(t.enumOf(["on", "off"])));

// The beginning of a branded string is only a string.
expectType<string>(partial(t.brand(t.string, "Name")));

// Conversions are whole.
class Point {
  x = 0;
  twice(): number {
    return this.x * 2;
  }
}
expectType<Point[]>(partial(t.array(t.classOf(Point, { x: t.int }))));
expectType<Set<{ a: string }>>(partial(t.set(A)));
expectType<Map<string, { a: string }>>(partial(t.map(t.string, A)));
expectType<{ a: string }>(partial(t.jsonString(A)));
expectType<{ size: number }>(partial(t.transform(t.string, (text) => ({ size: text.length }))));

// A tag is there as soon as its member is, so it narrows both ways.
const action = partial(
  t.union([
    t.object({ type: t.literal("say"), text: t.string }),
    t.object({ type: t.rename("kind", t.literal("wait")), seconds: t.int }),
  ]),
);
if (action.type === "say") expectType<{ type: "say"; text?: string }>(action);
else expectType<{ type: "wait"; seconds?: number }>(action);

const Tree = t.object({
  name: t.string,
  get kids() {
    return t.array(Tree);
  },
});
expectType<string | undefined>(partial(Tree).kids?.[0]?.kids?.[0]?.name);

declare const declared: t.Codec<{ at: Date; rows: { id: number }[]; byId: Record<string, [1, 2]> }>;
expectType<{ at?: Date; rows?: { id?: number }[]; byId?: { [key: string]: [1?, 2?] } }>(
  partial(declared),
);
