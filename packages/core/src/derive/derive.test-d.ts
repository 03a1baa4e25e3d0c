import { expectError, expectType } from "tsd";
import * as t from "twoway";

declare function typed<C extends t.AnyField>(codec: C): t.Infer<C>;
declare function input<C extends t.AnyField>(codec: C): t.Input<C>;
declare function encoded<C extends t.AnyField>(codec: C): t.Encoded<C>;

const Row = t.object(
  { rowId: t.bigint, note: t.nullish(t.string), size: t.withDefault(t.int, 1) },
  { naming: "snake_case" },
);

expectType<{ rowId: string; note?: string | null; size: number; isNew: boolean }>(
  typed(t.extend(Row, { rowId: t.string, isNew: t.boolean })),
);
expectType<{ row_id: string; note?: string | null; size?: number; is_new: boolean }>(
  encoded(t.extend(Row, { isNew: t.boolean })),
);
expectType<{ rowId: bigint }>(typed(t.pick(Row, ["rowId"])));
expectType<{ size?: number | undefined }>(input(t.omit(Row, ["rowId", "note"])));
expectType<{ rowId?: bigint; note?: string | null; size?: number }>(typed(t.partial(Row)));
expectType<{ row_id?: string; note?: string | null; size?: number }>(encoded(t.partial(Row)));
expectType<{ rowId: bigint; note: string | null; size: number }>(typed(t.required(Row)));
expectType<{ rowId: bigint; note: string | null; size?: number | undefined }>(
  input(t.required(Row)),
);
expectError(t.pick(Row, ["row_id"]));
expectError(t.partial(t.string));

const Tree = t.extend(Row, {
  get kids() {
    return t.array(Tree);
  },
});
expectType<bigint | undefined>(typed(Tree).kids[0]?.kids[0]?.rowId);

// A view, at any depth
const User = t.object({
  name: t.string,
  pin: t.optional(t.visibleIn(["admin", "self"], t.int)),
  email: t.visibleIn("admin", t.string, { mask: (email) => email.slice(0, 1) }),
});
type Seen = { name: string; email: string };
const Team = t.object({
  lead: t.nullish(User),
  members: t.array(t.union([User, t.string])),
  pair: t.tuple([User, t.int]),
  byName: t.record(User),
  byId: t.map(t.int, t.set(User)),
  budget: t.visibleIn("admin", t.bigint),
});
expectType<{ name: string; pin?: number; email: string }>(typed(t.view(User, "self")));
expectType<{
  lead?: Seen | null;
  members: (Seen | string)[];
  pair: [Seen, number];
  byName: { [key: string]: Seen };
  byId: Map<number, Set<Seen>>;
}>(typed(t.view(Team, "public")));
expectType<string>(encoded(t.view(Team, "admin")).budget);
t.encode(t.view(Team, "public"), typed(Team));

const Staff = t.object({
  pay: t.visibleIn("admin", t.int),
  get boss() {
    return t.optional(Staff);
  },
});
expectError(typed(t.view(Staff, "public")).boss?.boss?.pay);
expectType<number | undefined>(typed(t.view(Staff, "admin")).boss?.boss?.pay);

class Dog {
  name = "";
  chip = 0;
  bark(): void {}
}
const Pet = t.tagged("kind", {
  dog: t.classOf(Dog, { name: t.string, chip: t.visibleIn("vet", t.int) }),
});
expectType<{ name: string }>(typed(t.view(Pet, "public")));

// override
expectType<{ rowId: bigint; note?: string | null; size: number }>(
  typed(t.override(Row, [[t.bigint, t.int64]])),
);
t.override(Row, [
  [t.date, t.epochMillis],
  [t.int, t.asString(t.int)],
]);
expectError(t.override(Row, [[t.bigint, t.int]]));
expectError(t.override(Row, [[t.string, t.literal("a")]]));

// patch, applyPatch and decodeInto
const Sheet = t.object({ row: Row, cells: t.record(t.int), tags: t.array(Row) });
const change = typed(t.patch(Sheet));
expectType<
  { rowId?: bigint | null; note?: string | null; size?: number | null } | null | undefined
>(change.row);
expectType<{ [key: string]: number | null } | null | undefined>(change.cells);
expectType<t.Infer<typeof Row>[] | null | undefined>(change.tags);
expectType<t.Result<t.Infer<typeof Sheet>>>(t.applyPatch(Sheet, typed(Sheet), change));
expectError(t.applyPatch(Sheet, typed(Sheet), { row: { size: "1" } }));
const loaded = t.decodeInto(Row, typed(Row), {});
if (loaded.ok) expectType<bigint>(loaded.value.rowId);
expectError(t.decodeInto(Row, { rowId: 1 }, {}));

const Canvas = t.object({
  shape: t.union([t.object({ r: t.int, at: t.date }), t.object({ w: t.int })]),
  sizes: t.map(t.string, t.int),
  pairs: t.map(t.boolean, t.int),
});
t.applyPatch(Canvas, typed(Canvas), { shape: { r: 1 }, sizes: new Map([["a", null]]) });
t.applyPatch(Canvas, typed(Canvas), { shape: { r: 1, at: new Date() } });
t.applyPatch(Canvas, typed(Canvas), typed(t.patch(Canvas)));
expectError(t.applyPatch(Canvas, typed(Canvas), { shape: { r: "1" } }));
expectError(t.applyPatch(Canvas, typed(Canvas), { pairs: new Map([[true, null]]) }));
