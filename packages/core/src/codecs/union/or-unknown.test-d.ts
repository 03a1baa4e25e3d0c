import { expectAssignable, expectNotAssignable, expectType } from "tsd";
import * as t from "twoway";

const Status = t.orUnknown(t.enumOf(["open", "paid"]));
expectType<"open" | "paid" | t.Unlisted<string>>(t.decodeOrThrow(Status, "open"));
expectAssignable<string>(t.decodeOrThrow(Status, "held"));
expectNotAssignable<t.Input<typeof Status>>("payd");

const Cat = t.object({ type: t.literal("cat"), lives: t.int });
const Dog = t.object({ type: t.literal("dog") });
const pet = t.decodeOrThrow(t.orUnknown(t.union([Cat, Dog]), { type: "unknown" }), {});
if (pet.type === "cat") expectType<number>(pet.lives);
if (pet.type === "unknown") expectType<{ [key: string]: t.Json }>(pet.raw);
