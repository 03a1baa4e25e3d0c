import { expectError, expectType } from "tsd";
import * as t from "../index.js";

// Rules keep the codec's type, and let null through.
expectType<typeof t.string>(t.string.with(t.trim(), t.minLength(1), t.email("no address")));
t.nullable(t.string).with(t.minLength(1), t.pattern(/a/), t.lowercase());
t.optional(t.int).with(t.min(1), t.multipleOf(2));
t.nullish(t.int64).with(t.gt(0), t.lt(10n));
t.decimal.with(t.min("0.01"), t.multipleOf("0.01"));
t.date.with(t.max(new Date()));
t.brand(t.string, "Sku").with(t.maxLength(9));
t.array(t.date).with(t.unique(), t.maxLength(3));
t.tuple([t.int, t.int]).with(t.unique());
t.set(t.int).with(t.minLength(1));
t.map(t.int, t.int).with(t.minLength(1));
t.record(t.int).with(t.minLength(1));
t.bytes.with(t.maxLength(16));
t.file.with(t.maxLength(1_000_000));

expectError(t.string.with(t.min(3)));
expectError(t.int.with(t.min("3")));
expectError(t.int.with(t.minLength(3)));
expectError(t.int.with(t.email()));
expectError(t.date.with(t.min(0)));
expectError(t.date.with(t.isoDate()));
expectError(t.date.with(t.minLength(1)));
expectError(t.number.with(t.min(new Date())));
expectError(t.string.with(t.unique()));
expectError(t.union([t.int, t.string]).with(t.min(1)));
expectError(t.string.with(t.email));

// A callback learns its type from the codec.
t.nullable(t.date).with(t.refine((value) => (expectType<Date | null>(value), true), "message"));
t.string.with(t.normalize((value) => (expectType<string>(value), value.normalize())));
t.string.with(
  t.refineAsync(async (value) => (expectType<string>(value), await Promise.resolve(true))),
);
expectError(t.string.with(t.normalize((value: string) => value.length)));
expectError(t.string.with(t.refine((value: number) => value > 0)));

// With `fields` it sees those alone.
const Trip = t.object({ name: t.string, from: t.int, to: t.int });
Trip.with(t.refine((trip) => (expectType<t.Infer<typeof Trip>>(trip), true), { path: ["to"] }));
Trip.with(t.refine((trip) => trip.from <= trip.to, { fields: ["from", "to"], message: "early" }));
t.nullable(Trip).with(t.refine((trip) => !trip || trip.from > 0, { fields: ["from"] }));
const ordered = t.refine((trip: { from: number; to: number }) => trip.from <= trip.to, {
  fields: ["from", "to"],
});
Trip.with(ordered);
expectError(t.object({ from: t.int }).with(ordered));
expectError(Trip.with(t.refine((trip) => trip.name === "", { fields: ["from"] })));
expectError(Trip.with(t.refine(() => true, { fields: ["until"] })));
expectError(t.int.with(t.refine(() => Promise.resolve(true))));

// A number bounds a decimal, and no other string.
expectType<typeof t.decimal>(t.decimal.with(t.min(0), t.lt(10n), t.multipleOf(0.01)));
t.decimal.with(
  t.gt(0),
  t.refine((digits) => digits.length < 9),
);
expectError(t.decimal.with(t.min(new Date())));
expectError(t.decimal.with(t.unique()));

// A recursive list takes its rules and an empty default with no annotation.
const Thread = t.object({
  text: t.string,
  get replies() {
    return t.withDefault(t.array(Thread).with(t.maxLength(50), t.unique()), []);
  },
});
expectType<string | undefined>(t.decodeOrThrow(Thread, {}).replies[0]?.replies[0]?.text);
t.array(t.string).with(
  t.minLength(1),
  t.refine((words) => words.every((word) => word.length > 1)),
);
expectError(t.array(t.string).with(t.email()));
expectError(t.array(t.int).with(t.min(1)));
