import type { FastCode, Node } from "@twoway/core/internal";

/**
 * Gives the code to try before the plain path. It is asked for each call, and for each item of a
 * stream, so that a codec can be compiled midway. `text` is what is about to be read, if known.
 */
export type FastCodeOf = (node: Node, text?: unknown) => FastCode | undefined;

/** The code that a codec has from `compile`, or from a saved module. */
export const carriedCode: FastCodeOf = (node) => node.fast;
