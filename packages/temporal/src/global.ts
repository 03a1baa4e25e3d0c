// The global `Temporal`, which is looked up at each use, so that a polyfill may load after the codecs.
import { DefinitionError } from "@twoway/core/internal";

export type ClassName =
  "Instant" | "PlainDate" | "PlainTime" | "PlainDateTime" | "ZonedDateTime" | "Duration";

/**
 * An instance of a class of the global `Temporal`, as your project declares it. Where nothing
 * declares that global, it has only `toString`.
 */
export type TemporalValue<Name extends ClassName> = typeof globalThis extends {
  Temporal: Record<Name, { prototype: infer Instance }>;
}
  ? Instance
  : { readonly [Symbol.toStringTag]: `Temporal.${Name}`; toString(): string };

/** What the codecs use of an instance. */
export interface Instance {
  readonly calendarId?: string;
  readonly timeZoneId?: string;
  toString(options?: object): string;
}

/** What the codecs use of a class. */
export interface TemporalClass {
  new (): Instance;
  from(text: string, options?: object): Instance;
  compare(a: Instance, b: Instance, options?: object): number;
}

export function temporalClass(name: ClassName): TemporalClass {
  const { Temporal } = globalThis as { Temporal?: Record<ClassName, TemporalClass> };
  if (Temporal) return Temporal[name];
  throw new DefinitionError(
    'twoway/temporal needs the global Temporal, and this runtime has none: load a polyfill first, as with import "temporal-polyfill/global"',
  );
}

/** Goes by the tag, so that a value from another realm or another polyfill counts too. */
export const isInstance = (name: ClassName, value: unknown): value is Instance =>
  Object.prototype.toString.call(value) === `[object Temporal.${name}]`;

/** The same value as an instance of the global class, whose functions refuse those of a polyfill. */
export function asGlobal(name: ClassName, value: Instance): Instance {
  const Class = temporalClass(name);
  return value instanceof Class ? value : Class.from(String(value));
}
