// What the plans know of each kind of node, leaving its children aside. `false` is always safe.
import type { Kind } from "@twoway/core/internal";

export interface KindFacts {
  /** It reads no exact number and runs no other codec on the side, so it meets no limit but depth. */
  readonly unlimited: boolean;
  /** Its generated code refuses `undefined`. A wrapper's does where that of the codec inside does. */
  readonly refusesUndefined: boolean;
  /** A wrapper that does nothing more once the codec inside has failed. */
  readonly passesFailure?: boolean;
}

export const KINDS: Readonly<Record<Kind, KindFacts>> = {
  string: { unlimited: true, refusesUndefined: true },
  boolean: { unlimited: true, refusesUndefined: true },
  number: { unlimited: true, refusesUndefined: true },
  int: { unlimited: true, refusesUndefined: true },
  bigint: { unlimited: false, refusesUndefined: true },
  decimal: { unlimited: false, refusesUndefined: false },
  enum: { unlimited: true, refusesUndefined: true },
  never: { unlimited: false, refusesUndefined: false },
  unknown: { unlimited: true, refusesUndefined: false },
  json: { unlimited: false, refusesUndefined: false },
  file: { unlimited: false, refusesUndefined: false },
  array: { unlimited: true, refusesUndefined: true },
  tuple: { unlimited: true, refusesUndefined: true },
  record: { unlimited: true, refusesUndefined: false },
  object: { unlimited: true, refusesUndefined: true },
  union: { unlimited: true, refusesUndefined: false },
  tagged: { unlimited: false, refusesUndefined: false },
  lazy: { unlimited: false, refusesUndefined: false, passesFailure: true },
  rules: { unlimited: true, refusesUndefined: true, passesFailure: true },
  secret: { unlimited: false, refusesUndefined: false },
  annotated: { unlimited: true, refusesUndefined: false, passesFailure: true },
  nullable: { unlimited: true, refusesUndefined: true, passesFailure: true },
  fallback: { unlimited: false, refusesUndefined: false },
  field: { unlimited: true, refusesUndefined: false },
  convert: { unlimited: false, refusesUndefined: false, passesFailure: true },
  quoted: { unlimited: false, refusesUndefined: false },
};
