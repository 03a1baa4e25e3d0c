// The codecs of this package as leaves of random codecs. Importing this sets the global `Temporal`.
import { Temporal } from "temporal-polyfill";
import * as t from "twoway/browser";
import * as temporal from "twoway/temporal";
import type { Specimen } from "../../../core/src/testing/random-codec.js";
import { leaf } from "../../../core/src/testing/random-leaves.js";

Object.assign(globalThis, { Temporal });

function specimen(source: string, codec: t.AnyCodec, texts: readonly string[]): Specimen {
  const values = texts.map((text): unknown => t.decodeOrThrow(codec, text));
  return leaf(source, codec, (random) => random.pick(values));
}

const noon = t.decodeOrThrow(temporal.plainTime, "12:00");

export const TEMPORAL_LEAVES: readonly Specimen[] = [
  specimen("instant", temporal.instant, ["2031-03-09T08:15:30.123456789Z", "0000-01-01T00:00Z"]),
  specimen("zonedDateTime", temporal.zonedDateTime, [
    "2031-03-09T08:15:30.000000001+05:45",
    "2031-10-26T02:30:00+01:00[Europe/Berlin]",
    "2031-03-09T08:15:30Z",
  ]),
  specimen("plainDate", temporal.plainDate, ["2032-02-29", "9999-12-31"]),
  specimen("plainTime", temporal.plainTime, ["08:15", "23:59:59.999999999"]),
  specimen("plainTime.with(min noon)", temporal.plainTime.with(t.min(noon)), ["12:00", "18:30"]),
  specimen("plainDateTime", temporal.plainDateTime, ["2031-03-09T08:15", "1969-12-31T00:00:00.5"]),
  specimen("duration", temporal.duration, ["P1Y2M3W4DT5H6M7.000000008S", "-PT90M", "PT0S"]),
];
