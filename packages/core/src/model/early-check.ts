// While a codec is being defined, its getters and `lazy` must not be resolved, since what they refer
// to may not exist yet. A check still runs then, and stops only if it reaches one of them.

/** Its signal lets it pass through a call, as a `DefinitionError` does. */
const TOO_EARLY = { signal: "twoway.definition" };

let isEarly = false;

/** Runs a check of a definition as far as it can go now. The first use has to run it again. */
export function checkEarly(check: () => unknown): void {
  const outer = isEarly;
  isEarly = true;
  try {
    check();
  } catch (error) {
    if (error !== TOO_EARLY) throw error;
  } finally {
    isEarly = outer;
  }
}

/** Ends an early check. Called before a getter, `lazy` or a user's callback would run. */
export function stopIfEarly(): void {
  // It is caught above, so it needs no stack.
  if (isEarly) throw TOO_EARLY;
}
