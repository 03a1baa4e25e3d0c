import { expectError, expectType } from "tsd";
import * as t from "../index.js";

declare function sides<C extends t.AnyField>(codec: C): [t.Infer<C>, t.Encoded<C>, t.Input<C>];

expectType<[Date, string, Date]>(sides(t.date));
expectType<[Date, number, Date]>(sides(t.epochMillis));
expectType<[Date, number, Date]>(sides(t.epochSeconds));
expectType<[Uint8Array, string, Uint8Array]>(sides(t.bytes));
expectType<[URL, string, URL]>(sides(t.url));
expectType<[File, File, File]>(sides(t.file));
expectType<[Set<Date>, string[], ReadonlySet<Date>]>(sides(t.set(t.date)));

expectType<[Map<Date, bigint>, Record<string, string>, ReadonlyMap<Date, bigint>]>(
  sides(t.map(t.date, t.bigint)),
);
expectType<Record<`${number}`, string>>(sides(t.map(t.int, t.date))[1]);
expectType<{ on?: number; off?: number }>(sides(t.map(t.enumOf(["on", "off"]), t.int))[1]);
expectType<[number, string][]>(sides(t.map(t.int, t.date, { as: "entries" }))[1]);
expectType<[{ x: number }, number][]>(sides(t.map(t.object({ x: t.int }), t.int))[1]);

expectError(t.set(t.optional(t.int)));
expectError(t.map(t.int, t.int, { as: "pairs" }));
expectError(t.encode(t.date, "2031-01-01T00:00:00Z"));

// A getter may recur through a set and a map.
const Folder = t.object({
  name: t.string,
  get links() {
    return t.set(Folder);
  },
  get children() {
    return t.map(t.string, Folder);
  },
});
declare const folder: t.Infer<typeof Folder>;
expectType<string | undefined>([...folder.links][0]?.children.get("a")?.name);

declare const foreign: t.StandardSchema<string, number>;
expectType<[number, string, number]>(
  sides(t.fromStandard(foreign, { encode: (n) => n.toFixed() })),
);
expectError(t.fromStandard(foreign, { encode: (n: number) => n }));
expectError(t.fromStandard({}));
