// What the six codecs share. A format rule on the base checks the spelling, and words most mistakes.
// What is left is text that Temporal would bend or refuse, and values that RFC 3339 cannot spell.
import {
  anInstanceOf,
  asCodec,
  convertNode,
  custom,
  failWith,
  finerThanNanoseconds,
  leapSecond,
  nodeOf,
  otherCalendar,
  outsideYears,
} from "@twoway/core/internal";
import type { Codec, ConvertNode, Ctx } from "@twoway/core/internal";
import { asGlobal, isInstance, temporalClass } from "./global.js";
import type { ClassName, Instance, TemporalClass, TemporalValue } from "./global.js";

export interface TemporalDefinition {
  readonly base: Codec<string, string>;
  /** The `format` of JSON Schema, where the base's rule gives none. */
  readonly format?: string;
  readonly read?: (Class: TemporalClass, text: string, ctx: Ctx) => Instance;
  readonly write?: (value: Instance) => string;
  readonly compare?: (Class: TemporalClass, a: Instance, b: Instance) => number;
}

/** Temporal reads a leap second as the second before it, and refuses even zeros after nine digits. */
function exactText(text: string, ctx: Ctx): string {
  if (/\d\d:\d\d:60/.test(text)) failWith(ctx, leapSecond(text, "Temporal"));
  if (/[.,]\d{9}0*[1-9]/.test(text)) failWith(ctx, finerThanNanoseconds(text));
  return text.replace(/([.,]\d{9})0+/, "$1");
}

export function temporalCodec<Name extends ClassName>(
  name: Name,
  definition: TemporalDefinition,
): Codec<TemporalValue<Name>, string> {
  const {
    base,
    format,
    read = (Class, text) => Class.from(text),
    write = String,
    compare = (Class, a, b) => Class.compare(a, b),
  } = definition;

  const codec = custom<typeof base, Instance>(base, {
    id: `Temporal.${name}`,
    jsonSchema: format === undefined ? undefined : { format },
    is: (value) => isInstance(name, value),
    decode(text, ctx) {
      const value = read(temporalClass(name), exactText(text, ctx), ctx);
      // An instant is written in UTC, where the first and the last day may fall in another year.
      if (/^(?:0000|9999)/.test(text) && /^[+-]/.test(write(value)))
        failWith(ctx, outsideYears(text));
      return value;
    },
    encode(value, ctx) {
      const { calendarId = "iso8601" } = value;
      if (calendarId !== "iso8601") failWith(ctx, otherCalendar(value, calendarId));
      const text = write(value);
      return /^[+-]\d/.test(text) ? failWith(ctx, outsideYears(value, text)) : text;
    },
    compare: (a, b) => compare(temporalClass(name), asGlobal(name, a), asGlobal(name, b)),
  });

  const node = nodeOf(codec, name) as ConvertNode;
  const expected = anInstanceOf(`Temporal.${name}`);
  return asCodec(convertNode(node.base, { ...node.conversion, expected }));
}
