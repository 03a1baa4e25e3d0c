import { expectError, expectType } from "tsd";
import * as t from "../index.js";

const Row = t.object({ at: t.date, size: t.withDefault(t.int, 20) });
type Row = { at: Date; size: number };
declare const value: unknown;

expectType<t.Result<Row>>(t.clean(Row, value));
expectType<Row>(t.cleanOrThrow(Row, value));
expectType<Promise<t.Result<Row>>>(t.cleanAsync(Row, value));
expectType<Date | undefined>(t.cleanOrThrow(t.optional(t.date), value));
expectType<t.StandardSchema<Row, Row>>(t.validator(Row));

export function narrows(held: unknown): void {
  t.assert(Row, held);
  expectType<Row>(held);
}

abstract class Shape {
  abstract area: number;
}
class Token {
  private constructor(readonly text: string) {}
}
expectType<t.Codec<RegExp, RegExp>>(t.instanceOf(RegExp));
expectType<Shape>(t.cleanOrThrow(t.instanceOf(Shape), value));
expectType<Token>(t.cleanOrThrow(t.instanceOf(Token), value));
expectError(t.instanceOf("RegExp"));
expectError(t.encode(t.instanceOf(RegExp), "a"));

expectType<{ held: any }>(t.cleanOrThrow(t.object({ held: t.any }), value));
