import { expectAssignable, expectNotAssignable } from "tsd";
import * as t from "twoway";

export const Row = t.object({ note: t.optional(t.string), size: t.withDefault(t.int, 1) });

expectAssignable<t.Infer<typeof Row>>({ note: undefined, size: 1 });
expectNotAssignable<t.Infer<typeof Row>>({ size: undefined });
expectNotAssignable<t.Input<typeof Row>>({ note: null });
