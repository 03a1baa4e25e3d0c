/** A fault of the program, not of its input. It is thrown, and never becomes an issue. */
export class DefinitionError extends TypeError {
  get signal(): string {
    return "twoway.definition";
  }
}

/**
 * Which of the library's own errors this is, if any. It reads a property and does not use
 * `instanceof`, since a program may mix codecs from the ES module and the CommonJS copy.
 */
export function signalOf(error: unknown): unknown {
  return (error as { signal?: unknown } | null | undefined)?.signal;
}
