import { dateTimeSource, timeSource } from "@twoway/core/internal";
import type { FormatOptions, TimeStyle } from "@twoway/core/internal";
import type { FormatFacts, FormatTable } from "./format-facts.js";

const SOME_DAY = "20[0-3]\\d-(0[1-9]|1[0-2])-[0-2][1-8]";
const SOME_DATE_TIME = /^20[0-3]\d-(0[1-9]|1[0-2])-[0-2][1-8]T[01]\d:[0-5]\d:[0-5]\dZ$/;
const SOME_INSTANT = /^20[0-3]\d-(0[1-9]|1[0-2])-[0-2][1-8]T[01]\d:[0-5]\d:[0-5]\d\.\d{3}Z$/;

const whole = (source: string): RegExp => new RegExp(`^${source}$`);

function takesStyle(own: TimeStyle, other: TimeStyle): boolean {
  const { offset, seconds, precision, loose } = own;
  return (
    (offset === other.offset || offset === "optional" || (!offset && other.offset === "utc")) &&
    (seconds === other.seconds || seconds === "optional") &&
    (precision === other.precision || precision === undefined || other.seconds === "none") &&
    (!!loose || !other.loose)
  );
}

function describeStyle({ offset, seconds, precision, loose }: TimeStyle): string {
  const words = [
    offset && { optional: "offset optional", none: "no offset", utc: "in UTC" }[offset],
    seconds && { optional: "seconds optional", none: "no seconds" }[seconds],
    precision !== undefined && `precision ${precision}`,
    loose && "loose",
  ].filter(Boolean);
  return words.length ? ` (${words.join(", ")})` : "";
}

/** The sources for times that exist in this style: typical ones, and as many as are easy to say. */
function safeTimes({ offset, seconds, precision }: TimeStyle): [typical: string, wide: string] {
  const fraction = precision ? `\\.\\d{${precision}}` : "";
  const time = `[01]\\d:[0-5]\\d${seconds === "none" ? "" : `:[0-5]\\d${fraction}`}`;
  const anyFraction = seconds !== "none" && precision === undefined ? "(\\.\\d+)?" : "";
  const zone = offset === "none" ? "" : "Z";
  const anyZone = offset === "none" || offset === "utc" ? zone : "(Z|[+-]0\\d:00)";
  return [time + zone, time + anyFraction + anyZone];
}

/** One time for each way in which two styles can differ. */
function edgeTimes({ precision }: TimeStyle): string[] {
  const seconds = ["", ":30", ":30.5", `:30.${"5".repeat(precision || 3)}`];
  return seconds.flatMap((part) => ["", "Z", "+01:00", "+01"].map((zone) => `08:15${part}${zone}`));
}

function styled(
  phrase: string,
  keyword: string,
  style: TimeStyle,
  source: string,
  edgeCases: string[],
): Omit<FormatFacts<TimeStyle>, "safe"> {
  const within = whole(source);
  return {
    phrase: phrase + describeStyle(style),
    keyword: takesStyle({}, style) ? keyword : undefined,
    within,
    patterned: !!describeStyle(style),
    edgeCases: edgeCases.filter((text) => within.test(text)),
    covers: (other) => takesStyle(style, other),
  };
}

function isoTime(style: TimeStyle): FormatFacts<TimeStyle> {
  const [typical, wide] = safeTimes(style);
  return {
    ...styled("a time", "time", style, timeSource(style), edgeTimes(style)),
    safe: [whole(typical), whole(wide)],
  };
}

function isoDateTime(style: TimeStyle): FormatFacts<TimeStyle> {
  const [typical, wide] = safeTimes(style);
  const edgeCases = [
    ...["2016-12-31T23:59:60Z", "0000-01-01T00:00:00Z", "9999-12-31T23:59:59Z"],
    ...edgeTimes(style).flatMap((time) => [`2031-03-09T${time}`, `2031-03-09 ${time}`]),
  ];
  return {
    ...styled("a date and time", "date-time", style, dateTimeSource(style), edgeCases),
    safe: [whole(`${SOME_DAY}T${typical}`), whole(`\\d{4}-0[1-9]-[0-2][1-8]T${wide}`)],
  };
}

function isoDuration({
  iso8601,
  signed,
}: FormatOptions["isoDuration"]): FormatFacts<FormatOptions["isoDuration"]> {
  const safe = [/^P([1-9]D)?T[1-9]H$/, /^P(\d+[YMDW]|T\d+[HMS])$/] as const;
  const covers = (other: FormatOptions["isoDuration"]): boolean =>
    !!signed || (!other.signed && (!!iso8601 || !other.iso8601));
  if (!iso8601 && !signed)
    return {
      phrase: "a duration",
      keyword: "duration",
      within: /^P[\dYMDWTHS]{2,}$/,
      safe,
      covers,
    };
  return {
    phrase: `a duration (ISO 8601${signed ? ", signed" : ""})`,
    within: signed ? /^[+-]?P[\dYMDWTHS.,+-]{2,}$/ : /^P[\dYMDWTHS.,]{2,}$/,
    patterned: true,
    safe,
    edgeCases: signed ? ["PT0.5S", "-P1D"] : ["PT0.5S"],
    covers,
  };
}

export const TIMES: FormatTable<
  "isoDate" | "isoTime" | "isoDateTime" | "isoDuration" | "date" | "written date"
> = {
  isoDate: {
    phrase: "a date",
    keyword: "date",
    within: /^\d{4}-\d\d-\d\d$/,
    safe: [/^20[0-3]\d-(0[1-9]|1[0-2])-[0-2][1-8]$/, /^\d{4}-(0[1-9]|1[0-2])-[0-2][1-8]$/],
    implies: [{ name: "hostname" }],
  },
  isoTime,
  isoDateTime,
  isoDuration,
  date: {
    phrase: "a date and time",
    keyword: "date-time",
    within: /^\d{4}-\d\d-\d\d[Tt ]\d\d:\d\d(:\d\d(\.\d+)?)? ?([Zz]|UTC|[+-]\d\d(:?\d\d)?)$/,
    safe: [SOME_DATE_TIME],
    edgeCases: ["2031-03-09 08:15:30+00"],
  },
  "written date": {
    phrase: "a date and time",
    keyword: "date-time",
    within: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/,
    safe: [SOME_INSTANT],
    implies: [{ name: "date" }, { name: "isoDateTime", params: { offset: "utc", precision: 3 } }],
  },
};
