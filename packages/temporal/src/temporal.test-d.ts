import "temporal-polyfill/types/global";
import { expectError, expectType } from "tsd";
import * as t from "twoway";
import * as temporal from "twoway/temporal";

const { duration, instant, plainDate, plainDateTime, plainTime, zonedDateTime } = temporal;

expectType<Temporal.Instant>(t.decodeOrThrow(instant, ""));
expectType<Temporal.PlainDate>(t.decodeOrThrow(plainDate, ""));
expectType<Temporal.PlainTime>(t.decodeOrThrow(plainTime, ""));
expectType<Temporal.PlainDateTime>(t.decodeOrThrow(plainDateTime, ""));
expectType<Temporal.ZonedDateTime>(t.decodeOrThrow(zonedDateTime, ""));
expectType<Temporal.Duration>(t.decodeOrThrow(duration, ""));
expectType<string>(t.encode(instant, Temporal.Now.instant()));

plainDate.with(t.min(Temporal.Now.plainDateISO()));
expectError(plainDate.with(t.min(Temporal.Now.instant())));
expectError(t.encode(instant, new Date()));
