import { convertNode } from "./convert.js";
import { int } from "./int.js";
import { number } from "./number.js";
import { string } from "./primitives.js";
import {
  dateHint,
  FIRST_INSTANT,
  isIsoDate,
  isIsoDateTime,
  LAST_INSTANT,
  parseInstant,
  toRfc3339,
} from "../formats/date-time.js";
import {
  DAY_ALONE,
  invalidDate,
  leapSecond,
  LOCAL_TIME,
  notInstant,
  outsideYears,
  UNSIGNED_OFFSET,
} from "../issues/catalogue/dates.js";
import { A_DATE } from "../issues/catalogue/types.js";
import { withHint, type Hint } from "../issues/draft.js";
import { asCodec, nodeOf } from "../model/define.js";
import type { Conversion, Node } from "../model/node.js";
import type { Run } from "../model/run.js";
import type { AnyCodec, Codec } from "../types/codec.js";
import { classNameOf } from "../values/objects.js";

/** A year as `toISOString` writes one that RFC 3339 cannot hold. */
const LONG_YEAR = /^(?:[+-]\d{4,6}|\d{5,6})-\d\d-\d\dT/;

const inYears = (time: number): boolean => time >= FIRST_INSTANT && time <= LAST_INSTANT;

function refuseDate(value: Date, run: Run, node: Node): unknown {
  const time = value.getTime();
  if (Number.isNaN(time)) return run.fail(node, invalidDate(value));
  return run.fail(node, outsideYears(value, new Date(time).toISOString()));
}

function dateCodec<E>(
  name: Conversion["name"],
  base: AnyCodec,
  toTyped: Conversion["toTyped"],
  write: (time: number) => E,
): Codec<Date, E> {
  return asCodec(
    convertNode(nodeOf(base, name), {
      gives: "date",
      name,
      expected: A_DATE,
      is: (value) => classNameOf(value) === "Date",
      toTyped,
      fromTyped(value, run, node) {
        const time = (value as Date).getTime();
        return inYears(time) ? new Date(time) : refuseDate(value as Date, run, node);
      },
      toBase(value, run, node) {
        const time = (value as Date).getTime();
        // `validate` throws the text away, and formatting it takes longer than all the rest.
        const isUnread = run.validating && !run.writeNumber && node.base.kind === "string";
        if (inYears(time)) return isUnread ? "" : write(time);
        return refuseDate(value as Date, run, node);
      },
    }),
  );
}

/** A hint on why a text is not an instant, and what to use for it. */
function instantHint(text: string): Hint | undefined {
  if (isIsoDate(text)) return DAY_ALONE;
  if (isIsoDateTime(toRfc3339(`${text}Z`))) return LOCAL_TIME;
  if (isIsoDateTime(toRfc3339(text.replace(/ (?=[\d:]{2,5}$)/, "+")))) return UNSIGNED_OFFSET;
  // The other hints of `dateHint` are about spellings that `date` accepts.
  return dateHint(text[10] === " " ? text.slice(0, 10) : text);
}

function fromText(value: unknown, run: Run, node: Node): unknown {
  const time = parseInstant(value as string);
  if (!Number.isNaN(time)) return new Date(time);
  const text = toRfc3339(value as string);
  const wellFormed = isIsoDateTime(text);
  if (wellFormed && text.startsWith("60", 17)) return run.fail(node, leapSecond(value));
  if (wellFormed || LONG_YEAR.test(text)) return run.fail(node, outsideYears(value));
  return run.fail(node, withHint(notInstant(value), instantHint(text)));
}

function fromTime(time: number, value: unknown, run: Run, node: Node): unknown {
  return inYears(time) ? new Date(time) : run.fail(node, outsideYears(value));
}

/** Rounds first, since 1.001 × 1000 is a little less than 1001 in doubles. */
function secondsToMillis(seconds: number): number {
  const millis = Math.round(seconds * 1000);
  return millis / 1000 > seconds ? millis - 1 : millis;
}

/**
 * A `Date`, as RFC 3339 text with an offset. It also reads a space for the T, and offsets such as
 * `+01` and `+0100`. It keeps the instant, to the millisecond, and writes UTC. To keep the offset
 * and nanoseconds, use `twoway/temporal`.
 *
 * @example
 * t.decodeOrThrow(t.date, "1970-01-01T01:00:00+01:00"); // => new Date(0)
 * t.encode(t.date, new Date(0)); // => "1970-01-01T00:00:00.000Z"
 */
export const date: Codec<Date, string> = /*#__PURE__*/ dateCodec("date", string, fromText, (time) =>
  new Date(time).toISOString(),
);

/**
 * A `Date`, as a whole number of milliseconds since 1970.
 *
 * @example
 * t.encode(t.epochMillis, new Date(1500)); // => 1500
 */
export const epochMillis: Codec<Date, number> = /*#__PURE__*/ dateCodec(
  "epochMillis",
  int,
  (millis, run, node) => fromTime(millis as number, millis, run, node),
  (time) => time,
);

/**
 * A `Date`, as seconds since 1970. Milliseconds are read and written as a fraction.
 *
 * @example
 * t.encode(t.epochSeconds, new Date(1500)); // => 1.5
 */
export const epochSeconds: Codec<Date, number> = /*#__PURE__*/ dateCodec(
  "epochSeconds",
  number,
  (seconds, run, node) => fromTime(secondsToMillis(seconds as number), seconds, run, node),
  (time) => time / 1000,
);
