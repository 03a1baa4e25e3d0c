// The generated reader's and writer's own arithmetic, against the engine's.
import { FAILED } from "@twoway/core/internal";
import * as t from "twoway/browser";
import { readerOf } from "../../../../compiler/src/testing/reading.js";
import { fast } from "../../../../compiler/src/testing/value-jobs.js";
import type { Case } from "../case.js";
import { hardNumber } from "../inputs/numbers.js";

const Doubles = t.array(t.number);
const EXACT = Object.entries({
  int: t.int,
  int64: t.int64,
  uint64: t.uint64,
  bigint: t.bigint,
  decimal: t.decimal,
  json: t.json,
});

export function numbers(one: Case): boolean {
  const spelling = hardNumber(one.random);
  const double = Number(spelling);
  one.note({ spelling });

  if (one.random.chance(0.2)) {
    const [name, codec] = one.random.pick<[string, t.AnyCodec]>(EXACT);
    const value = readerOf(codec)(spelling, undefined);
    if (value !== FAILED)
      one.same(`${name} reads as on the plain path`, { ok: true, value }, t.parse(codec, spelling));
  }
  const read = readerOf(Doubles)(`[${spelling}]`, undefined);
  if (read === FAILED) {
    one.holds("only what a double cannot hold is left", double === 0 || !Number.isFinite(double));
    return false;
  }
  one.same("the nearest double is read", read, [double]);
  const shortest = Object.is(double, -0) ? "-0" : String(double);
  one.same("the shortest spelling is written", fast("stringify", Doubles, read), `[${shortest}]`);
  return true;
}
