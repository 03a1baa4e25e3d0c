import { expectError, expectType } from "tsd";
import * as t from "twoway";

const User = t.object({ id: t.int64, note: t.optional(t.string) });
const note = t.optional(t.string);

expectType<typeof User>(t.compile(User));
expectType<typeof note>(t.compile(note));
expectType<{ id: bigint; note?: string }>(t.parseOrThrow(t.compile(User), "{}"));
expectError(t.compile({ id: t.int }));
expectError(t.stringify(User, { id: 1 }));
