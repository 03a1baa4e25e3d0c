import { useTiers } from "@twoway/compiler/internal";
import type { AnyField } from "@twoway/core";

/**
 * Returns the codec as it is: this entry never generates code. In a bundle for a page, calling it
 * turns the tables on, which everywhere else are on from the start.
 */
export function compile<C extends AnyField>(codec: C): C {
  useTiers();
  return codec;
}
