import { expectError, expectType } from "tsd";
import * as t from "twoway";

const explanation = t.explain(t.optional(t.int));
expectType<t.Explanation>(explanation);
expectType<"plain" | "tables" | "generated">(explanation.tiers.parse);
expectType<readonly t.ExplainedPart[]>(explanation.parts);
expectType<t.Tier>(explanation.parts[0]!.tier);
expectError(t.explain(5));
