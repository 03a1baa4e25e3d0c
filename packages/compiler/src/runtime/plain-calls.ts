// Calling the plain path from fast code, which knows no path.
import type { Run } from "@twoway/core/internal";

/** How fast code calls a plain function. The reader has one, and each call on a value is one. */
export interface PlainCalls {
  runAt(depth: number, validating: boolean): Run;
  /** Gives what the plain function gave, or gives up if it has reported anything. */
  accept(result: unknown): unknown;
}
