/** Thrown where only the plain path can tell. It is no `Error`, so it costs no stack trace. */
export const GIVE_UP: unique symbol = /*#__PURE__*/ Symbol("give up");

/** Ends the attempt. */
export function giveUp(): never {
  throw GIVE_UP;
}
