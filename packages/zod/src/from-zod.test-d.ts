import { expectError, expectType } from "tsd";
import * as t from "twoway";
import { fromZod } from "twoway/zod";
import * as z from "zod";
import * as mini from "zod/mini";

const Order = z.object({
  id: z.string().brand<"Id">(),
  size: z.string().transform(Number),
  note: z.string().optional(),
});
expectType<z.output<typeof Order>>(t.decodeOrThrow(fromZod(Order), {}));
expectType<number[]>(t.decodeOrThrow(fromZod(mini.array(mini.int())), []));

const Flag = z.stringbool();
expectType<string>(t.encode(fromZod(Flag), true));
expectError(t.encode(fromZod(Flag), "true"));

const Fields = t.object({ a: fromZod(z.int().optional()), b: fromZod(z.int().default(1)) });
expectType<{ a?: number; b: number }>(t.decodeOrThrow(Fields, {}));

expectError(fromZod(t.string));
