/** Thrown where only the plain path can judge a value. It is not an `Error`, so it costs no stack trace. */
export const GIVE_UP: unique symbol = /*#__PURE__*/ Symbol("give up");

const ABANDON: unique symbol = /*#__PURE__*/ Symbol("abandon");

/** Gives up on a value. The reader hands it to the plain path and goes on. Other jobs start again there. */
export function giveUp(): never {
  throw GIVE_UP;
}

/** Ends the attempt, so that the plain path runs the whole call. */
export function abandon(): never {
  throw ABANDON;
}
