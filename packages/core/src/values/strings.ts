// Keeping a small string from holding a large input in memory.

/**
 * A copy that shares no memory with the text that `piece` was cut from. In V8 a slice of 13
 * characters or more is a view that keeps its whole parent alive; slicing a join flattens it first.
 */
export function detach(piece: string): string {
  return piece.length < 13 ? piece : (" " + piece).slice(1);
}

/** Engines keep the subject of the last match for `RegExp.input`. This releases it. */
export function forgetLastMatch(): void {
  /^/.test("");
}
