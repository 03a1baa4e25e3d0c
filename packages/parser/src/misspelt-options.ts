// A misspelt option would be silently ignored. Other keys pass, since a program may hand one
// object to several functions.
import { nearMiss } from "./near-miss.js";

type ErrorClass = new (message: string) => TypeError;

/** Throws where a key of `options` is a near miss of one of `names`. */
export function refuseMisspelt(
  options: object | undefined,
  names: readonly string[],
  Refusal: ErrorClass,
): void {
  for (const key in options) {
    const meant = !names.includes(key) && nearMiss(key, names);
    if (meant && !(meant in options)) {
      throw new Refusal(`unknown option ${JSON.stringify(key)}; did you mean "${meant}"?`);
    }
  }
}

/** `refuseMisspelt` for frequent calls. Keys like those of the last call cost one comparison each. */
export function optionsChecker(
  names: readonly string[],
  Refusal: ErrorClass,
): (options: object | undefined) => void {
  // Keys that are options, or no near miss of one.
  const harmless = new Set(names);
  // The harmless keys of the last call, in order. The object itself may hold a request's context.
  const last: string[] = [];
  return (options) => {
    if (!options) return;
    let index = 0;
    for (const key in options) {
      if (key === last[index++]) continue;
      if (harmless.has(key)) last[index - 1] = key;
      else if (nearMiss(key, names)) refuseMisspelt(options, names, Refusal);
      else harmless.add(key);
    }
  };
}

/** Checks the options of any of this package's functions. */
export const checkOptions: (options: object) => void = /*#__PURE__*/ optionsChecker(
  [
    "syntax",
    "charset",
    "maxBytes",
    "maxDepth",
    "maxDigits",
    "numbers",
    "duplicateKeys",
    "indent",
    "sortKeys",
    "escape",
    "comment",
  ],
  TypeError,
);
