import { DefinitionError } from "@twoway/core/internal";

/** For a walk that has gone deeper than any codec with an end does. */
export function refuseEndless(): never {
  throw new DefinitionError("the codec has no end: a getter or lazy makes a new codec each time");
}
