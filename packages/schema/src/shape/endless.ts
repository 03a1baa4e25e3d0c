import { DefinitionError } from "@twoway/core/internal";

/** Throws when a walk has gone deeper than any finite codec does. */
export function refuseEndless(): never {
  throw new DefinitionError("the codec has no end: a getter or lazy makes a new codec each time");
}
