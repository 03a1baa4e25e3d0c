import type { Draft, Location, PathKey } from "@twoway/core/internal";
import type { JsonSyntaxError } from "@twoway/parser/internal";

/** Where a text stands in a larger input. */
export interface Place {
  /** The path of its root. It counts toward `maxDepth`. */
  readonly path?: readonly PathKey[] | undefined;
  /** Where a location in it is in the whole. */
  readonly shift?: ((location: Location) => Location) | undefined;
}

/** The draft for text that cannot be read. With `discreet` it holds no piece of it, nor any key. */
export function syntaxDraft(error: JsonSyntaxError, place: Place, discreet: boolean): Draft {
  const { path = [], shift } = place;
  return {
    code: error.code,
    message: discreet ? error.summary : error.reason,
    params: error.params,
    path: discreet ? [...path] : [...path, ...error.path],
    location: shift?.(error.location) ?? error.location,
  };
}
