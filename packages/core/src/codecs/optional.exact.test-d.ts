import { expectAssignable, expectNotAssignable } from "tsd";
import * as t from "twoway";

export const Row = t.object({ note: t.optional(t.string), size: t.withDefault(t.int, 1) });

// Decoding never gives an undefined property, and encoding takes one.
expectNotAssignable<t.Infer<typeof Row>>({ note: undefined, size: 1 });
expectNotAssignable<t.Encoded<typeof Row>>({ note: undefined });
expectAssignable<t.Input<typeof Row>>({ note: undefined, size: undefined });
