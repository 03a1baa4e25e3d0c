/**
 * Engines agree on neither the class nor the words. This runs with the stack all but full, where V8
 * ends the process if it has to compile a regular expression.
 */
export function isStackOverflow(error: unknown): boolean {
  const text = error instanceof Error ? `${error.name}: ${String(error.message)}` : "";
  return (
    text.startsWith("RangeError: Maximum call stack size exceeded") ||
    text === "InternalError: too much recursion"
  );
}
