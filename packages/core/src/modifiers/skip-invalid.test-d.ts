import { expectError, expectType } from "tsd";
import * as t from "../index.js";

// `skipInvalid` keeps the codec's type, in a recursive getter too.
const Ints = t.array(t.int);
expectType<typeof Ints>(t.skipInvalid(Ints));
const Tree = t.object({
  size: t.int,
  get branches() {
    return t.skipInvalid(t.array(Tree));
  },
});
expectType<number>(t.decodeOrThrow(Tree, {}).branches[0]!.size);

// `warn` fits where its rule does, and a callback still gets its type.
t.string.with(t.warn(t.email()), t.warn(t.refine((text) => text.length > 1)));
t.array(t.int).with(t.warn(t.unique()), t.warn(t.maxLength(3)));
t.date.with(t.warn(t.min(new Date(0))));
expectError(t.int.with(t.warn(t.email())));

const Watched = t.object({ id: t.int }, { unknownKeys: "warn" });
expectType<{ id: number }>(t.decodeOrThrow(Watched, {}, { unknownKeys: "reject" }));
expectError(t.decode(Watched, {}, { unknownKeys: "keep" }));
const result = t.decode(Watched, {});
if (result.ok) expectType<number | undefined>(result.moreWarnings);
