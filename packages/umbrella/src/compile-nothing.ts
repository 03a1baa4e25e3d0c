import type { AnyField } from "@twoway/core";

/** Returns the codec as it is: this entry never generates code. */
export function compile<C extends AnyField>(codec: C): C {
  return codec;
}
