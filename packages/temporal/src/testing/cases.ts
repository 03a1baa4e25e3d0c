// The cases that run against each polyfill on Node, and against the native Temporal in Chromium.
import * as t from "twoway";
import * as temporal from "twoway/temporal";

type Name = keyof typeof temporal;

/** The codec, a text, and what is written for the value that it reads. */
const READ: readonly [Name, string, string?][] = [
  ["instant", "2031-03-09T08:15:30.123456789Z"],
  ["instant", "1969-12-31T23:59:59.999999999Z"],
  ["instant", "0000-01-01T00:00:00Z"],
  ["instant", "2031-03-09t08:15:30.5000000000000z", "2031-03-09T08:15:30.5Z"],
  ["instant", "2031-03-09 08:15:30.250917+01", "2031-03-09T07:15:30.250917Z"],
  ["instant", "2031-03-09 08:15:30 +0530", "2031-03-09T02:45:30Z"],
  ["instant", "2031-03-09 08:15:30 UTC", "2031-03-09T08:15:30Z"],
  ["instant", "2031-03-09T08:15Z", "2031-03-09T08:15:00Z"],
  ["zonedDateTime", "2031-03-09T08:15:30.000000001+05:45"],
  ["zonedDateTime", "2031-03-09T08:15:30Z"],
  ["zonedDateTime", "2031-03-09T08:15:30+00:00"],
  ["zonedDateTime", "2031-10-26T02:30:00+02:00[Europe/Berlin]"],
  ["zonedDateTime", "2031-10-26T02:30:00+01:00[Europe/Berlin]"],
  ["zonedDateTime", "1971-01-01T00:00:00-00:45[Africa/Monrovia]"],
  ["zonedDateTime", "2031-03-09 08:15:30-08", "2031-03-09T08:15:30-08:00"],
  ["zonedDateTime", "2031-03-09T08:15+01:00[+01:00]", "2031-03-09T08:15:00+01:00"],
  ["zonedDateTime", "2031-03-09T08:15Z[UTC]", "2031-03-09T08:15:00Z"],
  ["zonedDateTime", "2031-03-09T08:15[Asia/Tokyo]", "2031-03-09T08:15:00+09:00[Asia/Tokyo]"],
  [
    "zonedDateTime",
    "2031-03-09T08:15Z[!Asia/Tokyo][u-ca=iso8601]",
    "2031-03-09T17:15:00+09:00[Asia/Tokyo]",
  ],
  ["plainDate", "2032-02-29"],
  ["plainTime", "08:15:30.000000001"],
  ["plainTime", "08:15", "08:15:00"],
  ["plainDateTime", "2031-03-09T08:15", "2031-03-09T08:15:00"],
  ["plainDateTime", "2031-03-09 08:15:30.25", "2031-03-09T08:15:30.25"],
  ["duration", "P1Y2M3W4DT5H6M7.000000008S"],
  ["duration", "-PT90M"],
  ["duration", "PT0S"],
  ["duration", "PT1,5H", "PT1H30M"],
  ["duration", "PT-6H-30M", "-PT6H30M"],
  ["duration", "-PT-6H", "PT6H"],
  ["duration", "P0DT-0.5S", "-PT0.5S"],
];

/** The codec, a text, and the `messageKey` of its issue. */
const REFUSED: readonly [Name, string, t.MessageKey][] = [
  ["instant", "2031-03-09T08:15", "format.isoDateTime"],
  ["instant", "2031-02-30T08:15Z", "format.isoDateTime"],
  ["instant", "2031-03-09T08:15Z[Europe/Berlin]", "format.isoDateTime"],
  ["instant", "2016-12-31T23:59:60Z", "range.leapSecond"],
  ["instant", "2031-03-09T08:15:30.1234567891Z", "precision.nanosecond"],
  ["instant", "0000-01-01T00:00:00+01:00", "range.year"],
  ["instant", "9999-12-31T23:59:00-01:00", "range.year"],
  ["zonedDateTime", "2031-03-09T08:15", "format.isoDateTime"],
  ["zonedDateTime", "2016-12-31T23:59:60Z[UTC]", "range.leapSecond"],
  ["zonedDateTime", "2031-02-30T08:15+01:00[Europe/Berlin]", "format.date"],
  ["zonedDateTime", "2031-03-09T08:15+01:00[Europe/Atlantis]", "value.timeZone"],
  ["zonedDateTime", "2031-03-09T08:15+02:00[Europe/Berlin]", "value.timeInZone"],
  ["zonedDateTime", "2031-03-30T02:30[Europe/Berlin]", "value.timeInZone"],
  ["zonedDateTime", "2031-10-26T02:30[Europe/Berlin]", "value.timeInZone"],
  ["plainDate", "2031-02-29", "format.isoDate"],
  ["plainDate", "2031-03-09T00:00:00Z", "format.isoDate"],
  ["plainTime", "08:15+01:00", "format.isoTime"],
  ["plainTime", "23:59:60", "range.leapSecond"],
  ["plainDateTime", "2031-03-09T08:15:30Z", "format.isoDateTime"],
  ["duration", "P1M-1D", "range.duration"],
  ["duration", "P1.5D", "range.duration"],
  ["duration", "PT9007199254740993S", "range.duration"],
  ["duration", "PT0.0000000001S", "precision.nanosecond"],
];

const codecOf = (name: Name) => temporal[name] as unknown as t.Codec<unknown, string>;

function outcomeOf(codec: t.Codec<unknown, string>, text: string): unknown {
  const result = t.parse(codec, JSON.stringify(text));
  return result.ok ? t.encode(codec, result.value) : result.issues[0].params?.["messageKey"];
}

/** Each case with what it should give. */
export const EXPECTED = [...READ, ...REFUSED].map(([name, text, right = text]) => [
  name,
  text,
  right,
]);

/** Each case with what it gives, where `prepare` puts the codec on a tier. */
export const outcomes = (prepare = (codec: t.Codec<unknown, string>) => codec) =>
  [...READ, ...REFUSED].map(([name, text]) => [
    name,
    text,
    outcomeOf(prepare(codecOf(name)), text),
  ]);
