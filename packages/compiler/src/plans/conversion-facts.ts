// What the plans know of each conversion. Any can be run by calling its own functions.
import type { ConversionName } from "@twoway/core/internal";

export interface ConversionFacts {
  /** What `wireTypeOf` says of its typed values: an object, no JSON, or anything, which is always safe. */
  readonly typed: "object" | "other" | "any";
  /** It writes just those dates that `isWritableDate` takes. */
  readonly isInstant?: true;
  /** As `KindFacts` has it. */
  readonly unlimited?: true;
}

export const CONVERSIONS: Readonly<Record<ConversionName, ConversionFacts>> = {
  date: { typed: "other", isInstant: true, unlimited: true },
  epochMillis: { typed: "other", isInstant: true },
  epochSeconds: { typed: "other", isInstant: true },
  bytes: { typed: "other" },
  url: { typed: "any" },
  set: { typed: "other" },
  map: { typed: "other" },
  custom: { typed: "any" },
  transform: { typed: "any" },
  transformAsync: { typed: "any" },
  pipe: { typed: "any" },
  class: { typed: "object" },
  standard: { typed: "any" },
  instance: { typed: "any" },
  masked: { typed: "any" },
  strict: { typed: "any" },
};
