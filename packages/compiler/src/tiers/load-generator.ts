// An engine checks the syntax of all that it loads, and most processes never generate code. So the
// build replaces this file with one that holds the generator as a string, and evaluates it here.
import { generateFunction } from "../generator.js";

/** In the published package this throws where evaluating code is forbidden. */
export function loadGenerator(): typeof generateFunction {
  return generateFunction;
}
