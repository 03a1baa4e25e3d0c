/** Thrown where only the plain path can tell. It is no `Error`, so it costs no stack trace. */
export const GIVE_UP: unique symbol = /*#__PURE__*/ Symbol("give up");

const ABANDON: unique symbol = /*#__PURE__*/ Symbol("abandon");

/** Gives a value up. The reader goes on without it where it can, and any other attempt ends. */
export function giveUp(): never {
  throw GIVE_UP;
}

/** Ends the attempt, so that the plain path runs the whole call. */
export function abandon(): never {
  throw ABANDON;
}
