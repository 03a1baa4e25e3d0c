// The spellings of times and durations that the options of their rules allow, beyond RFC 3339.
import { isIsoDateTime, toRfc3339 } from "./date-time.js";
import type { TimeStyle } from "../issues/params.js";

/** The source of an expression for a time in this style. It has no anchors, and knows no clock. */
export function timeSource({ offset, seconds, precision, loose }: TimeStyle): string {
  const fraction = precision === undefined ? "(\\.\\d+)?" : precision ? `\\.\\d{${precision}}` : "";
  const second = `:\\d\\d${fraction}`;
  const zone = loose ? "( ?([Zz]|UTC|[+-]\\d\\d(:?\\d\\d)?))" : "([Zz]|[+-]\\d\\d:\\d\\d)";
  return (
    "\\d\\d:\\d\\d" +
    { required: second, optional: `(${second})?`, none: "" }[seconds ?? "required"] +
    { required: zone, optional: `${zone}?`, none: "", utc: "[Zz]" }[offset ?? "required"]
  );
}

export const dateTimeSource = (style: TimeStyle): string =>
  `\\d{4}-\\d\\d-\\d\\d[Tt${style.loose ? " " : ""}]${timeSource(style)}`;

/** Whether a day has this time. One with no offset counts as UTC, which matters for a leap second. */
const exists = (day: string, time: string): boolean =>
  isIsoDateTime(toRfc3339(`${day}T${time}${/[ZzU+-]/.test(time) ? "" : "Z"}`));

export function timeTest(style: TimeStyle): (text: string) => boolean {
  const shape = new RegExp(`^${timeSource(style)}$`);
  return (text) => shape.test(text) && exists("2000-01-01", text);
}

export function dateTimeTest(style: TimeStyle): (text: string) => boolean {
  const shape = new RegExp(`^${dateTimeSource(style)}$`);
  return (text) => shape.test(text) && exists(text.slice(0, 10), text.slice(11));
}

/** Any of the units, in order, with a fraction on the last one only. */
export function iso8601DurationTest(signed: boolean): (text: string) => boolean {
  const sign = signed ? "[+-]?" : "";
  const units = (letters: string): string =>
    letters.replace(/./g, (letter) => `(?:${sign}\\d+(?:${letter}|[.,]\\d+${letter}$))?`);
  const shape = new RegExp(`^${sign}P(?!$)${units("YMWD")}(?:T(?!$)${units("HMS")})?$`);
  return (text) => shape.test(text);
}
