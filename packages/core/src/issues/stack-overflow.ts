/**
 * Engines differ in both the error's class and its message. No regular expression is used: this
 * runs with the stack nearly full, where V8 crashes if it has to compile one.
 */
export function isStackOverflow(error: unknown): boolean {
  const text = error instanceof Error ? `${error.name}: ${String(error.message)}` : "";
  return (
    text.startsWith("RangeError: Maximum call stack size exceeded") ||
    text === "InternalError: too much recursion"
  );
}
