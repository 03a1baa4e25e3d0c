import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { fromJsonSchema } from "twoway/schema";

expectType<t.Codec<t.Json, t.Json>>(fromJsonSchema({ type: "string" }));
expectType<t.Json>(
  t.parseOrThrow(fromJsonSchema(true, { formats: true, schemas: { "a.json": {} } }), "1"),
);

interface Point {
  x: number;
}
expectType<{ at: Point }>(t.parseOrThrow(t.object({ at: fromJsonSchema<Point>({}) }), ""));

// The type is a claim that must be written out. It is never taken from the place of the call.
const takesPoints = (codec: t.Codec<Point>): unknown => codec;
expectError(takesPoints(fromJsonSchema({})));
expectError(fromJsonSchema("{}"));
