import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { expectAssignable, expectError, expectType } from "tsd";
import * as t from "twoway";
import { diff, forStrictOutput, sample, toJsonSchema, withJsonSchema } from "./index.js";
import type { Change, JsonSchema, Verdict } from "./index.js";

const Order = t.object({ id: t.int64, note: t.optional(t.string) });
type Order = { id: bigint; note?: string };

expectType<JsonSchema>(toJsonSchema(Order, { target: "draft-07", direction: "encode" }));
expectError(toJsonSchema(Order, { target: "draft-04" }));
expectError(toJsonSchema({ type: "object" }));

const described = withJsonSchema(Order);
expectAssignable<StandardJSONSchemaV1<t.Encoded<typeof Order>, Order>>(described);
expectAssignable<StandardSchemaV1<t.Encoded<typeof Order>, Order>>(described);
expectType<Order>(t.decodeOrThrow(described, {}));
expectType<Order[]>(t.decodeOrThrow(t.array(described.with(t.refine(({ id }) => id > 0n))), []));

const strict = forStrictOutput(Order);
expectAssignable<StandardJSONSchemaV1<t.Json, Order>>(strict);
expectType<Order>(t.decodeOrThrow(strict, {}));
expectError(forStrictOutput(t.optional(Order)));

expectType<Order>(sample(Order, { seed: 1 }));
expectError(sample(Order, { seed: "1" }));

expectType<Verdict>(diff(Order, t.string).backward);
expectType<readonly Change[]>(diff(Order, t.string).changes);
expectAssignable<readonly ("backward" | "forward")[]>(diff(Order, Order).changes[0]!.breaks);
